import Decimal from 'decimal.js';
import type { Day } from '../../market/calendar/day';
import { stakesOn, type Stake } from '../../market/securities/holdings';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import type { FloatDefinition } from '../basket';
import { required } from '../../text/required';

export interface FloatFromHolders {
  clause: string;
  stakes: (Stake & { restricted?: Note })[];
  freeFloat: number;
}

export const lockIn = ({ locked, lockedUntil }: Stake): Note | undefined =>
  locked ? note('float.locked', { until: required(lockedUntil, 'the end of a lock-in') }) : undefined;

/** A stake counts once it reaches `from`, and goes on counting until it falls below `release`. */
export function block({ history, share }: Stake, from: number, release = from): Note | undefined {
  const held = history.reduce((counts, reported) => reported >= (counts ? release : from), false);
  if (!held) return undefined;
  return share >= from ? note('float.block', { from }) : note('float.formerBlock', { from, release });
}

export function floatFromHolders(
  security: Security,
  day: Day,
  { clause, restricts }: FloatDefinition,
): FloatFromHolders | undefined {
  const stakes = stakesOn(security, day).map((stake) => ({ ...stake, restricted: restricts(stake, day) }));
  if (stakes.length === 0) return undefined;
  const restricted = Decimal.sum(0, ...stakes.flatMap((stake) => (stake.restricted ? stake.share : [])));
  return { clause, stakes, freeFloat: Decimal.max(0, new Decimal(1).minus(restricted)).toNumber() };
}

/** A stated free float wins over the one that the holders give. */
export function freeFloatOf(security: Security, day: Day, definition: FloatDefinition): number | undefined {
  return security.fact('free_float', day) ?? floatFromHolders(security, day, definition)?.freeFloat;
}
