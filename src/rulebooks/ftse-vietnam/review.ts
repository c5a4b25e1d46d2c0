import { carriedTo, type StatedHolding } from '../../engine/basket';
import { quotient } from '../../engine/common-measures';
import { keptMembers, withLateChanges } from '../../engine/common-steps';
import type { ReviewContext, SelectedIndex, Selection } from '../../engine/rulebook';
import type { Pool } from '../../engine/trace';
import { note } from '../../messages/note';
import { selectAllShare } from './all-share';
import { ALL_SHARE, VIETNAM, type Values } from './parameters';
import { sittingOf, type Sitting } from './sitting';
import { selectVietnam } from './vietnam';
import { investability, weightingOf } from './weighting';

/** 4.2.2: a member keeps its count unless the true one has moved by more than 1%. */
function unchangedCounts(index: string, { market, dates, current, p }: Sitting): StatedHolding[] {
  const basket = current.get(index);
  return (basket ? carriedTo(market, basket, dates.capping) : []).flatMap(({ ticker, shares }) => {
    const actual = market.security(ticker).sharesOn(dates.capping);
    if (shares === undefined || actual === undefined) return [];
    // The changes that were too small to apply are in the market's count, but not in the basket's.
    return quotient(Math.abs(actual - shares), shares)! <= p.shares.atReview ? [{ ticker, shares }] : [];
  });
}

/** Section 5 */
export function select(context: ReviewContext, p: Values): Selection {
  const sitting = sittingOf(context, p);
  const { market, dates, measures, memory, previousBand } = sitting;
  const { allShare: screened, sized } = selectAllShare(sitting);
  const allShare = keptMembers(ALL_SHARE, context, { clause: '5.8.1', rule: note('ftse.members') }) ?? screened;
  const vietnam = selectVietnam(allShare, sized, sitting);

  const settled = (index: string, pool: Pool): SelectedIndex => ({
    ...withLateChanges(pool, index, context, {
      clause: '5.8.6',
      rule: note('ftse.lateChanges', { effective: dates.effective }),
      keepEntrants: true,
    }),
    weighting: weightingOf(index, p, previousBand),
    stated: unchangedCounts(index, sitting),
  });
  const [tradable, broad] = [settled(VIETNAM, vietnam), settled(ALL_SHARE, allShare)];

  const bandOf = investability(p, previousBand);
  for (const security of broad.tickers.map((ticker) => market.security(ticker))) {
    const band = bandOf(security, dates.capping)?.band;
    if (band !== undefined) memory.bands.set(security, band);
  }
  // 5.9.1: the index is only capped while every member has foreign room.
  const shut = p.screens.foreignRoom
    ? tradable.tickers.filter((ticker) => (measures.foreignRoom.of(ticker) ?? 1) <= p.foreign.minRoom)
    : [];
  return {
    indices: new Map([
      [VIETNAM, shut.length > 0 ? { ...tradable, weighting: broad.weighting } : tradable],
      [ALL_SHARE, broad],
    ]),
    statistics: [measures.tradedValue],
    window: measures.window,
    warnings: shut.length > 0 ? [note('ftse.notCapped', { tickers: shut })] : [],
  };
}
