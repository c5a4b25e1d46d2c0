import Decimal from 'decimal.js';
import { byDate, cached, compareText, groupBy } from '../basics/collections';
import { LONG_AGO, type Day } from '../calendar/day';
import { itemAt } from '../../text/required';
import type { Security } from './security';
import type { HolderType } from '../schema/tables';

/** One holder's stake on a day. */
export interface Stake {
  holder: string;
  type: HolderType;
  /** Of the outstanding shares. */
  share: number;
  /** Its share at each report so far, oldest first. */
  history: number[];
  /** The last day of a lock-in, if one was ever given. */
  lockedUntil?: Day;
  locked: boolean;
}

const DAYS_KEPT = 8;
const stakesByDay = new WeakMap<Security, Map<Day, readonly Stake[]>>();

/** Each holder's latest report up to a day, largest first. */
export function stakesOn(security: Security, day: Day): readonly Stake[] {
  if (security.holdings.length === 0) return [];
  const kept = cached(stakesByDay, security, () => new Map());
  // A review asks about a few days many times over, and a history may ask about every day once.
  if (kept.size > DAYS_KEPT) kept.clear();
  return cached(kept, day, () => readStakes(security, day));
}

function readStakes(security: Security, day: Day): Stake[] {
  const reports = security.holdings
    .map((row) => ({ ...row, date: row.date ?? LONG_AGO }))
    .filter(({ date }) => date <= day);
  const stakes = [...groupBy(reports.sort(byDate), (row) => row.holder)].flatMap(([holder, ofHolder]): Stake[] => {
    const history = ofHolder.flatMap(({ percent, shares = 0, date }) => {
      // Like an undated share count, an undated holding is that of the last day with prices.
      const outstanding = security.sharesOn(date || (security.calendar.last ?? day));
      return percent ?? (outstanding ? new Decimal(shares).div(outstanding).toNumber() : []);
    });
    const { holder_type: type, locked_until: lockedUntil } = itemAt(ofHolder, ofHolder.length - 1);
    const share = history.at(-1);
    return share === undefined
      ? []
      : [{ holder, type, share, history, lockedUntil, locked: (lockedUntil ?? LONG_AGO) >= day }];
  });
  return stakes.sort((a, b) => b.share - a.share || compareText(a.holder, b.holder));
}
