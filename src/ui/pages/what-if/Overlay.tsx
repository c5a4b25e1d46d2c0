import { useMemo, type ReactNode } from 'react';
import { formatPercent, signed } from '../../../text/format';
import { note } from '../../../text/note';
import { t } from '../../../text/say';
import type { OverlayView, Sides } from '../../../workbench/page/types';
import { Backtest } from '../../backtest/Backtest';
import { DAYS } from '../../charts/chart-axis';
import { levelHeading } from '../../charts/level-heading';
import { Answered } from '../../controls/Feedback';
import { Figures } from '../../results/Figures';
import { LinesChart } from '../../charts/LinesChart';
import { StartField, useStart } from '../../forms/StartField';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';

const LETTERS = [note('defined.name', { name: 'B' }), note('defined.name', { name: 'A' })];

function Returns({ view: { sides, tracking, hindsight } }: { view: OverlayView }): ReactNode {
  const xs = useMemo(() => sides[0].days.map((day) => Date.parse(day)), [sides]);
  const lines = useMemo(
    () =>
      (['price', 'totalReturn'] as const).flatMap((kind, row) =>
        sides.map((side, position) => ({
          ...levelHeading(position === 0 ? 'A' : 'B', kind),
          values: side[kind],
          look: 2 * row + position,
        })),
      ),
    [sides],
  );
  return (
    <>
      <p className="muted">{t('compare.held')}</p>
      {hindsight && <p className="notice">{t('compare.hindsight')}</p>}
      <Figures
        items={[
          [t('compare.trackingPrice'), signed(formatPercent(tracking.price))],
          [t('compare.trackingTotal'), signed(formatPercent(tracking.totalReturn))],
          tracking.error !== undefined && [t('compare.trackingError'), formatPercent(tracking.error)],
        ]}
      />
      <LinesChart label={t('compare.returns')} unit={t('history.rebase.100')} xs={xs} axis={DAYS} lines={lines} />
    </>
  );
}

function Held({ sides }: { sides: Sides }): ReactNode {
  const answer = useQuestion('overlay', sides);
  return (
    <section className="stack" aria-busy={answer.pending}>
      <h2>{t('compare.returns')}</h2>
      <Answered answer={answer}>{(view) => <Returns view={view} />}</Answered>
    </section>
  );
}

export function Overlay({ sides }: { sides: Sides }): ReactNode {
  const [benchmark, index] = sides;
  const start = useStart();
  const { rulebooks } = useRulebookOptions();
  const compared = rulebooks.filter(({ id }) => id === benchmark.rulebook || id === index.rulebook);
  if (benchmark.review !== index.review) return <Held sides={sides} />;
  return (
    <Backtest index={index} benchmark={benchmark} start={start} names={LETTERS}>
      <StartField usual={compared.map(({ usualStart }) => usualStart)} />
    </Backtest>
  );
}
