import { adjust } from '../securities/adjustment';
import { required } from '../basics/collections';
import { LONGEST_CLOSURE } from '../calendar/calendar';
import { DAYS_A_WEEK, daysBetween, FAR_AHEAD, LONG_AGO } from '../calendar/day';
import type { Security } from '../securities/security';
import { closeAt, lastPriced } from '../prices/series';
import type { Exchange } from '../schema/tables';

/** The most that a price may move in a session. */
export const DAILY_LIMITS: Record<Exchange, number> = { HOSE: 0.07, HNX: 0.1, UPCOM: 0.15 };
/** Reference prices are rounded to a price step, so a move to the limit can measure a little over it. */
const SLACK = 0.006;
const SESSIONS_A_WEEK = 5;

/** HOSE's steps, in VND. Those of HNX and UPCoM, and HOSE's before 2016, are multiples of them. */
const priceStep = (price: number): number => (price < 10_000 ? 10 : price < 50_000 ? 50 : 100);
export const isOnPriceStep = (price: number): boolean => Math.round(price * 100) % (priceStep(price) * 100) === 0;

export interface PriceMove {
  /** From the previous close, adjusted for the day's events and dividends. */
  change: number;
  limit: number;
  beyondLimit: boolean;
  hasEvents: boolean;
}

/** The price that the exchange would open a day from. */
export function referencePrice(
  security: Security,
  at: number,
): { price: number; dividend: number; hasEvents: boolean } {
  const { days } = security.calendar;
  const opening = { price: security.lastClose(at - 1), dividend: 0, hasEvents: false };
  const { exDates } = security;
  for (const { events } of exDates.slice(
    security.exDateAfter(days[at - 1] ?? LONG_AGO),
    security.exDateAfter(days[at] ?? FAR_AHEAD),
  )) {
    const { price, dividend, multiple } = adjust(opening.price, events, security.treatment);
    Object.assign(opening, { price, dividend: (opening.dividend + dividend) / multiple, hasEvents: true });
  }
  return opening;
}

/** A day's move against the exchange's limit, which compounds over days without a row. Nothing if it did not trade. */
export function priceMove(security: Security, at: number): PriceMove | undefined {
  const close = closeAt(security.series, at);
  const { price, dividend, hasEvents } = referencePrice(security, at);
  if (!close || !(price > dividend)) return undefined;
  const { days } = security.calendar;
  let sessions = at - lastPriced(security.series, at - 1);
  // A long gap in the data, as between monthly closes, holds sessions that the calendar does not.
  const day = required(days[at], 'the day of a close');
  const gap = daysBetween(required(days[at - sessions], 'the day of the close before'), day);
  if (gap > LONGEST_CLOSURE) sessions = Math.max(sessions, Math.floor((gap * SESSIONS_A_WEEK) / DAYS_A_WEEK));
  const limit = DAILY_LIMITS[security.fact('exchange', day) ?? 'HOSE'];
  const ratio = close / (price - dividend);
  const beyondLimit = ratio > (1 + limit) ** sessions + SLACK || ratio < (1 - limit) ** sessions - SLACK;
  return { change: ratio - 1, limit, beyondLimit, hasEvents };
}
