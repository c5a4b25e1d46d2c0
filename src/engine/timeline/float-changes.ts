import Decimal from 'decimal.js';
import { addDays, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';

/** A free float before rounding, on two days. */
export interface FloatChange {
  was: number;
  now: number;
}

/** The days on which a stock's free float can move. A holding that is given in shares is diluted when the count changes. */
export function floatDates(security: Security): Day[] {
  const { holdings } = security;
  const reports = holdings.flatMap(({ date }) => date ?? []);
  const releases = holdings.flatMap(({ locked_until: until }) => (until ? addDays(until, 1) : []));
  const inShares = holdings.some(({ percent }) => percent === undefined);
  const recounts = inShares ? security.countChanges.map(({ date }) => date) : [];
  return [...security.changesOf('free_float'), ...reports, ...releases, ...recounts];
}

/** A float that becomes known, or unknown, has not changed. */
export function floatChange(was: number | undefined, now: number | undefined): FloatChange | undefined {
  return was === undefined || now === undefined || was === now ? undefined : { was, now };
}

export const movesOver = ({ was, now }: FloatChange, points: number): boolean =>
  new Decimal(now).minus(was).abs().gt(points);

export const describeFloatChange = ({ was, now }: FloatChange): Note => note('cause.newFloat', { was, now });
