import Decimal from 'decimal.js';
import { byDate, cached, compareText, groupBy } from '../basics/collections';
import { later, LONG_AGO, type Day } from '../calendar/day';
import { itemAt } from '../../text/required';
import { eveOf, type Security } from './security';
import type { HolderType, Row } from '../schema/tables';

/** One holder's stake on a day. */
export interface Stake {
  holder: string;
  type: HolderType;
  /** Of the outstanding shares. */
  share: number;
  /** Its share at each report so far, and as diluted since, oldest first. */
  history: number[];
  /** The last day of a lock-in, if one was ever given. */
  lockedUntil?: Day;
  locked: boolean;
}

type Report = Row<'holdings'> & { date: Day };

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

/** Enough to tell one share in any count, and few enough that carrying both through a ratio leaves their quotient as it was. */
const DIGITS = 12;

/** What a report comes to on a day. One in shares follows splits and the like, and is set against that day's count. */
function shareOn(security: Security, { percent, shares = 0, date }: Report, day: Day): number | undefined {
  if (percent !== undefined) return percent;
  const outstanding = security.sharesOn(day);
  if (!outstanding) return undefined;
  // Like an undated share count, an undated holding is that of the last day with prices.
  const held = security.carryHolding(shares, date || (security.calendar.last ?? LONG_AGO), day);
  return new Decimal(held).div(outstanding).toSignificantDigits(DIGITS).toNumber();
}

/** A holder's share at each report and, where new shares have diluted it since, on the last day of that report. */
function historyOf(security: Security, reports: readonly Report[], day: Day): number[] {
  return reports.flatMap((report, at) => {
    const next = reports[at + 1];
    const lastDay = next?.date ? later(report.date, eveOf(next.date)) : day;
    const shares = [report.date || lastDay, lastDay].flatMap((on) => shareOn(security, report, on) ?? []);
    return [...new Set(shares)];
  });
}

function readStakes(security: Security, day: Day): Stake[] {
  const reports = security.holdings
    .map((row) => ({ ...row, date: row.date ?? LONG_AGO }))
    .filter(({ date }) => date <= day);
  const stakes = [...groupBy(reports.sort(byDate), (row) => row.holder)].flatMap(([holder, ofHolder]): Stake[] => {
    const history = historyOf(security, ofHolder, day);
    const { holder_type: type, locked_until: lockedUntil } = itemAt(ofHolder, ofHolder.length - 1);
    const share = history.at(-1);
    return share === undefined
      ? []
      : [{ holder, type, share, history, lockedUntil, locked: (lockedUntil ?? LONG_AGO) >= day }];
  });
  return stakes.sort((a, b) => b.share - a.share || compareText(a.holder, b.holder));
}
