import { useCallback, type ReactNode } from 'react';
import type { Column } from '../tables/column';
import { DataTable } from '../tables/DataTable';
import { useReviewContext } from './review-context';

interface Props<Row> {
  title: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
}

/** A table of stocks: a search finds them by name too, and a row opens its stock's path. */
export function StockTable<Row extends { ticker: string }>(props: Props<Row>): ReactNode {
  const { stocks, chosen, choose } = useReviewContext();
  const keywords = useCallback((row: Row) => stocks.get(row.ticker)?.name, [stocks]);
  return (
    <DataTable
      {...props}
      keywords={keywords}
      onChoose={(row) => choose(row.ticker)}
      isChosen={(row) => row.ticker === chosen}
    />
  );
}
