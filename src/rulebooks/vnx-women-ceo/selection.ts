import Decimal from 'decimal.js';
import type { IndexRule, ReviewContext, Selection, WeighingContext, WeighingPlan } from '../../engine/review-rules';
import { buffer, rank, type Ranked } from '../../engine/selection/ranking';
import { stepOf } from '../../engine/step-descriptor';
import type { Measure, Pool } from '../../engine/trace';
import { required } from '../../market/basics/collections';
import { note } from '../../text/note';
import { ledByWomen, tradable } from './eligibility';
import { contextOf, type Context } from './measures';
import { BENCHMARK, TOP_10, TOP_25, type Values } from './parameters';
import { STEPS } from './steps';
import { weightingOf } from './weighting';

/** The overview ranks by size and by turnover without saying how: here, by the sum of the two ranks. */
function ranked(pool: Pool, { measures, p }: Context): Ranked {
  const bySize = rank(pool, {
    ...stepOf(STEPS.bySize, p),
    by: [measures.investableCap],
  });
  if (!p.top.rankByTradingToo) return bySize;
  const byTrading = rank(bySize, {
    ...stepOf(STEPS.byTrading, p),
    by: [measures.meanTradingValue],
  });
  const rankSum: Measure = {
    measure: 'rank_sum',
    unit: 'count',
    needs: 'value',
    ascending: true,
    of: (ticker) => bySize.tickers.indexOf(ticker) + byTrading.tickers.indexOf(ticker) + 2,
  };
  return rank(byTrading, {
    ...stepOf(STEPS.byBoth, p),
    by: [rankSum, measures.investableCap],
  });
}

/** 4.1: an outsider enters strictly inside 90% of the size, and a member leaves beyond 110%. */
function top(index: string, size: number, list: Ranked, { previousMembers, p }: Context): Pool {
  const margin = new Decimal(size).times(p.top.stability);
  const zones = {
    size,
    certain: Math.max(0, margin.neg().plus(size).ceil().toNumber() - 1),
    last: margin.plus(size).floor().toNumber(),
  };
  return buffer(list, {
    ...stepOf(STEPS.buffer, p, zones),
    ...zones,
    favour: previousMembers(index),
  });
}

/** 4.3: a review takes the floats of its data date. June and December renew only the share counts (4.2). */
export function weighingOf(index: string, { kind, dates, current }: WeighingContext, p: Values): WeighingPlan {
  const members = kind === 'update' && current.get(index)?.members;
  if (!members) return { floats: dates.data };
  const { float, capping } = weightingOf(index, p);
  return {
    floats: dates.data,
    stated: (security) => (members.has(security) ? { ...members.get(security), shares: undefined } : undefined),
    weighting: { float, capping: p.weighting.capQuarterly ? capping : undefined },
  };
}

/** Section 4 */
export function select(review: ReviewContext, p: Values): Selection {
  const context = contextOf(review, p);
  const { dates, measures } = context;
  const blueChips = (index: string, size: number): IndexRule => ({
    index,
    candidates: (membersOf) => tradable(required(membersOf(BENCHMARK), 'the benchmark'), context),
    choose: (candidates) => top(index, size, ranked(candidates, context), context),
  });
  return {
    indices: [
      { index: BENCHMARK, candidates: () => ledByWomen(context) },
      blueChips(TOP_25, p.top.wideSize),
      blueChips(TOP_10, p.top.narrowSize),
    ],
    headings: {
      members: { clause: '4.2', rule: note('vnx.members') },
      lateChanges: { clause: '6.1', rule: note('vnx.lateChanges', { effective: dates.effective }) },
    },
    finish: (settled) => ({
      indices: new Map(
        [...settled].map(([index, pool]) => [
          index,
          index === BENCHMARK ? pool : { ...pool, ...weighingOf(index, context, p) },
        ]),
      ),
    }),
    statistics: [measures.averageMarketCap, measures.meanTradingValue, measures.quotation, measures.velocity],
    window: measures.window,
  };
}
