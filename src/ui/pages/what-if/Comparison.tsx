import { useMemo, type ReactNode } from 'react';
import { formatClause, formatNumber, formatPercent } from '../../../text/format';
import { heading, givenHeading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { capitalise, say, t } from '../../../text/say';
import type { ComparisonView, Concentration, MemberDifference } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { figureColumn, tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Figures } from '../../results/Figures';
import { SectorWeightChanges, StockWeightChanges } from '../../pictures/WeightChanges';

type WeightChange = ComparisonView['weights'][number];
const SIDES = ['A', 'B'] as const;
const SIDE_HEADINGS = { before: givenHeading('A', 'A'), after: givenHeading('B', 'B') };

const differenceColumns = (): Column<MemberDifference>[] => [
  tickerColumn(),
  { ...heading('onlyIn'), value: ({ heldBy }) => SIDES[heldBy], width: 70 },
  {
    ...heading('firstDifference'),
    value: ({ step }) => step && `${t(`step.${step.id}`)} (${formatClause(step.clause)})`,
    width: 200,
  },
  ...SIDES.map((side, position): Column<MemberDifference> => ({
    ...heading('side', { side }),
    value: ({ findings }) => capitalise(say(required(findings[position], `the finding of side ${side}`))),
  })),
];

const weightColumns = (): Column<WeightChange>[] => [
  { ...tickerColumn(), width: undefined },
  ...SIDES.map((side, position) =>
    figureColumn<WeightChange>(givenHeading(side, side), 'ratio', ({ weights }) => weights[position] || undefined),
  ),
  figureColumn(heading('weightChange'), 'ratio', ({ weights: [a, b] }) => b - a, { sign: true }),
];

export function Comparison({
  view: { differences, weights, turnover, concentration, stocks },
}: {
  view: ComparisonView;
}): ReactNode {
  const columns = useMemo(() => ({ differences: differenceColumns(), weights: weightColumns() }), []);
  const both = (show: (side: Concentration) => string): string => concentration.map(show).join(' → ');
  const weightsOfA = weights.map((row) => ({ ticker: row.ticker, weight: row.weights[0] }));
  const weightsOfB = weights.map((row) => ({ ticker: row.ticker, weight: row.weights[1] }));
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
        <StockWeightChanges before={weightsOfA} after={weightsOfB} headings={SIDE_HEADINGS} />
        <SectorWeightChanges stocks={stocks} before={weightsOfA} after={weightsOfB} headings={SIDE_HEADINGS} />
      </div>
      <DataTable title={t('compare.weights')} rows={weights} columns={columns.weights} />
    </>
  );
}
