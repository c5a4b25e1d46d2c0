import { indexShares } from '../../engine/basket';
import type { IndexRecord } from '../../engine/levels/index-record';
import { warning, type Warning } from '../../engine/warning';
import { sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { note } from '../../text/note';
import { positionsAt, priceAt } from './positions';

/** HOSE 5.5 */
const INTERVAL = 5;
/** Levels are shown to 0.01. */
const VISIBLE_GAP = 0.005;
const SESSION = { open: 9 * 3600, close: 14 * 3600 + 45 * 60 };

export interface Intraday {
  day: Day;
  /** Seconds since midnight, five apart. */
  seconds: number[];
  levels: number[];
  previousClose: number;
  warnings: Warning[];
}

const dayOf = (time: string): Day => time.slice(0, -9);
const secondsOf = (time: string): number =>
  time
    .slice(-8)
    .split(':')
    .reduce((total, part) => total * 60 + Number(part), 0);

/** The days of a history that the ticks can replay. Ticks without a date can stand for any day. */
export function daysWithTicks(market: Market, days: readonly Day[]): Day[] {
  const given = new Set(market.tables.ticks.map(({ time }) => dayOf(time)));
  return days.slice(1).filter((day) => given.has(day) || given.has(''));
}

/** The level every five seconds, from each member's latest trade. The last figure is the day's close. */
export function intradayOf(market: Market, record: IndexRecord, day: Day): Intraday {
  const at = market.calendar.positionUpTo(day);
  const offset = at - record.first;
  const held = new Map(
    positionsAt(record, at).map((position) => [
      position.security,
      { count: indexShares(position), price: priceAt(position, at - 1) },
    ]),
  );
  const dated = market.tables.ticks.filter(({ time }) => dayOf(time) === day);
  const ticks = (dated.length > 0 ? dated : market.tables.ticks.filter(({ time }) => dayOf(time) === ''))
    .flatMap(({ time, ticker, price }) => {
      const member = market.knows(ticker) ? held.get(market.security(ticker)) : undefined;
      return member ? [{ second: secondsOf(time), member, price }] : [];
    })
    .sort((a, b) => a.second - b.second);

  const open = Math.min(SESSION.open, Math.floor((ticks[0]?.second ?? Infinity) / INTERVAL) * INTERVAL);
  const close = Math.max(SESSION.close, Math.ceil((ticks.at(-1)?.second ?? 0) / INTERVAL) * INTERVAL);
  const seconds = Array.from({ length: (close - open) / INTERVAL + 1 }, (_, step) => open + step * INTERVAL);
  let next = 0;
  const levels = seconds.map((second) => {
    for (; next < ticks.length && ticks[next]!.second <= second; next++) ticks[next]!.member.price = ticks[next]!.price;
    return sumOf([...held.values()], ({ count, price }) => count * price) / record.divisor[offset]!;
  });

  const traded = new Set(ticks.map(({ member }) => member));
  const silent = [...held].flatMap(([security, member]) => (traded.has(member) ? [] : [security.tickerOn(day)])).sort();
  const gap = record.price[offset]! - levels.at(-1)!;
  levels[levels.length - 1] = record.price[offset]!;
  const scope = { days: [day], weightsOnly: true };
  const warnings = [
    ...(dated.length === 0 ? [warning(note('intraday.undated', { day }), scope)] : []),
    ...(silent.length > 0
      ? [warning(note('intraday.silent', { count: silent.length, tickers: silent }), { ...scope, tickers: silent })]
      : []),
    ...(Math.abs(gap) >= VISIBLE_GAP ? [warning(note('intraday.gap', { gap }), scope)] : []),
  ];
  return { day, seconds, levels, previousClose: record.price[offset - 1]!, warnings };
}
