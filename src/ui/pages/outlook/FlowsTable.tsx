import { useMemo, type ReactNode } from 'react';
import type { Unit } from '../../../text/note';
import { t } from '../../../text/say';
import { flowsOf, formatOdds, formatRange, type Flow } from '../../../workbench/page/outlook-words';
import type { OutlookView, Range } from '../../../workbench/page/types';
import { figureColumn, tickerColumn, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { go, hrefOf } from '../../state/address';
import { useFunds } from '../../state/scenarios';

function flowColumns(open: boolean, hasBasket: boolean): Column<Flow>[] {
  const ranged = (name: string, unit: Unit, digits: number, of: (flow: Flow) => Range | undefined): Column<Flow>[] => {
    const text = (flow: Flow): string => (of(flow) ? formatRange(of(flow)!, unit, digits) : '–');
    const range = {
      title: t('outlook.range'),
      value: (flow: Flow) => of(flow)?.low,
      cell: (flow: Flow) => <span className="muted">{text(flow)}</span>,
      saved: text,
    };
    return [
      figureColumn(name, unit, (flow) => of(flow)?.mean, { digits, sign: unit !== 'ratio', width: 100 }),
      ...(open ? [range] : []),
    ];
  };
  const odds: Column<Flow> = {
    title: t('outlook.odds'),
    value: (flow) => flow.odds,
    cell: (flow) => formatOdds(flow.odds, flow.runs),
    saved: (flow) => formatOdds(flow.odds, flow.runs),
    numeric: true,
    width: 90,
  };
  return [
    { ...tickerColumn(), width: open ? 68 : undefined },
    ...(open ? [odds] : []),
    ...ranged(t(open ? 'outlook.meanWeight' : 'column.weight'), 'ratio', 2, (flow) => flow.weight),
    ...(hasBasket
      ? [
          ...ranged(t('outlook.bought'), 'VND', 1, ({ bought }) => bought.value),
          ...ranged(t('outlook.sharesBought'), 'count', 0, ({ bought }) => bought.shares),
          ...ranged(t('trades.days'), 'points', 2, ({ bought }) => bought.days),
        ]
      : []),
  ];
}

export function FlowsTable({ view }: { view: OutlookView }): ReactNode {
  const funds = useFunds((state) => state.funds);
  const { flows, about } = useMemo(() => flowsOf(view, funds), [view, funds]);
  const [open, { hasBasket }] = [view.daysLeft > 0, view];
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
