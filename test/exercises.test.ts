import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { problemOf } from '../src/lessons/exercises';
import { LESSONS } from '../src/lessons/syllabus';
import { say } from '../src/text/say';

const BN = 1e9;
const SEEDS = [...Array.from({ length: 40 }, (_, at) => at + 1), 4711, 99_999];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const plain = (cell) => (cell.code ? say(cell) : (cell.value ?? cell));

function median(text) {
  const days = text
    .split('; ')
    .map(Number)
    .sort((a, b) => a - b);
  return (BN * (days[Math.floor((days.length - 1) / 2)] + days[Math.floor(days.length / 2)])) / 2;
}

function band(float) {
  const step = float <= 0.15 ? 10 : 50;
  return (Math.ceil(Math.round(float * 1000) / step) * step) / 1000;
}

/** Six places, from rows of ticker, membership and size. */
function chosen(rows) {
  const ranked = rows.toSorted((a, b) => b[2] - a[2]);
  const zone = ranked.slice(4, 8);
  return [...ranked.slice(0, 4), ...['Yes', 'No'].flatMap((was) => zone.filter((row) => row[1] === was))].slice(0, 6);
}

function capped(values, cap, held = []) {
  const each = (1 - cap * held.length) / sum(values.filter((_, at) => !held.includes(at)));
  const over = [...values.keys()].filter((at) => !held.includes(at) && values[at] * each > cap);
  if (over.length > 0) return capped(values, cap, [...held, ...over]);
  const weights = values.map((value, at) => (held.includes(at) ? cap : value * each));
  return { weights, factors: weights.map((weight, at) => weight / values[at] / each) };
}

const tickers = (rows) => rows.map(([ticker]) => ticker);
const worth = (rows) => sum(rows.map(([, close, shares]) => close * shares));

// Each problem as a learner would work it, from the sheet alone.
const BY_HAND = {
  screens: (rows) => [
    tickers(rows.filter(([, volume, value, profit]) => volume < 3e5 || value < 30 * BN || profit < 0)),
  ],
  turnover: (rows) => [
    tickers(rows.filter(([, was, size, float, value]) => value * 1e4 < size * float * (was === 'Yes' ? 4 : 5))),
  ],
  median: (rows) => [median(rows[0][1])],
  meanOfMedians: (rows) => [sum(rows.map(([, days]) => median(days))) / 3],
  buffer: (rows) => [tickers(chosen(rows))],
  bands: (rows) => rows.map(([, float]) => band(float)),
  holders(rows) {
    const locked = rows.filter(([who, stake]) => /State|Insider/.test(who) || (stake >= 0.05 && who !== 'Fund'));
    const float = 1 - sum(locked.map(([, stake]) => stake));
    return [float, band(float)];
  },
  stockCap(rows, { cap }) {
    const { weights, factors } = capped(
      rows.map(([, value]) => value),
      cap,
    );
    return [weights.at(-1), factors[0]];
  },
  groupCap(rows, { cap }) {
    const [group, rest] = [rows.slice(0, 2), rows.slice(2)].map((own) => sum(own.map(([, value]) => value)));
    return [((1 - cap) * rows.at(-1)[1]) / rest, (cap * rest) / ((1 - cap) * group)];
  },
  rights: (rows, { held, price }) => [
    (held * rows[0][1] + price) / (held + 1),
    (worth(rows) + (rows[0][2] / held) * price) / 1000 / BN,
  ],
  specialDividend: (rows, { amount }) => [(worth(rows) - rows[0][2] * amount) / 1000 / BN],
  totalReturn: (rows, { amount }) => [1000 * (1 - (rows[0][2] * amount) / worth(rows)), 1000],
  review(rows, { cap, value: outgoing, divisor }) {
    const failing = rows.filter(([, , , float, traded, profit]) => float < 0.1 || traded < 30 * BN || profit < 0);
    const basket = chosen(rows.filter((row) => !failing.includes(row)));
    const values = basket.map(([, , size, float]) => size * band(float));
    const { weights, factors } = capped(values, cap);
    const incoming = sum(values.map((own, at) => own * factors[at]));
    const rest = [band(basket[0][3]), Math.min(...weights), factors[0], (divisor * incoming) / outgoing];
    return [tickers(failing), tickers(basket), ...rest];
  },
};

const IDS = LESSONS.flatMap(({ problems }) => problems);
const answersOf = ({ questions }) => questions.map(({ answer }) => answer.tickers?.toSorted() ?? answer.figure.value);

test.each(IDS)('the engine accepts the answers to %s that are worked out by hand', (id) => {
  const wrong = SEEDS.flatMap((seed) => {
    const { given, table, questions } = problemOf(id, seed);
    const mine = BY_HAND[id](
      table.rows.map((cells) => cells.map(plain)),
      Object.assign({}, ...given.map(({ values }) => values)),
    );
    return questions.flatMap(({ answer }, at) => {
      const right = answer.tickers
        ? answer.tickers.toSorted().join() === mine[at].sort().join()
        : Math.abs(answer.figure.value - mine[at]) <= answer.tolerance / 2;
      return right ? [] : { seed, at, mine: mine[at], answer };
    });
  });
  expect(wrong).toEqual([]);
});

test.each(IDS)('%s differs from set to set, and its words are whole', (id) => {
  const problems = SEEDS.map((seed) => problemOf(id, seed));
  expect(new Set(problems.map((problem) => JSON.stringify(answersOf(problem)))).size).toBeGreaterThan(7);
  const words = problems.flatMap(({ given, questions }) => [
    ...given,
    ...questions.flatMap(({ solution }) => solution),
  ]);
  expect(words.map(say).filter((text) => /NaN|undefined|[{}]/.test(text))).toEqual([]);
});

test('the cap that takes two rounds always does, and the whole review always caps', () => {
  const rounds = (id, at) =>
    SEEDS.map(
      (seed) => problemOf(id, seed).questions[at].solution.filter(({ code }) => code === 'solution.iteration').length,
    );
  expect(new Set(rounds('stockCap', 0))).toEqual(new Set([2]));
  expect(Math.min(...rounds('groupCap', 0), ...rounds('review', 3))).toBe(1);
});

// Classes hold links and printed sheets. Never update this digest: give a changed problem a new id.
test('a set keeps its figures from release to release', () => {
  const figures = IDS.slice(0, 13).map((id) => {
    const problem = problemOf(id, 4711);
    return [
      problem.table.rows.map((cells) => cells.map((cell) => cell.value ?? cell.code ?? cell)),
      answersOf(problem).map((own) => own.toPrecision?.(8) ?? own),
    ];
  });
  expect(createHash('sha256').update(JSON.stringify(figures)).digest('hex').slice(0, 16)).toBe('17ee38b0fd5a9556');
});
