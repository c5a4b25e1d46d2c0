import { useMemo, type ReactNode } from 'react';
import { formatClause, formatNumber, formatPercent } from '../../../text/format';
import { capitalise, say, t } from '../../../text/say';
import type { ComparisonView, Concentration, MemberDifference } from '../../../workbench/page/types';
import { figureColumn, tickerColumn, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Figures } from '../../results/Figures';
import { SectorWeightChanges, StockWeightChanges } from '../../pictures/WeightChanges';

type WeightChange = ComparisonView['weights'][number];
const SIDES = ['A', 'B'] as const;

const differenceColumns = (): Column<MemberDifference>[] => [
  tickerColumn(),
  { title: t('compare.only'), value: ({ heldBy }) => SIDES[heldBy], width: 70 },
  {
    title: t('compare.partsAt'),
    value: ({ step }) => step && `${t(`step.${step.id}`)} (${formatClause(step.clause)})`,
    width: 200,
  },
  ...SIDES.map((side, at): Column<MemberDifference> => ({
    title: t('compare.side', { side }),
    value: ({ findings }) => capitalise(say(findings[at]!)),
  })),
];

const shiftColumns = (): Column<WeightChange>[] => [
  { ...tickerColumn(), width: undefined },
  ...SIDES.map((side, at) => figureColumn<WeightChange>(side, 'ratio', ({ weights }) => weights[at] || undefined)),
  figureColumn(t('result.weightChange'), 'ratio', ({ weights: [a, b] }) => b - a, { sign: true }),
];

export function Comparison({
  view: { differences, weights, turnover, concentration, stocks },
}: {
  view: ComparisonView;
}): ReactNode {
  const columns = useMemo(() => ({ differences: differenceColumns(), shifts: shiftColumns() }), []);
  const both = (show: (side: Concentration) => string): string => concentration.map(show).join(' → ');
  const side = (at: number): { ticker: string; weight: number }[] =>
    weights.map(({ ticker, weights: own }) => ({ ticker, weight: own[at]! }));
  return (
    <>
      <Figures
        items={[
          [t('compare.turnover'), formatPercent(turnover)],
          [t('result.members'), both(({ members }) => formatNumber(members))],
          [t('compare.largest'), both(({ largest }) => formatPercent(largest))],
          [t('compare.topTen'), both(({ topTen }) => formatPercent(topTen))],
          [t('compare.effective'), both(({ effective }) => formatNumber(effective, 1))],
        ]}
      />
      {differences.length === 0 ? (
        <p className="muted">{t('compare.same')}</p>
      ) : (
        <DataTable title={t('compare.differences')} rows={differences} columns={columns.differences} />
      )}
      <div className="pictures">
        <StockWeightChanges before={side(0)} after={side(1)} titles={SIDES} />
        <SectorWeightChanges stocks={stocks} before={side(0)} after={side(1)} titles={SIDES} />
      </div>
      <DataTable title={t('compare.weights')} rows={weights} columns={columns.shifts} />
    </>
  );
}
