import { sumOf } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import { pricedCounts } from '../../market/prices/series';
import { TABLE_NAMES, type TableName } from '../../market/schema/tables';

export interface TableSummary {
  table: TableName;
  rows: number;
  stocks?: number;
  first?: string;
  last?: string;
}

function priceSummary({ prices, calendar }: Market): TableSummary {
  const rows = sumOf(pricedCounts(prices.series.values(), prices.days.length), (count) => count);
  return { table: 'prices', rows, stocks: prices.series.size, first: calendar.first, last: calendar.last };
}

export function tableSummaries(market: Market): TableSummary[] {
  return TABLE_NAMES.map((table) => {
    if (table === 'prices') return priceSummary(market);
    const rows: readonly { row: number; ticker?: string; date?: string; from?: string }[] = market.tables[table];
    const dates = [...new Set(rows.flatMap((row) => row.date ?? row.from ?? []))].sort();
    const stocks = new Set(rows.flatMap((row) => row.ticker ?? [])).size || undefined;
    return { table, rows: rows.length, stocks, first: dates[0], last: dates.at(-1) };
  });
}
