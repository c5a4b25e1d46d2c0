import type { IndexReview } from '../../analysis/review/review';
import type { DivisorEntry } from '../../engine/levels/index-record';
import type { ScreenStep } from '../../engine/trace';
import { tickersOf } from '../../market/basics/collections';
import type { Series } from '../../market/prices/series';
import type { Random } from '../../sample/random';
import { note } from '../../text/note';
import { basketOf, BN, CLOSE, INDEX, marketOf, reviewOf, stock, weekdays, type Tables } from '../classroom';
import { historyHolding } from '../scenes/levels';
import { withBuffer } from '../scenes/selection';
import { draw, exactly, shuffled, type Problem } from './problem';
import { cappedWeight, cappingFactor, floatFactor, newDivisor, stepIn, whoFails, whoIsChosen } from './questions';
import { descendingSizes, tickersFor } from './selection';

const SIZE = 6;
const CAP = 0.25;
const OLD_DIVISOR = 120;
const DAYS = weekdays('2025-07-31', '2025-08-04');

/** The divisor's entry when the new basket takes over from one of this market value. */
function takeOver(securities: NonNullable<Tables['securities']>, index: IndexReview, value: number): DivisorEntry {
  // One stock stands for the whole outgoing basket, whose figures the problem does not go into.
  const outgoing = stock('OLD', value / BN);
  const baskets = [
    { index: INDEX, date: DAYS[1]!, ticker: outgoing.ticker, capping_factor: 1 },
    ...index.members.map(({ ticker, shares, freeFloat, cappingFactor }) => ({
      index: INDEX,
      date: DAYS[2]!,
      ticker,
      shares,
      free_float: freeFloat,
      capping_factor: cappingFactor,
    })),
  ];
  const closes = (): Series => ({ close: new Float64Array(DAYS.length).fill(CLOSE) });
  const level = value / BN / OLD_DIVISOR;
  return historyHolding({ securities: [outgoing, ...securities], baskets }, DAYS, closes, level).log.at(-1)!;
}

/** A dozen stocks, from the screens to the divisor. */
export function review(random: Random): Problem {
  const ranked = tickersFor(random, 12);
  const sizes = descendingSizes(random, 12, 2000);
  sizes[0] = draw(random, 160_000, 240_000, 20_000);
  // Three fail a screen each. The largest never does, so that something is capped.
  const failing = shuffled(random, [2, 3, 4, 5, 6, 7, 8]).slice(0, 3);
  const faults = [
    { free_float: draw(random, 0.02, 0.035, 0.005) },
    { matched_value: draw(random, 22, 29) * BN },
    { net_profit: -draw(random, 10, 200, 10) * BN },
  ];
  const stocks = ranked.map((ticker, at) =>
    stock(ticker, sizes[at]!, {
      free_float: draw(random, 0.32, 0.58, 0.02),
      matched_value: draw(random, 30, 95, 5) * BN,
      net_profit: draw(random, 100, 900, 50) * BN,
      ...faults[failing.indexOf(at)],
    }),
  );
  const passing = ranked.filter((_, at) => !failing.includes(at));
  const members = [
    ...[0, 1, random.pick([2, 3]), random.pick([6, 7]), 8].map((at) => passing[at]!),
    ranked[failing[1]!]!,
  ];
  const securities = shuffled(random, stocks);
  const { index } = reviewOf(marketOf({ securities, baskets: basketOf(members) }), {
    ...withBuffer(2, SIZE),
    'weighting.stockCap': CAP,
    'vn30.groupCap': 1,
    'vn30.sectorCap': 1,
  });
  const tickers = tickersOf(securities);
  const smallest = index.members.at(-1)!.ticker;
  const entry = takeOver(securities, index, draw(random, 96_000, 156_000, 6000) * BN);
  const values = index.members.map(({ ticker, close, shares, freeFloat }) =>
    note('solution.floatValue', {
      ticker,
      size: (close * shares) / BN,
      factor: freeFloat,
      value: close * shares * freeFloat,
    }),
  );
  const counted = index.members.map(({ ticker, close, shares, freeFloat, cappingFactor: factor }) =>
    note('solution.countedValue', { ticker, value: close * shares * freeFloat * factor }),
  );
  const divisor = newDivisor(entry, [note('solution.newValue', { values: counted, total: entry.marketValue[1] })]);
  return {
    given: [
      note('given.reviewScreens', {
        float: stepIn<ScreenStep>(index, 'free-float').threshold,
        value: stepIn<ScreenStep>(index, 'matched-value').threshold,
      }),
      note('given.ranking'),
      stepIn(index, 'buffer').rule,
      stepIn(index, 'rounding').rule,
      note('given.reviewCap', { cap: CAP }),
      note('given.oldBasket', { value: entry.marketValue[0], divisor: OLD_DIVISOR }),
    ],
    table: {
      columns: [
        note('column.ticker'),
        note('review.wasMember'),
        note('given.marketCap'),
        note('measure.free_float'),
        note('measure.matched_value'),
        note('measure.net_profit'),
      ],
      rows: securities.map((row) => [
        row.ticker,
        note(members.includes(row.ticker) ? 'word.yes' : 'word.no'),
        exactly(row.avg_market_cap!, 'VND'),
        exactly(row.free_float!, 'ratio'),
        exactly(row.matched_value!, 'VND'),
        exactly(row.net_profit!, 'VND'),
      ]),
    },
    questions: [
      whoFails(index, tickers),
      whoIsChosen(index, tickers),
      floatFactor(index, ranked[0]!),
      cappedWeight(index, smallest, [note('solution.floatValues', { values })]),
      cappingFactor(index, ranked[0]!),
      // A factor rounded to four decimals, or not, moves the divisor's second decimal.
      { ...divisor, answer: { ...divisor.answer, tolerance: 0.03 } },
    ],
  };
}
