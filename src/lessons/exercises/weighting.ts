import { floatView } from '../../analysis/review/float-view';
import type { Random } from '../../sample/random';
import { note } from '../../text/note';
import { BN, CAPPING_DAY, classroomContext, INDEX, marketOf, reviewOf, stock } from '../classroom';
import { draw, exactly, shuffled, type Problem } from './problem';
import { cappedWeight, cappingFactor, floatFactor, stepIn } from './questions';
import { tickersFor } from './selection';

export function bands(random: Random): Problem {
  const tickers = tickersFor(random, 3);
  const floats = shuffled(random, [
    draw(random, 0.102, 0.142, 0.01),
    draw(random, 0.2, 0.8, 0.05),
    draw(random, 0.151, 0.901, 0.05),
  ]);
  const { index } = reviewOf(
    marketOf({ securities: tickers.map((ticker, at) => stock(ticker, 20_000, { free_float: floats[at] })) }),
  );
  return {
    given: [stepIn(index, 'rounding').rule],
    table: {
      columns: [note('column.ticker'), note('measure.free_float')],
      rows: tickers.map((ticker, at) => [ticker, exactly(floats[at]!, 'ratio')]),
    },
    questions: tickers.map((ticker) => floatFactor(index, ticker)),
  };
}

export function holders(random: Random): Problem {
  const stakes = shuffled(random, [
    ['government', draw(random, 0.11, 0.36, 0.01)],
    ['insider', draw(random, 0.015, 0.045, 0.01)],
    ['company', draw(random, 0.05, 0.12, 0.01)],
    ['individual', draw(random, 0.02, 0.035, 0.005)],
    ['fund', draw(random, 0.06, 0.14, 0.01)],
  ] as const);
  const market = marketOf({
    securities: [stock('CAM', 50_000, { free_float: undefined })],
    holdings: stakes.map(([type, percent]) => ({ ticker: 'CAM', holder: type, holder_type: type, percent })),
  });
  const float = floatView(classroomContext(market), INDEX, 'CAM', CAPPING_DAY)!;
  const way = float.stakes.map(({ type, share, restricted }) => {
    const said = { holder: note(`holder.${type}`), share };
    return restricted ? note('solution.restricted', { ...said, why: restricted }) : note('solution.free', said);
  });
  const { index } = reviewOf(market);
  return {
    given: [note('given.holders'), stepIn(index, 'rounding').rule],
    table: {
      columns: [note('given.holder'), note('given.stake')],
      rows: stakes.map(([type, percent]) => [note(`holder.${type}`), exactly(percent, 'ratio')]),
    },
    questions: [
      {
        asks: note('ask.freeFloat'),
        answer: { figure: exactly(float.freeFloat, 'ratio'), tolerance: 1e-9 },
        solution: [...way, note('solution.freeFloat', { held: 1 - float.freeFloat, float: float.freeFloat })],
      },
      floatFactor(index, 'CAM'),
    ],
  };
}

/** The first two sizes are of one group, if `groupCap` is given. The question is about the last stock. */
function capping(random: Random, sizes: readonly number[], stockCap: number, groupCap?: number): Problem {
  const tickers = tickersFor(random, sizes.length);
  const group = (at: number): string | undefined => (groupCap && at < 2 ? tickers[0] : undefined);
  const securities = tickers.map((ticker, at) => stock(ticker, sizes[at]!, { group: group(at) }));
  const { index } = reviewOf(marketOf({ securities }), {
    'weighting.stockCap': stockCap,
    'vn30.groupCap': groupCap ?? 1,
    'vn30.sectorCap': 1,
  });
  return {
    given: [
      groupCap
        ? note('given.groupCap', { one: tickers[0]!, other: tickers[1]!, cap: groupCap })
        : note('given.stockCap', { cap: stockCap }),
    ],
    table: {
      columns: [note('column.ticker'), note('measure.float_market_cap')],
      rows: tickers.map((ticker, at) => [ticker, exactly(sizes[at]! * BN, 'VND')]),
    },
    questions: [cappedWeight(index, tickers.at(-1)!), cappingFactor(index, tickers[0]!)],
  };
}

const smallStocks = (random: Random, count: number): number[] =>
  Array.from({ length: count }, () => draw(random, 8000, 12_000, 1000));

/** The second stock is under the cap until it takes its share of the first one's excess. */
export const stockCap = (random: Random): Problem =>
  capping(
    random,
    [draw(random, 60_000, 90_000, 5000), draw(random, 30_000, 35_000, 1000), ...smallStocks(random, 3)],
    0.3,
  );

export const groupCap = (random: Random): Problem =>
  capping(
    random,
    [draw(random, 26_000, 34_000, 2000), draw(random, 12_000, 20_000, 2000), ...smallStocks(random, 4)],
    1,
    0.4,
  );
