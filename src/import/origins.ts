import type { Day } from '../market/calendar/day';
import { FactBook, latestBy } from '../market/securities/fact-book';
import type { Spot } from '../market/schema/finding';
import type { Market } from '../market/market';
import { findRows } from '../market/prices/price-book';
import { PriceRows } from '../market/prices/price-rows';
import { latestTickers } from '../market/securities/renames';
import { closeAt } from '../market/prices/series';
import type { Fact, Origin, SecurityRow } from '../market/schema/tables';
import type { Sheet } from './rows/sheet';

export const pricesOf = ({ extracts, leftOut }: Sheet): PriceRows[] =>
  leftOut ? [] : extracts.map(({ rows }) => rows).filter((rows) => rows instanceof PriceRows);

/** The file and row of each spot. A price of the sample or of a scenario has none. */
export function originsOf(spots: readonly Spot[], market: Market, sheets: readonly Sheet[]): (Origin | undefined)[] {
  const prices = spots.filter((spot) => 'day' in spot);
  const found = findRows(sheets.flatMap(pricesOf), prices, latestTickers(market.tables.events));
  let next = 0;
  return spots.map((spot) => ('day' in spot ? found[next++] : spot));
}

/** A row of `securities` that was joined from several has the origin of each fact that is not its own. */
type JoinedRow = Origin & { origins?: Partial<Record<Fact, Origin>> };

export const originOfFact = ({ file, row, origins }: JoinedRow, field: Fact): Origin =>
  origins?.[field] ?? { file, row };

/** The row of `securities` whose value of a fact holds on a day. */
export function rowBehind(market: Market, ticker: string, field: Fact, day: Day): SecurityRow | undefined {
  const security = market.security(ticker);
  const rows = market.tables.securities.filter(
    (row) => row[field] !== undefined && market.security(row.ticker) === security,
  );
  // With each row's position in place of its value, the fact book itself says which one wins.
  const positions = new FactBook(
    rows.map((row, at) => ({ ...row, [field]: at })),
    market.calendar.last,
  ).timeline(field);
  const found = latestBy(positions, day) ?? (field === 'shares' ? positions[0] : undefined);
  return found && rows[found.value as number];
}

/** The row that gave a close. Where rows contradicted each other, it is the one that was kept. */
export function originOfClose(market: Market, sheets: readonly Sheet[], ticker: string, day: Day): Origin | undefined {
  const security = market.security(ticker);
  const close = closeAt(security.series, market.calendar.positionUpTo(day));
  const found: (Origin & { kept: boolean })[] = [];
  for (const rows of sheets.flatMap(pricesOf)) {
    const column = rows.fields.indexOf('close');
    const position = rows.days.all.indexOf(day);
    if (column < 0 || position < 0) continue;
    rows.forEach(
      (at, _, row, figures) => {
        if (at === position) found.push({ file: rows.file, row, kept: figures[column] === close });
      },
      { wanted: [...rows.tickers.keys()].map((code) => market.knows(code) && market.security(code) === security) },
    );
  }
  const origin = found.find(({ kept }) => kept) ?? found[0];
  return origin && { file: origin.file, row: origin.row };
}
