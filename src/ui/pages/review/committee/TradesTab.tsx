import { useMemo, type ReactNode } from 'react';
import { formatQuantity } from '../../../../text/format';
import { heading, givenHeading } from '../../../../text/headers/heading';
import { say, t } from '../../../../text/say';
import type { ReviewRequest, ReviewView, Trade, TradesView } from '../../../../workbench/page/types';
import type { Column } from '../../../tables/column';
import { figureColumn, tickerColumn } from '../../../tables/columns';
import { EntryForm } from '../../../forms/EntryForm';
import { Answered } from '../../../controls/Feedback';
import { Figures } from '../../../results/Figures';
import { RemovableList } from '../../../controls/RemovableList';
import { BasketForm } from '../../../forms/BasketForm';
import { StockTable } from '../../../results/StockTable';
import { useFunds } from '../../../state/scenarios';
import { useQuestion } from '../../../state/useQuestion';
import { useRulebookOptions } from '../../../state/useRulebookOptions';

type Weight = TradesView['proForma']['stocks'][number];

export function tradeColumns(funds: TradesView['funds']): Column<Trade>[] {
  return [
    { ...tickerColumn(), width: funds.length > 1 ? 68 : undefined },
    figureColumn(heading('close'), 'price', (row) => row.close, { width: 74 }),
    ...(funds.length > 1
      ? funds.map(({ name }, position) =>
          figureColumn<Trade>(givenHeading(`fund ${position}`, name), 'shares', (row) => row.byFund[position], {
            sign: true,
            width: 104,
          }),
        )
      : []),
    figureColumn(heading('sharesTraded'), 'count', (row) => row.shares, { sign: true, width: 104 }),
    figureColumn(heading('valueTraded'), 'VND', (row) => row.value, { sign: true, width: 84 }),
    figureColumn(heading('daysOfVolume'), 'points', (row) => row.daysOfVolume, { width: 76 }),
  ];
}

const weightColumns = (): Column<Weight>[] => [
  { ...tickerColumn(), width: undefined },
  figureColumn(heading('close'), 'price', (row) => row.close),
  figureColumn(heading('oldWeight'), 'ratio', (row) => row.oldWeight || undefined),
  figureColumn(heading('newWeight'), 'ratio', (row) => row.newWeight || undefined),
  figureColumn(heading('weightChange'), 'ratio', (row) => row.newWeight - row.oldWeight, { sign: true }),
];

function Trades({ view: { funds, trades, tradeNotes, proForma } }: { view: TradesView }): ReactNode {
  const columns = useMemo(() => ({ trades: tradeColumns(funds), weights: weightColumns() }), [funds]);
  const total = (sign: number): string =>
    formatQuantity({ value: trades.reduce((sum, { value }) => sum + Math.max(0, sign * value), 0), unit: 'VND' });
  return (
    <>
      {funds.length > 0 && (
        <>
          <Figures
            items={[
              [t('trades.buys'), total(1)],
              [t('trades.sells'), total(-1)],
            ]}
          />
          <StockTable title={t('tab.trades')} rows={trades} columns={columns.trades} />
        </>
      )}
      {funds.length + tradeNotes.length > 0 && (
        <p className="muted">{[...tradeNotes.map(say), t('trades.about')].join(' ')}</p>
      )}
      {!proForma.fromNothing && (
        <StockTable
          title={t('trades.proForma', { day: proForma.day })}
          rows={proForma.stocks}
          columns={columns.weights}
        />
      )}
    </>
  );
}

function AskForBasket({ request }: { request: ReviewRequest }): ReactNode {
  const { value: date } = useQuestion('basketDate', request);
  return (
    <>
      <p className="notice">{t('trades.fromNothing')}</p>
      {date && <BasketForm index={request.index} date={date} />}
    </>
  );
}

export function TradesTab({ view: { request, index } }: { view: ReviewView }): ReactNode {
  const { options } = useRulebookOptions();
  const funds = useFunds((state) => state.funds);
  const answer = useQuestion('trades', { ...request, funds });
  const items = funds
    .filter((fund) => options.indices.some(({ code }) => code === fund.index))
    .map((fund) => ({
      text: t('trades.fund', fund),
      remove: () => useFunds.setState({ funds: funds.filter((other) => other !== fund) }),
    }));
  return (
    <>
      {answer.value?.proForma.fromNothing && <AskForBasket request={request} />}
      <EntryForm
        title={t('trades.add')}
        fields={() => [
          { name: 'name', label: t('column.name'), kind: 'text' },
          {
            name: 'index',
            label: t('field.index'),
            initial: index.code,
            kind: { choices: options.indices.map(({ code }) => [code, code]) },
          },
          { name: 'size', label: t('trades.size'), kind: { unit: 'VND', min: 1e6 } },
        ]}
        onAdd={({ name = '', index: code, size }) =>
          useFunds.setState({ funds: [...funds, { name: String(name), index: String(code), size: Number(size) }] })
        }
      />
      <RemovableList label={t('trades.funds')} items={items} empty={t('trades.none')} />
      <Answered answer={answer}>{(view) => <Trades view={view} />}</Answered>
    </>
  );
}
