import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { formatPercent } from '../../text/format';
import { heading } from '../../text/headers/heading';
import { itemAt, required } from '../../text/required';
import { capitalise, say, t } from '../../text/say';
import type { CappingIteration, CappingStep, Member } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import type { Column } from '../tables/column';
import { figureColumn, tickerColumn } from '../tables/columns';
import { useStepKeys } from '../controls/useStepKeys';
import { usePresenting } from '../state/address';
import { capName, CappingBars, weightsAt } from '../pictures/CappingBars';
import { StockTable } from '../results/StockTable';
import { CappingFormula } from './CappingFormula';

const PLAY_MS = 1400;

function describeIteration({ caps, iterations }: CappingStep, shown: number): string {
  const nameOf = (cap: number): string => capName(itemAt(caps, cap));
  const over = (iteration: CappingIteration): string[] =>
    iteration.exceeded.map(({ cap, weight }) => `${nameOf(cap)} ${formatPercent(weight)}`);
  const now = itemAt(iterations, shown);
  const next = iterations[shown + 1];
  return [
    shown === 0
      ? t('capping-view.start')
      : t('capping-view.pinned', { caps: now.exceeded.map(({ cap }) => nameOf(cap)) }),
    now.released.length > 0 && t('capping-view.released', { caps: now.released.map(nameOf) }),
    next ? t('capping-view.over', { caps: over(next) }) : t('capping-view.settled'),
  ]
    .filter(Boolean)
    .join(' ');
}

interface Row extends Member {
  uncapped: number;
  now: number;
  why?: string;
}

export function CappingView({ step, members }: { step: CappingStep; members: readonly Member[] }): ReactNode {
  const last = step.iterations.length - 1;
  const presenting = usePresenting();
  const [chosen, setChosen] = useState(presenting ? 0 : Infinity);
  const [started, setPlaying] = useState(false);
  const shown = Math.min(chosen, last);
  const playing = started && shown < last;
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(() => setChosen(shown + 1), PLAY_MS);
    return () => clearTimeout(timer);
  }, [playing, shown]);
  const goTo = (iteration: number, play = false): void => {
    setChosen(iteration);
    setPlaying(play);
  };

  useStepKeys((by) => goTo(shown + by), {
    ahead: presenting ? [-1, 1].filter((by) => step.iterations[shown + by]) : [],
  });

  const iteration = itemAt(step.iterations, shown);
  const weights = useMemo(() => weightsAt(step, shown, members), [step, shown, members]);
  const rows = useMemo(() => {
    const memberOf = new Map(members.map((member) => [member.ticker, member]));
    return step.checks.map(({ ticker, value = 0, reason }, stock): Row => ({
      ...required(memberOf.get(ticker), `the member ${ticker}`),
      uncapped: value,
      now: itemAt(weights, stock),
      why: reason && capitalise(say(reason)),
    }));
  }, [step, members, weights]);
  const columns = useMemo(
    (): Column<Row>[] => [
      tickerColumn(),
      figureColumn(heading('floatMarketCap'), 'VND', (row) => row.close * row.shares * row.freeFloat, { width: 104 }),
      figureColumn(heading('uncapped'), 'ratio', (row) => row.uncapped, { width: 84 }),
      figureColumn(heading('thisIteration'), 'ratio', (row) => row.now, { width: 92 }),
      figureColumn(heading('finalFactor'), 'factor', (row) => row.cappingFactor, { width: 70 }),
      figureColumn(heading('finalWeight'), 'ratio', (row) => row.weight, { width: 84 }),
      { ...heading('why'), value: (row) => row.why },
    ],
    [],
  );

  return (
    <>
      {step.yielded.map((what) => (
        <p className="notice" key={what.code}>
          {capitalise(say(what))}
        </p>
      ))}
      <DownloadableFigure title={t('step.capping')} unit={t('title.weightUnit')} className="picture stack">
        {last > 0 && (
          <div className="row no-print">
            <button disabled={shown === 0} onClick={() => goTo(shown - 1)}>
              {t('capping-view.back')}
            </button>
            <button className="primary" onClick={() => goTo(playing || shown < last ? shown : 0, !playing)}>
              {t(playing ? 'capping-view.pause' : 'capping-view.play')}
            </button>
            <button disabled={shown === last} onClick={() => goTo(shown + 1)}>
              {t('capping-view.next')}
            </button>
            <strong>{shown === 0 ? t('capping-view.before') : t('capping-view.iteration', { at: shown, last })}</strong>
          </div>
        )}
        <output className="story">{describeIteration(step, shown)}</output>
        <CappingBars step={step} iteration={iteration} weights={weights} />
        <CappingFormula step={step} iteration={iteration} />
      </DownloadableFigure>
      <StockTable title={t('review.stocks')} rows={rows} columns={columns} />
    </>
  );
}
