import type { ReactNode } from 'react';
import { formatPercent, signed } from '../../text/format';
import { heading, givenHeading, type Heading } from '../../text/headers/heading';
import { say, t } from '../../text/say';
import type { BacktestView, Rebalancing, Share, Side } from '../../workbench/page/types';
import type { Column } from '../tables/column';
import { dateColumn, figureColumn, labelColumn } from '../tables/columns';
import { PlainTable } from '../tables/PlainTable';

interface Figure {
  label: Heading;
  of: (side: Side) => number | undefined;
  sign?: boolean;
}

function figuresOf(net: boolean | undefined): Figure[] {
  const netReturn: Figure = { label: heading('netReturn'), of: (side) => side.netReturn, sign: true };
  return [
    { label: heading('priceReturn'), of: (side) => side.priceReturn, sign: true },
    { label: heading('totalReturn'), of: (side) => side.totalReturn, sign: true },
    ...(net ? [netReturn] : []),
    { label: heading('yearlyReturn'), of: (side) => side.yearlyReturn, sign: true },
    { label: heading('volatility'), of: (side) => side.volatility },
    { label: heading('drawdown'), of: (side) => side.drawdown.depth },
    { label: heading('yearlyTurnover'), of: (side) => side.turnover / side.years },
  ];
}

function sideColumn(name: Heading, side: Side): Column<Figure> {
  return {
    ...name,
    unit: 'ratio',
    numeric: true,
    value: ({ of }) => of(side),
    cell: ({ of, sign }) => {
      const ratio = of(side);
      if (ratio === undefined) return '–';
      return sign ? signed(formatPercent(ratio)) : formatPercent(ratio);
    },
  };
}

/** The index's figures beside the benchmark's. */
export function SideBySide({
  view: { index, benchmark, names },
  net,
}: {
  view: BacktestView;
  net?: boolean;
}): ReactNode {
  const [indexName = '', benchmarkName = ''] = names.map(say);
  const columns = [
    labelColumn<Figure>(heading('figure'), ({ label }) => label),
    sideColumn(givenHeading('index', indexName), index),
    ...(benchmark ? [sideColumn(givenHeading('benchmark', benchmarkName), benchmark)] : []),
  ];
  return <PlainTable title={t('tab.performance')} rows={figuresOf(net)} columns={columns} />;
}

export function shareColumns<Row extends Share>(compared: boolean): Column<Row>[] {
  return [
    figureColumn(heading('weight'), 'ratio', ({ weights }) => weights[0], { width: 76 }),
    ...(compared
      ? [
          figureColumn<Row>(heading('benchmark'), 'ratio', ({ weights }) => weights[1], { width: 92 }),
          figureColumn<Row>(heading('activeWeight'), 'ratio', ({ weights }) => weights[0] - weights[1], {
            sign: true,
            width: 76,
          }),
          figureColumn<Row>(heading('excessReturn'), 'ratio', ({ excess }) => excess, { sign: true, width: 96 }),
        ]
      : []),
  ];
}

export const rebalancingColumns = (): Column<Rebalancing>[] => [
  dateColumn(heading('date'), ({ date }) => date),
  figureColumn(heading('entering'), 'count', ({ added }) => added.length),
  figureColumn(heading('leaving'), 'count', ({ removed }) => removed.length),
  figureColumn(heading('traded'), 'ratio', ({ turnover }) => turnover),
  figureColumn(heading('capacity'), 'VND', ({ capacity }) => capacity?.size, { width: 130 }),
  { ...heading('capacitySetBy'), value: ({ capacity }) => capacity?.ticker },
];
