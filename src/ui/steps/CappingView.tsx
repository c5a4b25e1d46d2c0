import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { formatFigure, formatList, formatNumber, formatPercent } from '../../text/format';
import { heading } from '../../text/headers/heading';
import { capitalise, say, t } from '../../text/say';
import type { CappingIteration, CappingStep, Member } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import type { Column } from '../tables/column';
import { figureColumn, tickerColumn } from '../tables/columns';
import { useStepKeys } from '../controls/useStepKeys';
import { usePresenting } from '../state/address';
import { capName, CappingBars, weightsAt } from '../pictures/CappingBars';
import { StockTable } from '../results/StockTable';

const PLAY_MS = 1400;
const MOST_NAMED = 3;

function Formula({
  step: { caps, checks },
  iteration: { tranches },
}: {
  step: CappingStep;
  iteration: CappingIteration;
}): ReactNode {
  const [free, ...held] = tranches;
  if (!free || held.length === 0) return null;
  const money = (value: number): string => formatFigure({ value, unit: 'VND' });
  return (
    <div className="formula">
      <p className="muted">{t('capping-view.formula')}</p>
      <table className="plain">
        <tbody>
          {held.map(({ caps: own, members, weight, value, factor }) => (
            <tr key={own.join()}>
              <th scope="row">
                {members.length > MOST_NAMED
                  ? t('capping-view.stocks', { count: members.length })
                  : formatList(members.map((at) => checks[at]!.ticker))}{' '}
                <small>{own.flatMap((at) => (caps[at]!.kind === 'stock' ? [] : capName(caps[at]!))).join(', ')}</small>
              </th>
              <td className="number">
                ({formatPercent(weight, 3)} × {money(free.value)}) ÷ ({formatPercent(free.weight, 3)} × {money(value)})
              </td>
              <td className="number">
                = <strong>{formatNumber(factor, 4)}</strong>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function describeIteration({ caps, iterations }: CappingStep, at: number): string {
  const over = (iteration: CappingIteration): string[] =>
    iteration.exceeded.map(({ cap, weight }) => `${capName(caps[cap]!)} ${formatPercent(weight)}`);
  const [now, next] = [iterations[at]!, iterations[at + 1]];
  return [
    at === 0
      ? t('capping-view.start')
      : t('capping-view.pinned', { caps: now.exceeded.map(({ cap }) => capName(caps[cap]!)) }),
    now.released.length > 0 && t('capping-view.released', { caps: now.released.map((cap) => capName(caps[cap]!)) }),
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
  const [chosenAt, setAt] = useState(presenting ? 0 : Infinity);
  const [started, setPlaying] = useState(false);
  const at = Math.min(chosenAt, last);
  const playing = started && at < last;
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(() => setAt(at + 1), PLAY_MS);
    return () => clearTimeout(timer);
  }, [playing, at]);
  const goTo = (iteration: number, play = false): void => {
    setAt(iteration);
    setPlaying(play);
  };

  useStepKeys((by) => goTo(at + by), { ahead: presenting ? [-1, 1].filter((by) => step.iterations[at + by]) : [] });

  const iteration = step.iterations[at]!;
  const weights = useMemo(() => weightsAt(step, at, members), [step, at, members]);
  const rows = useMemo(() => {
    const memberOf = new Map(members.map((member) => [member.ticker, member]));
    return step.checks.map(({ ticker, value = 0, reason }, stock): Row => ({
      ...memberOf.get(ticker)!,
      uncapped: value,
      now: weights[stock]!,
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
            <button disabled={at === 0} onClick={() => goTo(at - 1)}>
              {t('capping-view.back')}
            </button>
            <button className="primary" onClick={() => goTo(playing || at < last ? at : 0, !playing)}>
              {t(playing ? 'capping-view.pause' : 'capping-view.play')}
            </button>
            <button disabled={at === last} onClick={() => goTo(at + 1)}>
              {t('capping-view.next')}
            </button>
            <strong>{at === 0 ? t('capping-view.before') : t('capping-view.iteration', { at, last })}</strong>
          </div>
        )}
        <output className="story">{describeIteration(step, at)}</output>
        <CappingBars step={step} iteration={iteration} weights={weights} />
        <Formula step={step} iteration={iteration} />
      </DownloadableFigure>
      <StockTable title={t('review.stocks')} rows={rows} columns={columns} />
    </>
  );
}
