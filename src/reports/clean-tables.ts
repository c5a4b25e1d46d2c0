import type { Market } from '../market/market';
import { positionOf, PRICE_FIELDS } from '../market/prices/series';
import { schemaOf, type TableName } from '../market/schema/tables';
import { itemAt } from '../text/required';
import { csvOf, type CsvCell } from './csv';

export const columnsOf = (table: TableName): string[] => Object.keys(schemaOf(table).columns);

function* priceBatches(market: Market): Generator<CsvCell[][]> {
  for (const security of market.securities) {
    const { series } = security;
    if (!series) continue;
    yield [...series.close].flatMap((close, place) => {
      if (Number.isNaN(close)) return [];
      const day = itemAt(market.calendar.days, positionOf(series, place));
      const figures = PRICE_FIELDS.map((field) => series[field]?.[place]).map((figure) =>
        Number.isNaN(figure) ? undefined : figure,
      );
      return [[day, security.tickerOn(day), ...figures]];
    });
  }
}

/** A table in its clean form, as pieces of CSV: the prices may be too long for one string. */
export function* cleanCsv(market: Market, table: TableName): Generator<string> {
  const columns = columnsOf(table);
  yield csvOf([columns]);
  if (table === 'prices') {
    for (const batch of priceBatches(market)) yield csvOf(batch);
    return;
  }
  const rows = market.tables[table] as unknown as Record<string, CsvCell | null>[];
  yield csvOf(rows.map((row) => columns.map((column) => (row[column] === null ? 'none' : row[column]))));
}
