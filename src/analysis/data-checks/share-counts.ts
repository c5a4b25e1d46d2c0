import { originOfFact } from '../../import/origins';
import { addDays, FAR_AHEAD } from '../../market/calendar/day';
import type { FindingRow } from '../../market/schema/finding';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';

/** No listed company is worth less or more, in VND. */
const PLAUSIBLE_CAP = { least: 1e9, most: 2e16 };
/** Successive counts this far apart, after the events, differ in unit. */
const COUNT_JUMP = 50;

/** Share counts that are off by orders of magnitude, among these stocks or all. */
export function oddCounts(market: Market, among?: ReadonlySet<Security>): (FindingRow & { ticker: string })[] {
  return market.tables.securities.flatMap((row) => {
    const { ticker, shares, date } = row;
    const security = market.security(ticker);
    if (!shares || among?.has(security) === false) return [];
    const day = date ?? market.calendar.last ?? FAR_AHEAD;
    const cap = shares * (security.closeOn(day) ?? NaN);
    const before = security.carry(security.sharesOn(addDays(day, -1)) ?? shares, addDays(day, -1), day);
    let detail: Note | undefined;
    if (cap < PLAUSIBLE_CAP.least || cap > PLAUSIBLE_CAP.most) detail = note('health.oddCap', { ticker, shares, cap });
    else if (Math.max(shares / before, before / shares) >= COUNT_JUMP)
      detail = note('health.countJump', { ticker, shares, before });
    return detail ? [{ ticker, spot: originOfFact(row, 'shares'), detail, reach: { tickers: [ticker], size: 1 } }] : [];
  });
}
