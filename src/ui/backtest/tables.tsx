import type { ReactNode } from 'react';
import { formatPercent, signed } from '../../text/format';
import { asReleased } from '../../text/released';
import { say, t } from '../../text/say';
import type { BacktestView, Rebalancing, Share, Side } from '../../workbench/page/types';
import { dateColumn, figureColumn, type Column } from '../tables/columns';
import { PlainTable } from '../tables/PlainTable';

type Figure = [name: string, of: (side: Side) => number | undefined, sign?: boolean];

/** The index's figures beside the benchmark's. */
export function SideBySide({
  view: { index, benchmark, names },
  net,
}: {
  view: BacktestView;
  net?: boolean;
}): ReactNode {
  const rows: Figure[] = [
    [t('column.price'), (side) => side.priceReturn, true],
    [t('column.totalReturn'), (side) => side.totalReturn, true],
    ...(net ? [[t('backtest.net'), (side) => side.netReturn, true] satisfies Figure] : []),
    [t('performance.yearly'), (side) => side.yearlyReturn, true],
    [t('performance.volatility'), (side) => side.volatility],
    [t('performance.drawdown'), (side) => side.drawdown.depth],
    [t('performance.yearlyTurnover'), (side) => side.turnover / side.years],
  ];
  const column = (side: Side, at: number): Column<Figure> => ({
    title: say(names[at]!),
    unit: 'ratio',
    numeric: true,
    value: ([, of]) => of(side),
    cell: ([, of, sign]) => (of(side) === undefined ? '–' : (sign ? signed : String)(formatPercent(of(side)!))),
  });
  const sides = [index, ...(benchmark ? [benchmark] : [])];
  return (
    <PlainTable
      title={t('tab.performance')}
      rows={rows}
      columns={[
        { title: t('backtest.figure'), value: ([name]) => name, saved: ([name]) => asReleased(name) },
        ...sides.map(column),
      ]}
    />
  );
}

export function shareColumns<Row extends Share>(compared: boolean): Column<Row>[] {
  return [
    figureColumn(t('column.weight'), 'ratio', ({ weights }) => weights[0], { width: 76 }),
    ...(compared
      ? [
          figureColumn<Row>(t('backtest.benchmark'), 'ratio', ({ weights }) => weights[1], { width: 92 }),
          figureColumn<Row>(t('backtest.active'), 'ratio', ({ weights }) => weights[0] - weights[1], {
            sign: true,
            width: 76,
          }),
          figureColumn<Row>(t('backtest.excess'), 'ratio', ({ excess }) => excess, { sign: true, width: 96 }),
        ]
      : []),
  ];
}

export const rebalancingColumns = (): Column<Rebalancing>[] => [
  dateColumn(t('column.date'), ({ date }) => date),
  figureColumn(t('result.entering'), 'count', ({ added }) => added.length),
  figureColumn(t('result.leaving'), 'count', ({ removed }) => removed.length),
  figureColumn(t('performance.turnover'), 'ratio', ({ turnover }) => turnover),
  figureColumn(t('backtest.capacity'), 'VND', ({ capacity }) => capacity?.size, { width: 130 }),
  { title: t('backtest.tightest'), value: ({ capacity }) => capacity?.ticker },
];
