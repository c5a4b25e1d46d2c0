import { LONGEST_CLOSURE } from '../market/calendar';
import { sumOf } from '../market/collections';
import { daysBetween, FAR_AHEAD } from '../market/day';
import type { Market } from '../market/market';
import type { Security } from '../market/security';
import { TABLE_NAMES, type TableName } from '../market/tables';
import { note, type Note } from '../messages/note';

export interface TableSummary {
  table: TableName;
  rows: number;
  stocks?: number;
  first?: string;
  last?: string;
}

function priceSummary({ prices, calendar }: Market): TableSummary {
  const rows = sumOf(prices.series.values(), ({ close }) =>
    close.reduce((count, price) => (price > 0 ? count + 1 : count), 0),
  );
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

/** Days on which far more stocks than usual have no row, among those that trade both before and after. */
function thinDays({ prices }: Market): string[] {
  const priced = new Int32Array(prices.days.length);
  const alive = new Int32Array(prices.days.length);
  for (const { close } of prices.series.values()) {
    const last = close.findLastIndex((price) => price > 0);
    for (let at = close.findIndex((price) => price > 0); at >= 0 && at <= last; at++) {
      alive[at]!++;
      if (close[at]! > 0) priced[at]!++;
    }
  }
  const missing = prices.days.map((_, at) => alive[at]! - priced[at]!);
  const usual = missing.toSorted((a, b) => a - b)[missing.length >> 1]!;
  return prices.days.filter((_, at) => missing[at]! > 2 * usual + Math.max(1, alive[at]! / 20));
}

/** What is missing from the data, whichever rulebook runs on them. */
export function gapsIn(market: Market): Note[] {
  const { calendar, tables } = market;
  const { days, first = '', last = '' } = calendar;
  const priced = new Set(days);
  const described = new Set(tables.securities.map((row) => market.security(row.ticker)));
  const tickers = (test: (security: Security) => boolean): string[] =>
    market.securities.filter(test).map((security) => security.tickerOn(FAR_AHEAD));
  const found = {
    publishedOnly: [...new Set(tables.levels.map((row) => row.date))]
      .filter((day) => day > first && day < last && !priced.has(day))
      .sort(),
    thinDays: thinDays(market),
    longGaps: days.flatMap((day, at) =>
      at > 0 && daysBetween(days[at - 1]!, day) > LONGEST_CLOSURE ? [`${days[at - 1]} – ${day}`] : [],
    ),
    unpriced: tickers((security) => security.closeOn(FAR_AHEAD) === undefined),
    undescribed: tickers((security) => !described.has(security)),
    strangers: [...new Set([...tables.events, ...tables.statuses, ...tables.holdings].map((row) => row.ticker))].filter(
      (ticker) => !market.knows(ticker),
    ),
  };
  return (Object.keys(found) as (keyof typeof found)[])
    .filter((gap) => found[gap].length > 0)
    .map((gap) => note(`gap.${gap}`, { count: found[gap].length, items: found[gap] }));
}
