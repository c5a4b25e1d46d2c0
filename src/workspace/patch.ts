import { faultOf } from '../import/rows/row-checks';
import { wordFor } from '../import/values/words';
import { isDay, LONG_AGO, type Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import { eveOf } from '../market/securities/security';
import { descriptorOf, type Fact, type Facts } from '../market/schema/facts';
import { rangeFault } from '../market/schema/kinds';
import type { Origin, SecurityRow } from '../market/schema/tables';
import { note, Refusal, type Note } from '../text/note';
import { withEvents, withRenames, withTradingEnded } from './invented-events';
import type { Scenario } from './scenario';
import { shocked } from './shocks';

export type DataPatch = Partial<Pick<Scenario, 'facts' | 'shocks' | 'listings' | 'events' | 'statuses'>>;

const originOf = (list: string, position: number): Origin => ({
  file: `scenario ${list}`,
  row: position + 1,
});

/** A fact's value in its clean form, or why it is none. */
function factValue({ field, value }: Scenario['facts'][number]): Facts[Fact] | null | Note {
  const { kind } = descriptorOf(field);
  if (value === null || value === 'none') return null;
  if (typeof kind !== 'string')
    return wordFor(`securities.${field}`, kind, String(value)) ?? note('cell.notAWord', { words: kind.join(', ') });
  if (kind === 'text') return String(value);
  if (kind === 'date') return typeof value === 'string' && isDay(value) ? value : note('cell.notADate');
  if (typeof value !== 'number') return note('cell.notANumber');
  return rangeFault(kind, value) ?? value;
}

/**
 * An undated count is that of the last day with prices, and would overtake one that is invented for an earlier day. So it
 * is dated the day before that one.
 */
function withCountDatedBefore(market: Market, ticker: string, date: Day): SecurityRow[] {
  const security = market.security(ticker);
  const eve = eveOf(date);
  return market.tables.securities.flatMap((row): SecurityRow | SecurityRow[] => {
    const overtakes = !row.date && row.shares && date <= (market.calendar.last ?? LONG_AGO);
    if (!overtakes || market.security(row.ticker) !== security) return row;
    const dated = { file: row.file, row: row.row, ticker: row.ticker, date: eve, shares: security.sharesOn(eve) };
    return [{ ...row, shares: undefined }, dated];
  });
}

/** A dated fact is one more row of `securities`. One without a date holds throughout, so the data's values give way. */
function withFacts(market: Market, facts: Scenario['facts']): Market {
  let rows = market.tables.securities;
  facts.forEach((fact, position) => {
    const { ticker, field, date } = fact;
    const value = factValue(fact);
    if (value !== null && typeof value === 'object')
      throw new Refusal(note('scenario.badFact', { ticker, field, value: String(fact.value), cause: value }));
    const givesField = (row: SecurityRow): boolean =>
      row[field] !== undefined && market.security(row.ticker) === market.security(ticker);
    if (!date) rows = rows.map((row) => (givesField(row) ? { ...row, [field]: undefined } : row));
    else if (field === 'shares') rows = withCountDatedBefore(market.withTables({ securities: rows }), ticker, date);
    rows = [...rows, { ...originOf('facts', position), ticker, date, [field]: value }];
  });
  return market.withTables({ securities: rows });
}

function withListings(market: Market, listings: Scenario['listings']): Market {
  const series = new Map(market.prices.series);
  const rows = listings.flatMap(({ close, value, ...facts }, position): SecurityRow[] => {
    if (market.knows(facts.ticker)) throw new Refusal(note('scenario.tickerTaken', { ticker: facts.ticker }));
    const from = (figure: number): Float64Array =>
      Float64Array.from(market.prices.days, (day) => (day >= facts.listed ? figure : NaN));
    series.set(facts.ticker, { close: from(close), volume: from(value / close), value: from(value) });
    const row = { ...originOf('listings', position), ...facts };
    if (facts.listed <= (market.calendar.last ?? '')) return [row];
    // With no day of prices to stand on, its figures are ready-made.
    const trading = { trading_value: value, matched_value: value, matched_volume: value / close };
    return [row, { ...row, date: facts.listed, close, avg_market_cap: close * facts.shares, ...trading }];
  });
  return market.withTables(
    { securities: [...market.tables.securities, ...rows] },
    { days: market.prices.days, series },
  );
}

/** A scenario's events or statuses as rows of that table, checked as a file's would be. */
function rowsOf<Row extends object>(table: 'events' | 'statuses', invented: readonly Row[]): (Row & Origin)[] {
  return invented.map((row, position) => {
    const origin = originOf(table, position);
    const [column, cause] = faultOf(table, row) ?? [];
    if (column && cause) throw new Refusal(note('input.blankCell', { ...origin, column, cause }));
    return { ...origin, ...row };
  });
}

/** The market as a scenario has it. The data underneath are not touched. */
export function patched(base: Market, patch: DataPatch): Market {
  const { facts = [], shocks = [], listings = [] } = patch;
  const events = rowsOf('events', patch.events ?? []);
  const statuses = rowsOf('statuses', patch.statuses ?? []);
  let market = withRenames(listings.length > 0 ? withListings(base, listings) : base, events);
  const strangers = [...facts, ...shocks, ...events, ...statuses].flatMap(({ ticker }) =>
    ticker === undefined || market.knows(ticker) ? [] : ticker,
  );
  if (strangers.length > 0) throw new Refusal(note('scenario.unknownTickers', { tickers: [...new Set(strangers)] }));

  // The scenario's own facts have seen its events, so they come after the real figures are restated.
  market = withEvents(market, events);
  if (facts.length > 0) market = withFacts(market, facts);
  if (statuses.length > 0) market = market.withTables({ statuses: [...market.tables.statuses, ...statuses] });
  return shocks.reduce(shocked, withTradingEnded(market, events));
}
