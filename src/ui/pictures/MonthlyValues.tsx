import type { ReactNode } from 'react';
import { formatFigure, formatMonth } from '../../text/format';
import { heading, givenHeading, headingWithUnit, type Heading } from '../../text/headers/heading';
import { t } from '../../text/say';
import type { StockView } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { csvRows, type Column } from '../tables/column';
import { Table } from '../tables/Table';
import { barColumn } from '../tables/columns';

type Statistic = StockView['statistics'][number];
type Month = Statistic['months'][number];

function valueHeading({ method }: Statistic): Heading {
  if (method === 'daily_mean') return heading('mean');
  return heading(method === 'monthly_sum' ? 'volume' : 'median');
}

function columnsOf(statistic: Statistic): Column<Month>[] {
  const unit = statistic.monthUnit ?? statistic.unit;
  const largest = Math.max(...statistic.months.map(({ value }) => value)) || 1;
  return [
    { ...heading('month'), rowHeader: true, value: ({ month }) => formatMonth(month, 'short') },
    { ...heading('days'), numeric: true, value: ({ days }) => days },
    {
      ...barColumn<Month>(({ value }) => <i style={{ width: `${(100 * value) / largest}%` }} />),
      // As released, the header stands over the bars, and the figures beside them have none.
      ...headingWithUnit(valueHeading(statistic), unit, { always: true }),
    },
    {
      ...givenHeading('value', ''),
      numeric: true,
      sharesTitle: true,
      value: ({ value }) => formatFigure({ value, unit }),
    },
  ];
}

/** The months that a stock's statistic was made from. */
export function MonthlyValues({ statistic }: { statistic: Statistic }): ReactNode {
  const title = t('stock.monthsOf', { measure: t(`measure.${statistic.measure}`) });
  const columns = columnsOf(statistic);
  return (
    <DownloadableFigure title={title} className="" image={false} csv={() => csvRows(statistic.months, columns)}>
      <Table className="plain months" aria-label={title} rows={statistic.months} columns={columns} />
    </DownloadableFigure>
  );
}
