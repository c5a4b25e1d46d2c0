import type { ReactNode } from 'react';
import { formatFigure, formatList, formatNumber, formatPercent } from '../../text/format';
import { givenHeading, heading } from '../../text/headers/heading';
import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import type { CappingIteration, CappingStep } from '../../workbench/page/types';
import { capName } from '../pictures/CappingBars';
import type { Column } from '../tables/column';
import { Table } from '../tables/Table';

type Tranche = CappingIteration['tranches'][number];

const MOST_NAMED = 3;

const money = (value: number): string => formatFigure({ value, unit: 'VND' });

function columnsOf({ caps, checks }: CappingStep, free: Tranche): Column<Tranche>[] {
  const stocksOf = ({ members }: Tranche): string =>
    members.length > MOST_NAMED
      ? t('capping-view.stocks', { count: members.length })
      : formatList(members.map((stock) => itemAt(checks, stock).ticker));
  const setsOf = (tranche: Tranche): string =>
    tranche.caps
      .map((position) => itemAt(caps, position))
      .filter(({ kind }) => kind !== 'stock')
      .map(capName)
      .join(', ');
  return [
    {
      ...heading('stocks'),
      rowHeader: true,
      value: stocksOf,
      cell: (tranche) => (
        <>
          {stocksOf(tranche)} <small>{setsOf(tranche)}</small>
        </>
      ),
    },
    {
      ...givenHeading('formula', ''),
      numeric: true,
      value: ({ weight, value }) =>
        `(${formatPercent(weight, 3)} × ${money(free.value)}) ÷ (${formatPercent(free.weight, 3)} × ${money(value)})`,
    },
    {
      ...heading('cappingFactor'),
      numeric: true,
      value: ({ factor }) => factor,
      cell: ({ factor }) => (
        <>
          = <strong>{formatNumber(factor, 4)}</strong>
        </>
      ),
    },
  ];
}

/** How each held tranche's factor follows from the free one, in the iteration's own numbers. */
export function CappingFormula({ step, iteration }: { step: CappingStep; iteration: CappingIteration }): ReactNode {
  const [free, ...held] = iteration.tranches;
  if (!free || held.length === 0) return null;
  return (
    <div className="formula">
      <p className="muted">{t('capping-view.formula')}</p>
      <Table untitled rows={held} columns={columnsOf(step, free)} />
    </div>
  );
}
