import { faultOf } from '../import/rows/row-checks';
import { wordFor } from '../import/values/words';
import { adjust, PLAIN_TREATMENT } from '../market/securities/adjustment';
import { FAR_AHEAD, isDay, type Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import { latestTickers } from '../market/securities/renames';
import { eveOf } from '../market/securities/security';
import { descriptorOf, type Fact, type Facts } from '../market/schema/facts';
import { rangeFault } from '../market/schema/kinds';
import type { EventRow, Origin, SecurityRow } from '../market/schema/tables';
import { note, Refusal, type Note } from '../text/note';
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

/** The earliest count is carried back, so a dated one would change the days before it without this. */
function countBefore(market: Market, ticker: string, date: Day, position: number): SecurityRow[] {
  const shares = market.security(ticker).sharesOn(eveOf(date));
  return shares === undefined ? [] : [{ ...originOf('facts', position), ticker, date: eveOf(date), shares }];
}

function withFacts(market: Market, facts: Scenario['facts']): Market {
  let rows: readonly SecurityRow[] = market.tables.securities;
  facts.forEach((fact, position) => {
    const { ticker, field, date } = fact;
    const value = factValue(fact);
    if (value !== null && typeof value === 'object')
      throw new Refusal(note('scenario.badFact', { ticker, field, value: String(fact.value), cause: value }));
    // What the data say from then on gives way, or it would undo the change.
    const overruled = (row: SecurityRow): boolean =>
      row[field] !== undefined &&
      (row.date ?? (field === 'shares' ? FAR_AHEAD : '')) >= (date ?? '') &&
      market.security(row.ticker) === market.security(ticker);
    rows = [
      ...rows.map((row) => (overruled(row) ? { ...row, [field]: undefined } : row)),
      ...(field === 'shares' && date
        ? countBefore(market.withTables({ securities: [...rows] }), ticker, date, position)
        : []),
      { ...originOf('facts', position), ticker, date, [field]: value },
    ];
  });
  return market.withTables({ securities: [...rows] });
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

/** The real prices never saw an invented event, so those from its ex-date on are moved as it would have moved them. */
function withEvent(market: Market, event: EventRow): Market {
  const { ticker, date } = event;
  const security = market.security(ticker);
  const eve = market.calendar.shift(date, -1);
  const close = security.closeOn(eve) ?? NaN;
  const { price, dividend, multiple, added } = adjust(close, [event], PLAIN_TREATMENT, security.sharesOn(eve));
  const ratio = (price - dividend / multiple) / close;
  let moved =
    ratio > 0 && ratio !== 1 ? shocked(market, { kind: 'price', ticker, from: date, change: ratio - 1 }) : market;
  if (multiple !== 1) moved = shocked(moved, { kind: 'volume', ticker, from: date, change: multiple - 1 });

  // Nor did the share counts that are dated after it, an undated one included.
  const isLater = (row: SecurityRow): boolean =>
    market.security(row.ticker) === security && (row.date ?? market.calendar.last ?? '') >= date;
  const securities = moved.tables.securities.map((row) =>
    row.shares && isLater(row) ? { ...row, shares: row.shares * multiple + added } : row,
  );
  const events = [...moved.tables.events, event];
  const series = new Map(moved.prices.series);
  const oldTicker = security.tickerOn(FAR_AHEAD);
  const prices = series.get(oldTicker);
  if (event.type === 'rename' && prices) series.set(latestTickers(events)(oldTicker), prices);
  return moved.withTables({ securities, events }, { days: moved.prices.days, series });
}

/** The market as a scenario has it. The data underneath are not touched. */
export function patched(
  base: Market,
  { facts = [], shocks = [], listings = [], events = [], statuses = [] }: DataPatch,
): Market {
  let market = listings.length > 0 ? withListings(base, listings) : base;
  const strangers = [...facts, ...shocks, ...events, ...statuses].flatMap(({ ticker }) =>
    ticker === undefined || market.knows(ticker) ? [] : ticker,
  );
  if (strangers.length > 0) throw new Refusal(note('scenario.unknownTickers', { tickers: [...new Set(strangers)] }));

  if (facts.length > 0) market = withFacts(market, facts);
  if (statuses.length > 0)
    market = market.withTables({
      statuses: [
        ...market.tables.statuses,
        ...statuses.map((row, position) => ({ ...originOf('statuses', position), ...row })),
      ],
    });
  events.forEach((row, position) => {
    const event = { ...originOf('events', position), ...row };
    const [column, cause] = faultOf('events', event) ?? [];
    if (column && cause) throw new Refusal(note('input.blankCell', { ...originOf('events', position), column, cause }));
    market = withEvent(market, event);
  });
  return shocks.reduce(shocked, market);
}
