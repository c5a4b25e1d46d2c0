import { historyOf, type Levels } from '../../analysis/performance/history';
import { trackingOf, type Tracking } from '../../analysis/what-if/comparison';
import { replay } from '../../engine/timeline/replay';
import { required } from '../../market/basics/collections';
import { earlier, later, type Period } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import type { Job } from '../core/job';
import type { ReviewRequest } from '../core/requests';
import type { Workbench } from '../core/workbench';
import type { Sides } from './what-if';

export interface OverlayView {
  sides: [Levels, Levels];
  tracking: Tracking;
  /** The later basket is held over days before it was known, since no prices follow it. */
  hindsight: boolean;
}

function fromHundred(levels: Float64Array): Float64Array {
  const first = required(levels[0], 'a first level');
  return levels.map((level) => (100 * level) / first);
}

/** A review's basket, held unchanged over a period. */
async function heldLevels(workbench: Workbench, side: ReviewRequest, period: Period, job: Job): Promise<Levels> {
  const runContext = workbench.runContext(side);
  const { market } = runContext;
  const { code: index, members } = workbench.indexReview(side);
  const countedOn = eveOf(workbench.review(side).dates.effective);
  const baskets = members.map(({ ticker, openingShares, freeFloat, cappingFactor }) => ({
    file: '',
    row: 0,
    index,
    date: market.calendar.shift(period.from, 1),
    ticker,
    shares: market.security(ticker).carry(openingShares, countedOn, period.from),
    free_float: freeFloat,
    capping_factor: cappingFactor,
  }));
  const holding = { ...runContext, market: market.withTables({ baskets }) };
  const replayed = await job.run(replay(holding, { ...period, baskets: 'published' }));
  const { days, price, totalReturn } = historyOf(holding, replayed, index);
  return { days, price: fromHundred(price), totalReturn: fromHundred(totalReturn) };
}

/** Two reviews under the same rules have the same history, so each basket is held unchanged, from when both were known. */
export async function overlayView(workbench: Workbench, sides: Sides, job: Job): Promise<OverlayView> {
  const { to } = workbench.planOf(sides[0]);
  const known = sides.map((side) => workbench.indexReview(side).weighedOn);
  const hindsight = known.reduce(later) >= to;
  const period = { from: earlier(known.reduce(hindsight ? earlier : later), to), to };
  const first = await heldLevels(workbench, sides[0], period, job);
  const second = await heldLevels(workbench, sides[1], period, job);
  return { sides: [first, second], tracking: trackingOf(first, second), hindsight };
}
