import fc from 'fast-check';
import { weightsOn } from '../../src/analysis/review/weights';
import { compareText } from '../../src/market/basics/collections';
import { Refusal } from '../../src/text/note';
import { define } from '../defined/definitions';
import { range, replayOf, reviewOf, runContextOf } from '../markets';
import { DAYS, eventfulMarket, FAMILIES } from './eventful-market';
import { definedMarket } from './random-definition';

const of = fc.constantFrom;

/** A stock has an ex-date, and from that day its rows have volume 0 and repeat its last close, or are missing. */
const halts = fc.uniqueArray(
  fc.record({
    ticker: of(...range(1, 22)),
    at: fc.integer({ min: 2, max: DAYS.length - 1 }),
    lasts: of(0, 3, 30),
    hasRows: fc.boolean(),
    event: of(
      { type: 'cash_dividend', amount: 2600 },
      { type: 'stock_dividend', held: 5, received: 1 },
      { type: 'rights', held: 3, received: 1, price: 1000, issued: '2025-09-23' },
    ),
  }),
  { maxLength: 3, selector: ({ ticker }) => ticker },
);

function withHalt(tables, { ticker, at, lasts, hasRows, event }) {
  const date = DAYS[at];
  const last = tables.prices.findLast((row) => row.ticker === ticker && row.date < date);
  const isHalted = (row) => row.ticker === ticker && row.date >= date && row.date < (DAYS[at + lasts] ?? '9999');
  const idle = (row) => (hasRows ? { ...row, close: last.close, volume: 0, repeats: last.date } : []);
  return {
    ...tables,
    events: [...tables.events, { ...event, ticker, date }],
    prices: tables.prices.flatMap((row) => (isHalted(row) ? idle(row) : row)),
  };
}

const withHalts = (markets) =>
  fc.tuple(markets, halts).map(([drawn, some]) => ({ ...drawn, tables: some.reduce(withHalt, drawn.tables) }));

/** Eventful markets for each rulebook, and for random definitions that are based on one of `bases`. */
export const marketsByRulebook = (bases = FAMILIES.map(({ id }) => id)) => [
  ...FAMILIES.map((family) => ({
    id: family.id,
    markets: withHalts(eventfulMarket(family)).map((drawn) => ({
      ...drawn,
      rulebook: family.id,
      overrides: family.overrides,
    })),
  })),
  {
    id: 'definitions',
    markets: fc.tuple(withHalts(definedMarket()), of(...bases)).map(([drawn, basedOn]) => ({
      ...drawn,
      rulebook: define({ reviews: [1, 7], updates: [4, 10], basedOn, ...structuredClone(drawn.parts) }),
    })),
  },
];

function unlessRefused(ask) {
  try {
    return ask();
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.problems.map(({ code }) => code).join() };
    throw error;
  }
}

/** A review, a history and a day's weights, as figures by name. `nameOf` undoes a change of ticker. */
export function answersOf(market, { rulebook, overrides, month, from, effective }, nameOf = (ticker) => ticker) {
  const weightsIn = (subject, members) => members.map(({ ticker, weight }) => [`${subject} ${nameOf(ticker)}`, weight]);
  const review = () =>
    reviewOf(market, month, rulebook, overrides).indices.flatMap(({ code, members, reserve }) => [
      ...weightsIn(`review ${code}`, members),
      [`reserves ${code}`, reserve.map(nameOf).join()],
    ]);
  const history = () => {
    const { days, indices } = replayOf(market, { from, to: effective, start: 'basket' }, rulebook, overrides);
    return [...indices].flatMap(([code, { price, totalReturn }]) => [
      ...days.map((day, at) => [`level ${code} ${day}`, price[at]]),
      [`total return ${code}`, totalReturn.at(-1)],
    ]);
  };
  const weights = () =>
    weightsIn('weights', weightsOn(runContextOf(market, rulebook, overrides), stated, effective).members);
  const stated = market.tables.baskets.map(({ index }) => index).sort(compareText)[0];
  return new Map(
    Object.entries({ review, history, weights }).flatMap(([name, ask]) => {
      const answer = unlessRefused(ask);
      return answer.refused ? [[name, answer.refused]] : answer;
    }),
  );
}

/** Counts are rounded to whole shares, which may tip a capping factor's last decimal. */
const TOLERANCE = 1e-6;

/** The first few figures that differ. */
export function differences(actual, expected) {
  const agree = (a, b) => Object.is(a, b) || Math.abs(a - b) <= TOLERANCE * Math.abs(b);
  return [...new Set([...actual.keys(), ...expected.keys()])]
    .filter((name) => !agree(actual.get(name), expected.get(name)))
    .map((name) => `${name}: ${actual.get(name)}, not ${expected.get(name)}`)
    .slice(0, 5);
}
