import Decimal from 'decimal.js';
import { carriedTo, membersOf } from '../../engine/basket';
import { keptMembers, withLateChanges } from '../../engine/selection/common-steps';
import { decided } from '../../engine/timeline/decisions';
import type { Measure } from '../../engine/selection/measure';
import { buffer, rank, type Ranked } from '../../engine/selection/ranking';
import type { ReviewContext, SelectedIndex, Selection } from '../../engine/rulebook';
import type { Pool } from '../../engine/trace';
import { note } from '../../text/note';
import { ledByWomen, sittingOf, tradable, type Sitting } from './eligibility';
import { BENCHMARK, TOP_10, TOP_25, type Values } from './parameters';
import { weightingOf } from './weighting';

/** The overview ranks by size and by turnover without saying how: here, by the sum of the two ranks. */
function ranked(pool: Pool, { measures, p }: Sitting): Ranked {
  const bySize = rank(pool, {
    id: 'largest',
    clause: 'Overview',
    rule: note('vnx.bySize'),
    by: [measures.investableCap],
  });
  if (!p.top.rankByTradingToo) return bySize;
  const byTrading = rank(bySize, {
    id: 'most-traded',
    clause: 'Overview',
    rule: note('vnx.byTrading'),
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
    id: 'ranking',
    clause: 'Overview',
    rule: note('vnx.byBoth'),
    by: [rankSum, measures.investableCap],
  });
}

/** 4.1: an outsider enters strictly inside 90% of the size, and a member leaves beyond 110%. */
function top(index: string, size: number, list: Ranked, { previous, p }: Sitting): Pool {
  const margin = new Decimal(size).times(p.top.stability);
  const zones = {
    size,
    certain: Math.max(0, margin.neg().plus(size).ceil().toNumber() - 1),
    last: margin.plus(size).floor().toNumber(),
  };
  return buffer(list, {
    id: 'buffer',
    clause: '4.1',
    rule: note('vnx.buffer', zones),
    ...zones,
    favour: membersOf(previous.get(index)),
  });
}

/** Section 4. June and December renew only the share counts (4.2). */
export function select(context: ReviewContext, p: Values): Selection {
  const sitting = sittingOf(context, p);
  const { market, dates, measures } = sitting;
  const kept = (index: string): Pool | undefined =>
    keptMembers(index, context, { clause: '4.2', rule: note('vnx.members') });
  const ceoOn = (ticker: string, day: string): string | undefined => market.security(ticker).fact('woman_ceo', day);
  const late = {
    clause: '6.1',
    rule: note('vnx.lateChanges', { effective: dates.effective }),
    unfit: (ticker: string) =>
      context.kind === 'update' && ceoOn(ticker, dates.effective) === 'no' ? note('vnx.notAWoman') : undefined,
  };
  const { tickers, steps } = decided(ledByWomen(sitting), [BENCHMARK], sitting);
  const everyone = { tickers, steps };
  const candidates = tradable(everyone, sitting);

  const blueChips = (index: string, size: number): SelectedIndex => {
    const members = kept(index);
    const selected = withLateChanges(
      members ?? top(index, size, ranked(decided(candidates, [index], sitting), sitting), sitting),
      index,
      context,
      late,
    );
    const basket = members && context.complete(index, 'current');
    if (!basket) return selected;
    const stated = carriedTo(market, basket, dates.capping).map((holding) => ({
      ...holding,
      shares: market.security(holding.ticker).sharesOn(dates.capping) ?? holding.shares,
    }));
    return {
      ...selected,
      stated,
      weighting: p.weighting.capQuarterly ? undefined : { float: weightingOf(index, p).float, keepFactors: true },
    };
  };
  const benchmark = withLateChanges(kept(BENCHMARK) ?? everyone, BENCHMARK, context, {
    ...late,
    keeps: (ticker) => ceoOn(ticker, dates.effective) === 'yes',
  });

  return {
    indices: new Map([
      [TOP_25, blueChips(TOP_25, p.top.wideSize)],
      [TOP_10, blueChips(TOP_10, p.top.narrowSize)],
      [BENCHMARK, benchmark],
    ]),
    statistics: [measures.averageMarketCap, measures.meanTradingValue, measures.quotation, measures.velocity],
    window: measures.window,
    warnings: [],
  };
}
