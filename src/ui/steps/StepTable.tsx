import { useMemo, type ReactNode } from 'react';
import { heading, termHeading } from '../../text/headers/heading';
import { remarkOn } from '../../workbench/page/words';
import { capitalise, say, t } from '../../text/say';
import type { Check, RankCheck, Step } from '../../workbench/page/types';
import type { Column } from '../tables/column';
import { figureColumn, tickerColumn } from '../tables/columns';
import { useReviewContext, type ReviewContextValue } from '../results/review-context';
import { OUTCOMES, OutcomeTag } from '../results/marks';
import { StockTable } from '../results/StockTable';

const valueOf = (check: Check): number | undefined => check.value;
const thresholdOf = (check: Check): number | undefined => check.threshold;
const marginOf = (check: Check): number | undefined => check.margin;

function figureColumns(step: Step, stocks: ReviewContextValue['stocks']): Column<Check>[] {
  const nameOf = (check: Check): string | undefined => stocks.get(check.ticker)?.name;
  const name: Column<Check>[] = step.checks.some(nameOf) ? [{ ...heading('name'), value: nameOf }] : [];
  switch (step.kind) {
    case 'screen': {
      const digits = 'usual';
      return [
        ...(step.checks.some(remarkOn) ? [] : name),
        figureColumn(termHeading(`measure.${step.measure}`), step.unit, valueOf, {
          width: 116,
          digits,
          against: thresholdOf,
        }),
        figureColumn(heading('threshold'), step.unit, thresholdOf, { width: 84, digits, against: valueOf }),
        figureColumn(heading('margin'), step.unit, marginOf, { sign: true, digits, against: () => 0 }),
      ];
    }
    case 'ranking':
      return [
        figureColumn(heading('rank'), 'rank', valueOf, { width: 54 }),
        figureColumn(termHeading(`measure.${step.measure}`), step.unit, (check) => (check as RankCheck).figure, {
          width: 116,
        }),
        ...(step.role === 'order'
          ? name
          : [
              figureColumn(heading('rankNeeded'), 'rank', thresholdOf, { width: 66 }),
              figureColumn(heading('margin'), 'rank', marginOf, { width: 64, sign: true }),
            ]),
      ];
    case 'rounding':
      return [
        ...name,
        figureColumn(heading('exactFloat'), 'ratio', valueOf, { against: thresholdOf }),
        figureColumn(heading('floatFactor'), 'ratio', thresholdOf),
        figureColumn(heading('roundedBy'), 'ratio', marginOf, { sign: true, against: () => 0 }),
      ];
    default:
      return name;
  }
}

function remarkText(check: Check): string | undefined {
  const remark = remarkOn(check);
  return remark && capitalise(say(remark));
}

function columnsOf(
  step: Step,
  stocks: ReviewContextValue['stocks'],
  before: ReviewContextValue['before'],
): Column<Check>[] {
  const checks: Check[] = step.checks;
  const outcome: Column<Check> = {
    ...heading('outcome'),
    value: (check) => t(`outcome.${check.outcome}`),
    cell: (check) => <OutcomeTag outcome={check.outcome} />,
    width: 98,
  };
  const member: Column<Check> = {
    ...heading('wasMember'),
    value: (check) => (before.has(check.ticker) ? t('review.yes') : undefined),
    width: 70,
  };
  const decides =
    step.kind === 'ranking' ? step.role !== 'order' : step.kind !== 'rounding' || checks.some((check) => check.missing);
  return [
    tickerColumn(),
    ...(before.size > 0 ? [member] : []),
    ...figureColumns(step, stocks),
    ...(decides ? [outcome] : []),
    ...(checks.some(remarkOn) ? [{ ...heading('why'), value: remarkText }] : []),
  ];
}

/** A stock with a reason of its own comes before the others of its outcome. */
const HALF_A_PLACE = 0.5;

/** A screen lists its closest calls first, and a gate the stocks that it stopped. */
function inReadingOrder(step: Step): Check[] {
  const closeness = ({ margin, threshold }: Check): number =>
    margin === undefined ? Number.MAX_VALUE : Math.min(Number.MAX_VALUE, Math.abs(margin / (threshold || 1)));
  const notability = (check: Check): number => OUTCOMES.indexOf(check.outcome) - (check.reason ? HALF_A_PLACE : 0);
  if (step.kind === 'screen') return step.checks.toSorted((a, b) => closeness(a) - closeness(b));
  return step.kind === 'gate' ? step.checks.toSorted((a, b) => notability(a) - notability(b)) : step.checks;
}

export function StepTable({ step }: { step: Step }): ReactNode {
  const { stocks, before } = useReviewContext();
  const columns = useMemo(() => columnsOf(step, stocks, before), [step, stocks, before]);
  const rows = useMemo(() => inReadingOrder(step), [step]);
  return (
    <StockTable
      title={t(step.kind === 'screen' ? 'review.closestFirst' : 'review.stocks')}
      rows={rows}
      columns={columns}
    />
  );
}
