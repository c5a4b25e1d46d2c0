import { useMemo, type ReactNode } from 'react';
import { heading, type Heading } from '../../../text/headers/heading';
import type { Unit } from '../../../text/note';
import { t } from '../../../text/say';
import { flowsOf, formatOdds, formatRange, type Flow } from '../../../workbench/page/outlook-words';
import type { OutlookView, Range } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { figureColumn, tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { go, hrefOf } from '../../state/address';
import { useFunds } from '../../state/scenarios';

function flowColumns(open: boolean, hasBasket: boolean): Column<Flow>[] {
  /** The mean over the paths and, while the outcome is open, their range. */
  const ranged = (name: Heading, unit: Unit, digits: number, of: (flow: Flow) => Range | undefined): Column<Flow>[] => {
    const text = (flow: Flow): string => {
      const range = of(flow);
      return range ? formatRange(range, unit, digits) : '–';
    };
    const rangeColumn: Column<Flow> = {
      ...heading('range'),
      key: `${name.key} range`,
      value: (flow) => of(flow)?.low,
      cell: (flow) => <span className="muted">{text(flow)}</span>,
      exported: text,
    };
    return [
      figureColumn(name, unit, (flow) => of(flow)?.mean, { digits, sign: unit !== 'ratio', width: 100 }),
      ...(open ? [rangeColumn] : []),
    ];
  };
  const odds: Column<Flow> = {
    ...heading('odds'),
    value: (flow) => flow.odds,
    cell: (flow) => formatOdds(flow.odds, flow.runs),
    exported: (flow) => formatOdds(flow.odds, flow.runs),
    numeric: true,
    width: 90,
  };
  return [
    { ...tickerColumn(), width: open ? 68 : undefined },
    ...(open ? [odds] : []),
    ...ranged(heading(open ? 'expectedWeight' : 'weight'), 'ratio', 2, (flow) => flow.weight),
    ...(hasBasket
      ? [
          ...ranged(heading('bought'), 'VND', 1, ({ bought }) => bought.value),
          ...ranged(heading('sharesBought'), 'count', 0, ({ bought }) => bought.shares),
          ...ranged(heading('daysOfVolume'), 'points', 2, ({ bought }) => bought.days),
        ]
      : []),
  ];
}

export function FlowsTable({ view }: { view: OutlookView }): ReactNode {
  const funds = useFunds((state) => state.funds);
  const { flows, about } = useMemo(() => flowsOf(view, funds), [view, funds]);
  const open = view.daysLeft > 0;
  const { hasBasket } = view;
  const columns = useMemo(() => flowColumns(open, hasBasket), [open, hasBasket]);
  const { rulebook, index, review } = view.request;
  return (
    <section className="card">
      <DataTable
        title={t('outlook.flows')}
        rows={flows}
        columns={columns}
        onChoose={open ? ({ ticker }) => go({ stock: ticker }, 'replace') : undefined}
      />
      <p className="muted">
        {about} <a href={hrefOf('review', { rulebook, index, review, tab: 'trades' })}>{t('outlook.addFunds')}</a>
      </p>
    </section>
  );
}
