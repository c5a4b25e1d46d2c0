import { bisector } from 'd3-array';
import { itemAt } from '../../text/required';
import { adjust, keyOfTreatment, type Treatment } from './adjustment';
import {
  carriedClose,
  carriedCount,
  carryThrough,
  withAdjustedCloses,
  withoutStaleCloses,
  type Carried,
  type CountChange,
  type ExDate,
} from './carrying';
import { unexplainedChanges } from './dated-counts';
import type { TradingCalendar } from '../calendar/calendar';
import { byDate, compareText, groupBy, nameKey, NONE } from '../basics/collections';
import { addDays, FAR_AHEAD, LONG_AGO, type Day, type Period } from '../calendar/day';
import { FactBook, latestBy } from './fact-book';
import { listingsOf, listingsOn, runsOn, type Listing } from './listings';
import { closeAt, placeFrom, positionOf, type Series } from '../prices/series';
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

const byExDate = bisector(({ date }: ExDate) => date);

const bySpell = (a: StatusRow, b: StatusRow): number => compareText(a.from, b.from) || compareText(a.status, b.status);

/** One day's events come in the same order however the files have them. */
const byDateAndKind = (a: EventRow, b: EventRow): number =>
  byDate(a, b) || compareText(a.type, b.type) || compareText(a.other ?? '', b.other ?? '');

const exDatesOf = (events: readonly EventRow[]): ExDate[] =>
  [...groupBy(events, (event) => event.date)].map(([date, ofDay]) => ({ date, events: ofDay }));

const hasTender = ({ events }: ExDate): boolean =>
  events.some(({ type, price }) => type === 'repurchase' && price !== undefined);

/** All that is known of one security, under all its tickers, as of any day. */
export class Security {
  readonly series: Series | undefined;
  /** With the `share_change` that a dated count stands for, where the treatment takes it as one. */
  readonly events: readonly EventRow[] = NONE;
  /** Spells of one status that adjoin are one. */
  readonly statuses: readonly StatusRow[] = NONE;
  /** The same for suspensions, whatever their reason. */
  readonly suspensions: readonly StatusRow[] = NONE;
  readonly holdings: readonly Row<'holdings'>[];
  readonly exDates: readonly ExDate[] = NONE;
  private readonly renames: readonly EventRow[] = NONE;
  private readonly facts: FactBook;
  /** The series without the closes that only repeat one from before an ex-date. */
  private readonly trades: Series | undefined;
  private allListings?: readonly Listing[];
  private listed?: { exchanges: readonly Exchange[]; listings: readonly Listing[] };
  private carried?: Carried;
  private openingPrices?: Carried['openings'];
  private countedOn?: Day;
  private count?: number;
  /** The calendar positions at which the count may change, and the count after so many of them. */
  private shareSteps?: number[];
  private readonly sharesAfterStep: (number | undefined)[] = [];

  constructor(
    private readonly records: SecurityRecords,
    readonly calendar: TradingCalendar,
    /** How its corporate actions are read. */
    readonly treatment: Treatment,
    /** The same records under each treatment that has been asked for. */
    readonly readings = new Map<string, Security>(),
  ) {
    readings.set(keyOfTreatment(treatment), this);
    this.series = records.series;
    this.trades = records.series;
    this.holdings = records.holdings;
    this.facts = new FactBook(records.rows, calendar.last);
    if (records.statuses.length > 0) {
      const spells = records.statuses.toSorted(bySpell);
      this.statuses = [...groupBy(spells, ({ status }) => status).values()]
        .flatMap((ofStatus) => adjoined(ofStatus, calendar))
        .sort(bySpell);
      this.suspensions = adjoined(
        spells.filter(({ status }) => status.startsWith('suspended')),
        calendar,
      );
    }
    if (!this.dependsOnTreatment) return;

    const given = records.events.toSorted(byDateAndKind);
    this.renames = given.filter((event) => event.type === 'rename');
    this.events = given;
    this.exDates = exDatesOf(given);
    this.trades = records.series && withoutStaleCloses(records.series, this.exDates, calendar);
    const implied = treatment.datedCountsAreChanges ? this.changesByDatedCounts() : [];
    if (implied.length > 0) {
      this.events = [...given, ...implied].sort(byDateAndKind);
      this.exDates = exDatesOf(this.events);
    }
    if (records.series && this.trades && this.trades !== records.series)
      this.series = withAdjustedCloses(records.series, this.trades, this.openings());
  }

  /** The same security, with its corporate actions as a rulebook takes them. */
  readAs(treatment: Treatment): Security {
    if (!this.dependsOnTreatment) return this;
    const known = this.readings.get(keyOfTreatment(treatment));
    return known ?? new Security(this.records, this.calendar, treatment, this.readings);
  }

  private get dependsOnTreatment(): boolean {
    const { events, rows } = this.records;
    return events.length > 0 || (rows.length > 1 && this.facts.timeline('shares').length > 1);
  }

  private changesByDatedCounts(): EventRow[] {
    const counts = this.facts.timeline('shares');
    if (counts.length < 2) return [];
    const { countChanges } = carryThrough(this.exDates, this.trades, this.calendar, this.treatment);
    return unexplainedChanges(this.records.rows, counts, countChanges);
  }

  isMadeOf(records: SecurityRecords): boolean {
    const same = (table: 'rows' | 'events' | 'statuses' | 'holdings'): boolean =>
      records[table].length === this.records[table].length &&
      records[table].every((row, at) => row === this.records[table][at]);
    return (
      records.ticker === this.records.ticker &&
      records.series === this.records.series &&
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
    this.shareSteps ??= [...this.changesOf('shares'), ...this.countChanges.map(({ date }) => date)]
      .map((day) => calendar.positionFrom(day))
      .sort((a, b) => a - b);
    let next = 0;
    while (next < this.shareSteps.length && itemAt(this.shareSteps, next) <= start) next++;
    if (next < this.shareSteps.length && itemAt(this.shareSteps, next) < end) return undefined;
    return (this.sharesAfterStep[next] ??= this.sharesOn(itemAt(calendar.days, start)));
  }

  /** Takes a count that holds at the end of `from` through the events up to the end of `to`, in either direction. */
  carry(shares: number, from: Day, to: Day): number {
    return carriedCount(this.countChanges, shares, from, to);
  }

  /** The same for one holder's shares. They follow what every share gets, and none that are issued to others. */
  carryHolding(shares: number, from: Day, to: Day): number {
    const proRata = this.countChanges.map((change) => ({ ...change, added: 0 }));
    return carriedCount(proRata, shares, from, to);
  }

  /** How many shares the splits after the end of `from`, up to the end of `to`, have made of one. */
  splitRatio(from: Day, to: Day): number {
    return this.countChanges.reduce((ratio, { date, recut }) => (date > from && date <= to ? ratio * recut : ratio), 1);
  }

  /** The last close up to a calendar position, adjusted for the events since; NaN before the first. */
  lastClose(at: number): number {
    return closeAt(this.series, at) || carriedClose(this.series, this.openings(), at);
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
      const exDate = itemAt(exDates, next);
      if (exDate.date > through) break;
      const adjusted: number = adjust(close, exDate.events, this.treatment, this.countBeforeTender(exDate)).price;
      if (adjusted > 0) close = adjusted;
    }
    return close;
  }

  /** The place in `exDates` of the first after a day. */
  exDateAfter(day: Day): number {
    return byExDate.right(this.exDates, day);
  }

  /** What each ex-date does to the count, where it does anything. */
  get countChanges(): readonly CountChange[] {
    return this.carriedThrough().countChanges;
  }

  private carriedThrough(): Carried {
    return (this.carried ??= carryThrough(this.exDates, this.trades, this.calendar, this.treatment));
  }

  /** Only a tender's price depends on the count, so only then are the ex-dates gone through again. */
  private openings(): Carried['openings'] {
    const { exDates, trades, calendar, treatment } = this;
    this.openingPrices ??= exDates.some(hasTender)
      ? carryThrough(exDates, trades, calendar, treatment, (exDate) => this.countBeforeTender(exDate)).openings
      : this.carriedThrough().openings;
    return this.openingPrices;
  }

  private countBeforeTender(exDate: ExDate): number | undefined {
    return hasTender(exDate) ? this.sharesOn(eveOf(exDate.date)) : undefined;
  }
}

/** The day before `day`: a count that holds at its end is the count before the events of `day`. */
export const eveOf = (day: Day): Day => addDays(day, -1);
