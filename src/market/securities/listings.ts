import type { TradingCalendar } from '../calendar/calendar';
import { addDays, daysBetween, FAR_AHEAD, LONG_AGO, type Day } from '../calendar/day';
import { itemAt, required } from '../../text/required';
import type { Dated } from './fact-book';
import { firstPriced, placeFrom, positionOf, type Series } from '../prices/series';
import type { EventRow, EventType, Exchange } from '../schema/tables';

/** A delisting, merger or split-up. A move between exchanges is a delisting from the first. */
export type Ending = EventRow & { movedTo?: Exchange };

/** A stretch on one exchange, from its first day up to the day before its ending. */
export interface Listing {
  /** Absent where the data do not say. */
  exchange?: Exchange;
  from: Day;
  /** Where its age runs from, if a takeover only interrupted it. */
  since?: Day;
  ending?: Ending;
}

interface ListingRecords {
  ticker: string;
  exchanges: readonly Dated<Exchange | null>[];
  listed: readonly Dated<Day | null>[];
  events: readonly EventRow[];
  series: Series | undefined;
}

const ENDINGS: readonly EventType[] = ['delisting', 'merger', 'split_up'];
/** In trading days. A move halts trading for at least so long; closes that simply run on show no new listing. */
const SHORTEST_HALT = 3;
/** In calendar days. After a longer wait, the next listing is no part of the same move. */
const LONGEST_MOVE = 90;
/** In trading days. A company that was taken over keeps its listing if it still trades after a week, until it is silent for a month. */
const TRADES_ON = { after: 5, silentFor: 20 };

export const endsListing = (event: EventRow): boolean => ENDINGS.includes(event.type);

export const isOn = ({ exchange }: Listing, exchanges: readonly Exchange[]): boolean =>
  !exchange || exchanges.includes(exchange);

export const runsOn = ({ from, ending }: Listing, day: Day): boolean => from <= day && !(ending && ending.date <= day);

/** A row with no volume repeats the last close, and shows no trade. */
function tradeDays(calendar: TradingCalendar, series: Series | undefined, from: Day): Day[] {
  if (!series) return [];
  const { close, volume: traded = series.value } = series;
  const days: Day[] = [];
  for (let place = placeFrom(series, calendar.positionFrom(from)); place < close.length; place++)
    if (itemAt(close, place) > 0 && traded?.[place] !== 0) days.push(itemAt(calendar.days, positionOf(series, place)));
  return days;
}

/** The listing that trades show after an ending, where no fact gives one. */
function shownByTrades(
  ended: Listing,
  ending: EventRow,
  trades: readonly Day[],
  calendar: TradingCalendar,
): Listing | undefined {
  const { exchange, from, since = from } = ended;
  const [firstTrade] = trades;
  if (!firstTrade) return undefined;
  if (ending.type === 'delisting')
    return firstTrade >= calendar.shift(ending.date, SHORTEST_HALT) ? { exchange, from: firstTrade } : undefined;
  const settled = calendar.shift(ending.date, TRADES_ON.after);
  const resumed = ending.type === 'merger' ? trades.find((day) => day > settled) : undefined;
  if (!resumed) return undefined;
  const silent = calendar.shift(itemAt(trades, trades.length - 1), TRADES_ON.silentFor);
  const fellSilent = silent < required(calendar.last, 'the last day with prices');
  return { exchange, from: resumed, since, ending: fellSilent ? { ...ending, date: silent } : undefined };
}

/** The listings that the changes of exchange, the endings and the trades show. */
function fromEvents({ ticker, exchanges, events, series }: ListingRecords, calendar: TradingCalendar): Listing[] {
  const known = exchanges.flatMap(({ date, value }) => (value ? [{ date, value }] : []));
  const moves = known.filter(({ date, value }, at) => at > 0 && date && value !== itemAt(known, at - 1).value);
  const firstPrice = firstPriced(series);
  const listings: Listing[] = [
    {
      exchange: (known.findLast(({ date }) => !date) ?? known[0])?.value,
      from: firstPrice > 0 ? itemAt(calendar.days, firstPrice) : LONG_AGO,
    },
  ];
  const latest = (): Listing => itemAt(listings, listings.length - 1);
  const moveBy = (day: Day): void => {
    while (moves[0] && moves[0].date <= day) {
      const { date, value } = moves[0];
      moves.shift();
      const last = latest();
      const before = listings.at(-2)?.ending;
      // The trades had already shown this move, and the fact only names its exchange.
      if (before && !before.movedTo && !last.since && daysBetween(last.from, date) <= LONGEST_MOVE) {
        Object.assign(last, { exchange: value, from: date < last.from ? date : last.from });
        before.movedTo = value;
        continue;
      }
      last.ending = { file: '', row: 0, ticker, type: 'delisting', date, ...last.ending, movedTo: value };
      listings.push({ exchange: value, from: date });
    }
  };
  for (const event of events.filter(endsListing)) {
    moveBy(event.date);
    const last = latest();
    const trades = tradeDays(calendar, series, event.date);
    const before = listings.at(-2)?.ending;
    const justMoved = before?.movedTo && addDays(last.from, LONGEST_MOVE / 3) >= event.date;
    if (event.type === 'delisting' && justMoved && (trades.length > 0 || last.from === event.date)) {
      if (last.from === event.date) Object.assign(before, event);
      continue;
    }
    // A split-up has a row for each new company.
    if ((last.ending && last.ending.date <= event.date) || (listings.length > 1 && last.from > event.date)) continue;
    last.ending = { ...event };
    const next = shownByTrades(last, event, trades, calendar);
    if (next) listings.push(next);
  }
  moveBy(FAR_AHEAD);
  return listings;
}

/** A security's listings, oldest first. A stated listing date is the first day of the listing that it falls in. */
export function listingsOf(records: ListingRecords, calendar: TradingCalendar): Listing[] {
  const listings = fromEvents(records, calendar);
  const seen = new Set<Day>();
  for (const { date, value: listed } of records.listed) {
    if (!listed || seen.has(listed)) continue;
    seen.add(listed);
    // A later snapshot may give the day of a move that it only shows from its own date.
    const endedBefore = (ending: Listing['ending']): boolean =>
      !!ending && (ending.date <= listed || (!!ending.movedTo && ending.date <= date && seen.size > 1));
    let at = 0;
    while (endedBefore(listings[at]?.ending)) at++;
    const before = listings[at - 1];
    if (before?.ending && before.ending.date > listed) before.ending.date = listed;
    listings[at] = { exchange: before?.exchange, ...listings[at], from: listed, since: undefined };
    const next = listings[at + 1];
    if (next?.since !== undefined) next.since = listed;
  }
  return listings;
}

/** The stretches on these exchanges. A move between two of them interrupts nothing. */
export function listingsOn(listings: readonly Listing[], exchanges: readonly Exchange[]): Listing[] {
  const joined: Listing[] = [];
  listings.forEach((listing, at) => {
    if (!isOn(listing, exchanges)) return;
    const before = listings[at - 1];
    const moved =
      before?.ending?.type === 'delisting' &&
      before.ending.movedTo &&
      isOn(before, exchanges) &&
      daysBetween(before.ending.date, listing.from) <= LONGEST_MOVE;
    const continued = moved ? required(joined.pop(), 'the listing before a move') : undefined;
    joined.push(continued ? { ...continued, exchange: listing.exchange, ending: listing.ending } : listing);
  });
  return joined;
}
