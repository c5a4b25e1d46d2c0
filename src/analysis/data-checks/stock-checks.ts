import { daysBetween, FAR_AHEAD, type Day } from '../../market/calendar/day';
import { onDay, type FindingRow, type Reach } from '../../market/schema/finding';
import { runsOn } from '../../market/securities/listings';
import { DAILY_LIMITS, priceMove, referencePrice, type PriceMove } from '../../market/statistics/price-moves';
import type { Security } from '../../market/securities/security';
import { lastPriced, placeFrom, placeOf, positionOf, type Series } from '../../market/prices/series';
import { STATUSES } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import { itemAt, required } from '../../text/required';

export const ANOMALY_KINDS = ['unitChange', 'valueUnit', 'noDrop', 'offDate', 'wrongEvent', 'jumps', 'stale'] as const;

/** Where one stock's prices disagree with each other or with its events. */
export interface Anomaly extends FindingRow {
  kind: (typeof ANOMALY_KINDS)[number];
  ticker: string;
  day: Day;
  detail: Note;
  reach: Reach;
}

/** Calendar positions, both included. */
export interface Span {
  start: number;
  end: number;
}

/** A record date, or a date that was typed wrongly, is seldom further from the ex-date than this many trading days. */
const NEARBY = 5;
/** Figures this many times apart differ in unit. */
const OTHER_UNIT = 300;
/** A price is stale after more than this many calendar days, and trading days. */
const STALE = { days: 30, sessions: 10 };

const isUnitChange = (ratio: number): boolean => ratio > OTHER_UNIT || ratio < 1 / OTHER_UNIT;

interface Jump extends PriceMove {
  at: number;
  /** The close over the one before, and what the day's events alone would make it. */
  seen: number;
  expected: number;
}

/** The places whose close is not plainly within the narrowest daily limit of the one before. */
function largeMoves({ close, positions }: Series, first: number, last: number): number[] {
  const places: number[] = [];
  const least = DAILY_LIMITS.HOSE;
  for (let place = first; place < last; place++)
    if (close[place]! > 0 && (positions || !(Math.abs(close[place]! / close[place - 1]! - 1) <= least)))
      places.push(place);
  return places;
}

function jumpsOf(security: Security, { start, end }: Span): Jump[] {
  const series = required(security.series, 'the series of a checked stock');
  const { calendar } = security;
  const { close } = series;
  const exPlaces = security.exDates.map(({ date }) => placeOf(series, calendar.positionFrom(date)));
  const first = Math.max(1, placeFrom(series, start));
  const last = placeFrom(series, end + 1);
  const suspects = new Set([
    ...largeMoves(series, first, last),
    ...exPlaces.filter((place) => place >= first && place < last),
  ]);
  const jumps: Jump[] = [];
  for (const place of [...suspects].sort((a, b) => a - b)) {
    const at = positionOf(series, place);
    const seen = itemAt(close, place) / security.lastClose(at - 1);
    const move =
      Math.abs(seen - 1) > DAILY_LIMITS.HOSE || exPlaces.includes(place) ? priceMove(security, at) : undefined;
    if (move?.beyondLimit) jumps.push({ ...move, at, seen, expected: seen / (1 + move.change) });
  }
  return jumps;
}

/** The nearby ex-date whose events would explain a jump, if the price did not follow them on their own day. */
function misdated(security: Security, { at, seen, limit }: Jump): number | undefined {
  const { calendar } = security;
  return security.exDates
    .map(({ date }) => calendar.positionFrom(date))
    .find((other) => {
      if (other === at || Math.abs(other - at) > NEARBY || other >= calendar.days.length) return false;
      const { price, dividend } = referencePrice(security, other);
      const before = security.lastClose(other - 1);
      const expected = (price - dividend) / before;
      const there = security.lastClose(other) / before;
      return Math.abs(seen / expected - 1) <= limit && Math.abs(there - 1) < Math.abs(there / expected - 1);
    });
}

function moves(security: Security, span: Span): Anomaly[] {
  const { days } = security.calendar;
  const jumps = jumpsOf(security, { start: span.start - NEARBY, end: Math.min(span.end + NEARBY, days.length - 1) });
  const eventDays = new Map(jumps.map((jump) => [jump, jump.hasEvents ? undefined : misdated(security, jump)]));
  return jumps.flatMap((jump): Anomaly[] => {
    const { at, change, limit, seen, expected, hasEvents } = jump;
    if ([...eventDays.values()].includes(at)) return [];
    const day = itemAt(days, at);
    const ticker = security.tickerOn(day);
    const about = { ticker, day, spot: { ticker, day }, reach: onDay(ticker, day, Math.min(1, Math.abs(change))) };
    const eventAt = (position: number): Anomaly['spot'] => {
      const exDate = security.exDates.findLast(({ date }) => date <= itemAt(days, position));
      const { file, row } = itemAt(required(exDate, `the ex-date of ${ticker}`).events, 0);
      return { file, row };
    };
    const other = eventDays.get(jump);
    if (other !== undefined) {
      const from = itemAt(days, Math.min(at, other));
      const to = itemAt(days, Math.max(at, other));
      const detail = note('check.offDate', { ticker, day, exDate: itemAt(days, other), change });
      return [
        { ...about, kind: 'offDate', spot: eventAt(other), detail, reach: { ...about.reach, period: { from, to } } },
      ];
    }
    if (isUnitChange(seen))
      return [
        {
          ...about,
          kind: 'unitChange',
          detail: note('check.unitChange', {
            ticker,
            day,
            before: security.lastClose(at - 1),
            close: security.lastClose(at),
          }),
        },
      ];
    if (!hasEvents) return [{ ...about, kind: 'jumps', detail: note('check.jumps', { ticker, day, change, limit }) }];
    const kind = Math.abs(seen - 1) <= limit && Math.abs(seen - 1) < Math.abs(change) ? 'noDrop' : 'wrongEvent';
    return [
      {
        ...about,
        kind,
        spot: eventAt(at),
        detail: note(`check.${kind}`, { ticker, day, seen: seen - 1, expected: expected - 1 }),
      },
    ];
  });
}

/** Days whose value is not about close × volume, as one anomaly. */
function valueUnit(security: Security, { start, end }: Span): Anomaly[] {
  const series = required(security.series, 'the series of a checked stock');
  const { close, volume, value } = series;
  if (!volume || !value) return [];
  const odd: number[] = [];
  for (let place = placeFrom(series, start), last = placeFrom(series, end + 1); place < last; place++) {
    const ratio = value[place]! / (close[place]! * volume[place]!);
    if (isUnitChange(ratio) && ratio > 0 && ratio < Infinity) odd.push(place);
  }
  const [first] = odd;
  if (first === undefined) return [];
  const dayOf = (place: number): Day => itemAt(security.calendar.days, positionOf(series, place));
  const day = dayOf(first);
  const to = dayOf(itemAt(odd, odd.length - 1));
  const ticker = security.tickerOn(day);
  const detail = note('check.valueUnit', {
    ticker,
    day,
    count: odd.length,
    value: itemAt(value, first),
    product: itemAt(close, first) * itemAt(volume, first),
  });
  const reach = { tickers: [ticker], period: { from: day, to }, size: odd.length / (end - start + 1) };
  return [{ kind: 'valueUnit', ticker, day, spot: { ticker, day }, detail, reach }];
}

/** Prices that stop well before the span ends, with no delisting or suspension to say why. */
function stale(security: Security, { end }: Span): Anomaly[] {
  const { days } = security.calendar;
  const last = lastPriced(security.series, end);
  const day = days[last];
  const until = days[end];
  if (!day || !until) return [];
  if (end - last <= STALE.sessions || daysBetween(day, until) <= STALE.days) return [];
  const suspensions = STATUSES.filter((status) => status.startsWith('suspended'));
  const stillListed = security.listings.some((listing) => runsOn(listing, day) && runsOn(listing, until));
  if (!stillListed || security.spellsIn({ from: until, to: until }, suspensions).length > 0) return [];
  const ticker = security.tickerOn(day);
  const reach = { tickers: [ticker], period: { from: day, to: until }, size: 1 };
  return [
    { kind: 'stale', ticker, day, spot: { ticker, day }, detail: note('check.stale', { ticker, day, until }), reach },
  ];
}

/** A stock's anomalies in a span, and those of its moves that lie just outside. Warrants and funds have other limits. */
export function anomaliesOf(security: Security, span: Span): Anomaly[] {
  if (!security.series || span.end < span.start || (security.fact('type', FAR_AHEAD) ?? 'stock') !== 'stock') return [];
  return [...moves(security, span), ...valueUnit(security, span), ...stale(security, span)];
}
