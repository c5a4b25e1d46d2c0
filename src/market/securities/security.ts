import { bisector } from 'd3-array';
import { itemAt } from '../../text/required';
import { adjust, PLAIN_TREATMENT } from './adjustment';
import type { TradingCalendar } from '../calendar/calendar';
import { byDate, compareText, groupBy, nameKey, NONE } from '../basics/collections';
import { addDays, dayNumber, FAR_AHEAD, fromDayNumber, LONG_AGO, type Day, type Period } from '../calendar/day';
import { FactBook, latestBy } from './fact-book';
import { listingsOf, listingsOn, runsOn, type Listing } from './listings';
import { closeAt, lastPriced, placeFrom, positionOf, type Series } from '../prices/series';
import { adjoined } from './statuses';
import type { EventRow, Exchange, Fact, Facts, Row, SecurityRow, Status, StatusRow } from '../schema/tables';

export interface SecurityRecords {
  /** The latest ticker. */
  ticker: string;
  rows: readonly SecurityRow[];
  events: readonly EventRow[];
  statuses: readonly StatusRow[];
  holdings: readonly Row<'holdings'>[];
  series: Series | undefined;
}

export interface ExDate {
  date: Day;
  events: EventRow[];
}

/** What an ex-date does to the share count. */
interface CountChange {
  dayNumber: number;
  multiple: number;
  added: number;
}

interface Carried {
  /** The adjusted close that each ex-date opens from, by calendar position. */
  openings: { at: number; price: number }[];
  effects: CountChange[];
}

const numberOf = (day: Day): number => (day === LONG_AGO ? -Infinity : dayNumber(day));

const byExDate = bisector(({ date }: ExDate) => date);

const bySpell = (a: StatusRow, b: StatusRow): number => compareText(a.from, b.from) || compareText(a.status, b.status);

/** The last close up to a position, or the price that the latest ex-date since then, up to `through`, made of it. */
function carriedClose(series: Series | undefined, openings: Carried['openings'], at: number, through = at): number {
  const priced = lastPriced(series, at);
  for (let next = openings.length - 1; next >= 0; next--) {
    const opening = itemAt(openings, next);
    if (opening.at <= priced) break;
    if (opening.at <= through) return opening.price;
  }
  return closeAt(series, priced);
}

/** All that is known of one security, under all its tickers, as of any day. */
export class Security {
  readonly series: Series | undefined;
  readonly events: readonly EventRow[] = NONE;
  /** Spells of one status that adjoin are one. */
  readonly statuses: readonly StatusRow[] = NONE;
  /** The same for suspensions, whatever their reason. */
  readonly suspensions: readonly StatusRow[] = NONE;
  readonly holdings: readonly Row<'holdings'>[];
  readonly exDates: readonly ExDate[] = NONE;
  private readonly renames: readonly EventRow[] = NONE;
  private readonly facts: FactBook;
  private allListings?: readonly Listing[];
  private listed?: { exchanges: readonly Exchange[]; listings: readonly Listing[] };
  private carried?: Carried;
  private countedOn?: Day;
  private count?: number;
  /** The calendar positions at which the count may change, and the count after so many of them. */
  private shareSteps?: number[];
  private readonly sharesAfterStep: (number | undefined)[] = [];

  constructor(
    private readonly records: SecurityRecords,
    readonly calendar: TradingCalendar,
  ) {
    this.series = records.series;
    this.holdings = records.holdings;
    this.facts = new FactBook(records.rows, calendar.last);
    if (records.statuses.length + records.events.length === 0) return;
    const spells = records.statuses.toSorted(bySpell);
    this.statuses = [...groupBy(spells, ({ status }) => status).values()]
      .flatMap((ofStatus) => adjoined(ofStatus, calendar))
      .sort(bySpell);
    this.suspensions = adjoined(
      spells.filter(({ status }) => status.startsWith('suspended')),
      calendar,
    );
    this.events = records.events.toSorted((a, b) => byDate(a, b) || compareText(a.type, b.type));
    this.exDates = [...groupBy(this.events, (event) => event.date)].map(([date, events]) => ({ date, events }));
    this.renames = this.events.filter((event) => event.type === 'rename');
  }

  isMadeOf(records: SecurityRecords): boolean {
    const same = (table: 'rows' | 'events' | 'statuses' | 'holdings'): boolean =>
      records[table].length === this.records[table].length &&
      records[table].every((row, at) => row === this.records[table][at]);
    return (
      records.ticker === this.records.ticker &&
      records.series === this.series &&
      same('rows') &&
      same('events') &&
      same('statuses') &&
      same('holdings')
    );
  }

  tickerOn(day: Day): string {
    for (const rename of this.renames) if (rename.date > day) return rename.ticker;
    return this.records.ticker;
  }

  fact<Field extends Exclude<Fact, 'shares'>>(field: Field, day: Day): Facts[Field] | undefined {
    return this.facts.on(field, day);
  }

  /** A column of the user's own, as `column:NAME`, dated like the rest. */
  ownColumn(name: string, day: Day): string | number | undefined {
    return latestBy(this.facts.timeline(nameKey(name) as Fact), day)?.value ?? undefined;
  }

  /** Whether the value that a fact has on a day was given without a date. */
  isUndated(field: Fact, day: Day): boolean {
    return latestBy(this.facts.timeline(field), day)?.date === LONG_AGO;
  }

  /** The dates from which a fact has a new value. */
  changesOf(field: Fact): Day[] {
    return this.facts.timeline(field).flatMap(({ date }) => date || []);
  }

  /** Without a listing date, the first starts on the first day with a price, or long ago where the data start then. */
  get listings(): readonly Listing[] {
    const { facts, events, series, records } = this;
    return (this.allListings ??= listingsOf(
      {
        ticker: records.ticker,
        exchanges: facts.timeline('exchange'),
        listed: facts.timeline('listed'),
        events,
        series,
      },
      this.calendar,
    ));
  }

  listingsOn(exchanges: readonly Exchange[]): readonly Listing[] {
    // A review asks about one set of exchanges at every step.
    if (this.listed?.exchanges !== exchanges)
      this.listed = { exchanges, listings: listingsOn(this.listings, exchanges) };
    return this.listed.listings;
  }

  isListed(day: Day, exchanges: readonly Exchange[]): boolean {
    return this.listingsOn(exchanges).some((listing) => runsOn(listing, day));
  }

  /** The day of its latest arrival on these exchanges, or on any. Before the first, it is that one. */
  listedAsOf(day: Day, exchanges?: readonly Exchange[]): Day {
    const listings = exchanges ? this.listingsOn(exchanges) : this.listings;
    const latest = listings.findLast((listing) => listing.from <= day);
    const { from, since = from } = latest ?? listings[0] ?? itemAt(this.listings, 0);
    return since;
  }

  spellsIn({ from, to }: Period, kinds: readonly Status[]): StatusRow[] {
    return this.statuses.filter(
      (spell) => kinds.includes(spell.status) && spell.from <= to && (spell.to ?? FAR_AHEAD) >= from,
    );
  }

  /** Outstanding shares after the events of `day`: the latest count carried forward, or the earliest carried back. */
  sharesOn(day: Day): number | undefined {
    // A review asks about one day for each index that the stock is in.
    if (day === this.countedOn) return this.count;
    const counts = this.facts.timeline('shares');
    const stated = latestBy(counts, day) ?? counts[0];
    this.countedOn = day;
    return (this.count = stated?.value ? this.carry(stated.value, stated.date, day) : undefined);
  }

  /** The count on every day from calendar position `start` up to `end`, if it stays the same. */
  sharesThrough(start: number, end: number): number | undefined {
    const { calendar } = this;
    this.shareSteps ??= [
      ...this.changesOf('shares'),
      ...this.carriedPrices().effects.map((effect) => fromDayNumber(effect.dayNumber)),
    ]
      .map((day) => calendar.positionFrom(day))
      .sort((a, b) => a - b);
    let next = 0;
    while (next < this.shareSteps.length && itemAt(this.shareSteps, next) <= start) next++;
    if (next < this.shareSteps.length && itemAt(this.shareSteps, next) < end) return undefined;
    return (this.sharesAfterStep[next] ??= this.sharesOn(itemAt(calendar.days, start)));
  }

  /** Takes a count that holds at the end of `from` through the events up to the end of `to`, in either direction. */
  carry(shares: number, from: Day, to: Day): number {
    const { effects } = this.carriedPrices();
    if (effects.length === 0 || from === to) return shares;
    const start = numberOf(from);
    const end = numberOf(to);
    let count = shares;
    if (start < end) {
      for (const effect of effects)
        if (effect.dayNumber > start && effect.dayNumber <= end) count = count * effect.multiple + effect.added;
    } else {
      for (const effect of effects.toReversed())
        if (effect.dayNumber > end && effect.dayNumber <= start) count = (count - effect.added) / effect.multiple;
    }
    return count;
  }

  /** The last close up to a calendar position, adjusted for the events since; NaN before the first. */
  lastClose(at: number): number {
    return closeAt(this.series, at) || carriedClose(this.series, this.carriedPrices().openings, at);
  }

  /** Writes the same for each position from `start` up to `end`. */
  writeLastCloses(start: number, end: number, into: Float64Array): void {
    const { series } = this;
    into.fill(NaN);
    if (!series) return;
    for (let place = placeFrom(series, start), last = placeFrom(series, end); place < last; place++)
      into[positionOf(series, place) - start] = series.close[place]!;
    for (let at = 0; at < end - start; at++)
      if (!(into[at]! > 0)) into[at] = at > 0 && this.exDates.length === 0 ? into[at - 1]! : this.lastClose(start + at);
  }

  /** The last close up to `day`, else a ready-made one from `securities`, adjusted for the events up to `through`. */
  closeOn(day: Day, through = day): number | undefined {
    const at = this.calendar.positionUpTo(day);
    const last = this.lastClose(at);
    let close = last || this.fact('close', day);
    const priced = last ? itemAt(this.calendar.days, at) : day;
    if (close === undefined || priced === through) return close;
    // Share counts are carried past the last price, so the close must be too.
    const { exDates } = this;
    for (let next = this.exDateAfter(priced); next < exDates.length; next++) {
      const { date, events } = itemAt(exDates, next);
      if (date > through) break;
      const adjusted: number = adjust(close, events, PLAIN_TREATMENT).price;
      if (adjusted > 0) close = adjusted;
    }
    return close;
  }

  /** The place in `exDates` of the first after a day. */
  exDateAfter(day: Day): number {
    return byExDate.right(this.exDates, day);
  }

  private carriedPrices(): Carried {
    return (this.carried ??= this.carryPrices());
  }

  private carryPrices(): Carried {
    const { openings, effects }: Carried = { openings: [], effects: [] };
    for (const { date, events } of this.exDates) {
      const at = this.calendar.positionFrom(date);
      const { price, multiple, added } = adjust(
        carriedClose(this.series, openings, at - 1, at),
        events,
        PLAIN_TREATMENT,
      );
      // An event that would leave no price is not applied. A history names it.
      if (price <= 0) continue;
      if (multiple !== 1 || added !== 0) effects.push({ dayNumber: dayNumber(date), multiple, added });
      openings.push({ at, price });
    }
    return { openings, effects };
  }
}

/** The day before `day`: a count that holds at its end is the count before the events of `day`. */
export const eveOf = (day: Day): Day => addDays(day, -1);
