import { TradingCalendar } from './calendar/calendar';
import { byDate, cached, groupBy, NONE, tickersOf } from './basics/collections';
import { FAR_AHEAD, type Day, type Month } from './calendar/day';
import type { PriceBook } from './prices/price-book';
import { publishedDays, withDays } from './prices/published-days';
import { keyOfTreatment, PLAIN_TREATMENT, type Treatment } from './securities/adjustment';
import { latestTickers } from './securities/renames';
import { Security } from './securities/security';
import type { Row, RowTables } from './schema/tables';

/** The loaded tables, ready to answer for any day. It never changes, so what is derived from it can be kept. */
export class Market {
  readonly prices: PriceBook;
  readonly calendar: TradingCalendar;
  /** Every security in `securities`, `prices` or `baskets`, by ticker. */
  readonly securities: readonly Security[];
  /** What a layer above has worked out from this market, and would not work out again. */
  readonly derived = new Map<string, unknown>();
  /** By any ticker that a security has had. */
  private readonly known = new Map<string, Security>();
  private readonly basketRows: Map<string, Row<'baskets'>[]>;
  private readonly basketTickers: readonly string[];
  private readonly levelRows: Map<string, Row<'levels'>[]>;
  private readonly rateRows: Map<string, Row<'fx'>[]>;

  constructor(
    readonly tables: RowTables,
    book: PriceBook,
    /** How its corporate actions are read. */
    readonly treatment = PLAIN_TREATMENT,
    before?: Market,
  ) {
    const keyOf = latestTickers(tables.events);
    const same = (table: keyof RowTables): Market | undefined =>
      before?.tables[table] === tables[table] ? before : undefined;
    const kept = before?.prices.days === book.days && same('levels') && same('holidays')?.calendar;
    const published = kept ? [] : publishedDays(tables);
    const prices = withDays(book, published);
    this.prices = prices;
    const holidays = new Set(tables.holidays.map((row) => row.date));
    const last = prices.days.at(-1) ?? FAR_AHEAD;
    this.calendar =
      kept ||
      new TradingCalendar(
        prices.days,
        holidays,
        published.filter((day) => day > last),
      );
    this.basketRows = same('baskets')?.basketRows ?? groupBy(tables.baskets.toSorted(byDate), (row) => row.index);
    this.levelRows = same('levels')?.levelRows ?? groupBy(tables.levels.toSorted(byDate), (row) => row.index);
    this.rateRows = same('fx')?.rateRows ?? groupBy(tables.fx.toSorted(byDate), (row) => row.currency);
    this.basketTickers = same('baskets')?.basketTickers ?? [...new Set(tables.baskets.map((row) => row.ticker))];

    const keyOfRow = (row: { ticker: string }): string => keyOf(row.ticker);
    const rows = groupBy(tables.securities, keyOfRow);
    const events = groupBy(tables.events, keyOfRow);
    const statuses = groupBy(tables.statuses, keyOfRow);
    const holdings = groupBy(tables.holdings, keyOfRow);
    const tickers = new Set([...rows.keys(), ...[...prices.series.keys(), ...this.basketTickers].map(keyOf)]);
    const byKey = new Map<string, Security>();
    for (const ticker of [...tickers].sort()) {
      const records = {
        ticker,
        rows: rows.get(ticker) ?? NONE,
        events: events.get(ticker) ?? NONE,
        statuses: statuses.get(ticker) ?? NONE,
        holdings: holdings.get(ticker) ?? NONE,
        series: prices.series.get(ticker),
      };
      const earlier = before?.calendar === this.calendar && before.known.get(ticker);
      const unchanged = earlier && earlier.isMadeOf(records);
      byKey.set(ticker, unchanged ? earlier.readAs(treatment) : new Security(records, this.calendar, treatment));
    }
    this.securities = [...byKey.values()];
    for (const ticker of [...tickers, ...tickersOf(tables.events)]) {
      const security = byKey.get(keyOf(ticker));
      if (security) this.known.set(ticker, security);
    }
  }

  /** A market with some tables replaced. Securities that did not change are shared, with their statistics. */
  withTables(tables: Partial<RowTables>, prices = this.prices): Market {
    return new Market({ ...this.tables, ...tables }, prices, this.treatment, this);
  }

  /** The same data, with corporate actions and dated counts as a rulebook takes them. */
  readAs(treatment: Treatment): Market {
    const key = keyOfTreatment(treatment);
    if (key === keyOfTreatment(this.treatment)) return this;
    const read = (): Market => new Market(this.tables, this.prices, treatment, this);
    return cached(this.derived, `read as ${key}`, read) as Market;
  }

  /** The keys of the user's own columns in `securities`. */
  get ownColumns(): string[] {
    const keys = (): string[] => [...new Set(this.tables.securities.flatMap(Object.keys))];
    return cached(this.derived, 'ownColumns', () => keys().filter((key) => key.startsWith('column:'))) as string[];
  }

  knows(ticker: string): boolean {
    return this.known.has(ticker);
  }

  /** The security that has or had this ticker. */
  security(ticker: string): Security {
    const security = this.known.get(ticker);
    if (!security) throw new Error(`No security ${ticker}`);
    return security;
  }

  /** An index's rows in `baskets`, oldest first. */
  baskets(index: string): readonly Row<'baskets'>[] {
    return this.basketRows.get(index) ?? [];
  }

  /** An index's published closes, oldest first. */
  levels(index: string): readonly Row<'levels'>[] {
    return this.levelRows.get(index) ?? [];
  }

  /** A currency's rates in VND, oldest first. */
  rates(currency: string): readonly Row<'fx'>[] {
    return this.rateRows.get(currency) ?? [];
  }

  /** The latest earlier rate fills a gap; none is made up before the first. */
  rateOn(currency: string, day: Day): number | undefined {
    return this.rates(currency).findLast((row) => row.date <= day)?.rate;
  }

  movedDates(family: string, review: Month): Row<'reviews'> | undefined {
    return this.tables.reviews.findLast((row) => row.family === family && row.review === review);
  }
}
