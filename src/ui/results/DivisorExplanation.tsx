import type { ReactNode } from 'react';
import { formatNumber } from '../../text/format';
import { heading, givenHeading, type Heading } from '../../text/headers/heading';
import { say, t } from '../../text/say';
import type { DivisorEntry } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { GlossaryText } from './GlossaryText';
import { csvRows, type Column } from '../tables/column';
import { Table } from '../tables/Table';
import { labelColumn } from '../tables/columns';

interface Props {
  entry: DivisorEntry;
  closingDivisor: number;
  /** The close of the ex-date, where the stock's fall is the point. */
  exDate?: { close: number; level: number };
}

interface Row {
  label: Heading;
  /** Before and after the change. */
  pair: readonly [number, number];
  atExDateClose?: number;
  digits?: number;
}

function rowsOf({ stock, marketValue, divisor }: DivisorEntry, exDate: Props['exDate']): Row[] {
  const stockRows: Row[] = stock
    ? [
        {
          label: heading('stockPrice', { ticker: stock.ticker }),
          pair: stock.price,
          atExDateClose: exDate?.close,
          digits: 2,
        },
        { label: heading('stockShares', { ticker: stock.ticker }), pair: stock.shares, atExDateClose: stock.shares[1] },
      ]
    : [];
  const levels = [marketValue[0] / divisor[0], marketValue[1] / divisor[1]] as const;
  return [
    ...stockRows,
    { label: heading('marketValue'), pair: marketValue, atExDateClose: exDate && exDate.level * divisor[1] },
    { label: heading('divisor'), pair: divisor, atExDateClose: divisor[1] },
    { label: heading('level'), pair: levels, atExDateClose: exDate?.level, digits: 2 },
  ];
}

function columnsOf(hasExDate: boolean): Column<Row>[] {
  const figures = (name: Heading, of: (row: Row) => number | undefined): Column<Row> => ({
    ...name,
    numeric: true,
    value: (row) => {
      const figure = of(row) ?? NaN;
      return Number.isFinite(figure) ? formatNumber(figure, row.digits) : '–';
    },
  });
  const exDateClose: Column<Row> = { ...figures(heading('exDateClose'), (row) => row.atExDateClose), only: 'page' };
  return [
    { ...labelColumn<Row>(givenHeading('label', ''), ({ label }) => label), rowHeader: true },
    figures(heading('before'), ({ pair }) => pair[0]),
    figures(heading('after'), ({ pair }) => pair[1]),
    ...(hasExDate ? [exDateClose] : []),
  ];
}

/** The formula that gave the new divisor, or why none was needed. */
function Adjustment({ entry: { divisor, marketValue, stock } }: Pick<Props, 'entry'>): ReactNode {
  const [divisorBefore, divisorAfter] = divisor;
  const [valueBefore, valueAfter] = marketValue;
  if (divisorBefore === divisorAfter) return <p>{t(stock?.dividend ? 'divisor.notAdjusted' : 'divisor.unchanged')}</p>;
  if (valueBefore === 0) return <p>{t('divisor.restart')}</p>;
  return (
    <div className="formula">
      <p className="muted">
        <GlossaryText text={t('divisor.formula')} />
      </p>
      <p>
        {formatNumber(divisorBefore)} × {formatNumber(valueAfter)} ÷ {formatNumber(valueBefore)} ={' '}
        <strong>{formatNumber(divisorAfter)}</strong>
      </p>
    </div>
  );
}

/** One line of the divisor log, with the formula in its own numbers. */
export function DivisorExplanation({ entry, closingDivisor, exDate }: Props): ReactNode {
  const { what, date, clause, stock, basket } = entry;
  const rows = rowsOf(entry, exDate);
  const columns = columnsOf(!!exDate);
  return (
    <>
      <h2>{say(what)}</h2>
      <p className="muted">
        {t('divisor.when', { date, clause })}{' '}
        {!!basket?.added.length && t('divisor.added', { tickers: basket.added.join(', ') })}{' '}
        {!!basket?.removed.length && t('divisor.removed', { tickers: basket.removed.join(', ') })}{' '}
        {basket && t('divisor.turnover', { turnover: basket.turnover })}
      </p>
      <DownloadableFigure title={t('column.divisor')} className="" image={false} csv={() => csvRows(rows, columns)}>
        <Table rows={rows} columns={columns} />
      </DownloadableFigure>
      <Adjustment entry={entry} />
      {!!stock?.dividend && (
        <p>{t('divisor.dividend', { dividend: stock.dividend, points: stock.dividend / closingDivisor })}</p>
      )}
    </>
  );
}
