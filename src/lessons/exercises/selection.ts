import type { ScreenStep } from '../../engine/trace';
import { tickersOf } from '../../market/basics/collections';
import { shiftMonth } from '../../market/calendar/day';
import type { Random } from '../../sample/random';
import { note } from '../../text/note';
import { basketOf, BN, CAPPING_DAY, marketOf, reviewOf, stock, TICKERS, weekdays } from '../classroom';
import { matchedValueOf, withBuffer } from '../scenes/selection';
import { draw, exactly, shuffled, type Problem } from './problem';
import { stepIn, whoFails, whoIsChosen } from './questions';

export const tickersFor = (random: Random, count: number): string[] => shuffled(random, TICKERS).slice(0, count);

export function screens(random: Random): Problem {
  const tickers = tickersFor(random, 6);
  // One of each case: too few shares, too little value, a loss, exactly on the line, and two that are well clear.
  const cases = [
    { matched_volume: draw(random, 200_000, 295_000, 5000) },
    { matched_value: draw(random, 24, 29.5, 0.5) * BN },
    { net_profit: -draw(random, 10, 200, 10) * BN },
    { matched_value: 30 * BN },
    {},
    random.chance(0.5) ? { matched_volume: 300_000 } : { matched_value: draw(random, 10, 28) * BN },
  ];
  const securities = shuffled(random, cases).map((figures, at) =>
    stock(tickers[at]!, 20_000, {
      matched_volume: draw(random, 400_000, 2_000_000, 50_000),
      matched_value: draw(random, 32, 90) * BN,
      net_profit: draw(random, 100, 900, 10) * BN,
      ...figures,
    }),
  );
  const { index } = reviewOf(marketOf({ securities }));
  const [volume, value] = (['matched-volume', 'matched-value'] as const).map(
    (id) => stepIn<ScreenStep>(index, id).threshold,
  );
  return {
    given: [note('given.screens', { volume: volume!, value: value! })],
    table: {
      columns: [
        note('column.ticker'),
        note('measure.matched_volume'),
        note('measure.matched_value'),
        note('measure.net_profit'),
      ],
      rows: securities.map((row) => [
        row.ticker,
        exactly(row.matched_volume!, 'shares'),
        exactly(row.matched_value!, 'VND'),
        exactly(row.net_profit!, 'VND'),
      ]),
    },
    questions: [whoFails(index, tickers)],
  };
}

export function turnover(random: Random): Problem {
  const tickers = tickersFor(random, 4);
  // A newcomer and a member between the two lines, a member under both, and a newcomer over both.
  const cases = shuffled(random, [
    { member: false, ratio: draw(random, 42, 48, 2) },
    { member: true, ratio: draw(random, 40, 48, 2) },
    { member: true, ratio: draw(random, 30, 38, 2) },
    { member: false, ratio: draw(random, 50, 70, 2) },
  ]).map(({ member, ratio }, at) => {
    const size = draw(random, 20_000, 60_000, 10_000);
    const float = random.pick([0.25, 0.5]);
    const facts = { free_float: float, trading_value: size * float * ratio * 1e4 };
    return { member, row: stock(tickers[at]!, size, facts) };
  });
  const baskets = basketOf(cases.flatMap(({ member, row }) => (member ? row.ticker : [])));
  const { index } = reviewOf(marketOf({ securities: cases.map(({ row }) => row), baskets }), { 'vn30.size': 2 });
  const failing = whoFails(index, tickers, 'turnover');
  return {
    given: [stepIn(index, 'turnover').rule],
    table: {
      columns: [
        note('column.ticker'),
        note('review.wasMember'),
        note('measure.avg_market_cap'),
        note('measure.free_float'),
        note('measure.trading_value'),
      ],
      rows: cases.map(({ member, row }) => [
        row.ticker,
        note(member ? 'word.yes' : 'word.no'),
        exactly(row.avg_market_cap!, 'VND'),
        exactly(row.free_float!, 'ratio'),
        exactly(row.trading_value!, 'VND'),
      ]),
    },
    questions: [{ ...failing, solution: [note('solution.turnover'), ...failing.solution] }],
  };
}

/** April to June 2025 with only the first days of each month traded, so that the medians can be found by eye. */
function mediansOf(random: Random, counts: readonly number[]): Problem {
  const months = counts.map((count) =>
    shuffled(random, [draw(random, 200, 900, 50), ...Array.from({ length: count - 1 }, () => draw(random, 16, 44, 2))]),
  );
  const names = months.map((_, at) => shiftMonth('2025-07', at - months.length));
  const days = names.flatMap((month, at) => weekdays(`${month}-02`, `${month}-20`).slice(0, counts[at]));
  const found = matchedValueOf(
    [...days, CAPPING_DAY],
    Float64Array.from([...months.flat(), 0], (billions) => billions * BN),
    months.length,
  );
  const medians = found.months.map(({ month, value }, at) =>
    note(counts[at]! % 2 ? 'solution.oddMedian' : 'solution.evenMedian', {
      month,
      days: months[at]!.toSorted((a, b) => a - b).map(String),
      median: value,
    }),
  );
  const sum = found.months.map(({ value }) => value / BN).join(' + ');
  const several = months.length > 1;
  return {
    given: [note(several ? 'given.meanOfMedians' : 'given.median')],
    table: {
      columns: [note('stock.month'), note('given.sessions')],
      rows: months.map((values, at) => [note('given.month', { month: names[at]! }), values.join('; ')]),
    },
    questions: [
      {
        asks: note(several ? 'ask.meanOfMedians' : 'ask.median'),
        answer: { figure: { value: found.value, unit: 'VND' }, tolerance: 0.06 * BN },
        solution: several
          ? [...medians, note('solution.mean', { sum, count: months.length, mean: found.value })]
          : medians,
      },
    ],
  };
}

export const median = (random: Random): Problem => mediansOf(random, [7]);
export const meanOfMedians = (random: Random): Problem => mediansOf(random, shuffled(random, [5, 5, 6]));

/** Sizes in VND bn, largest first, none alike. */
export function descendingSizes(random: Random, count: number, step: number): number[] {
  let size = 2 * step;
  return Array.from({ length: count }, () => (size += draw(random, step, 3 * step, step))).reverse();
}

export function buffer(random: Random): Problem {
  const ranked = tickersFor(random, 10);
  const sizes = descendingSizes(random, 10, 4000);
  // Three of the top four, a member low in the buffer, one beyond it, and one that may be on either side.
  const ranks = [...shuffled(random, [1, 2, 3, 4]).slice(1), random.pick([7, 8]), 10, random.pick([6, 9])];
  const members = ranks.map((rank) => ranked[rank - 1]!);
  const securities = shuffled(
    random,
    ranked.map((ticker, at) => stock(ticker, sizes[at]!)),
  );
  const { index } = reviewOf(marketOf({ securities, baskets: basketOf(members) }), withBuffer(2));
  return {
    given: [note('given.ranking'), stepIn(index, 'buffer').rule],
    table: {
      columns: [note('column.ticker'), note('review.wasMember'), note('measure.avg_market_cap')],
      rows: securities.map(({ ticker, avg_market_cap }) => [
        ticker,
        note(members.includes(ticker) ? 'word.yes' : 'word.no'),
        exactly(avg_market_cap!, 'VND'),
      ]),
    },
    questions: [whoIsChosen(index, tickersOf(securities))],
  };
}
