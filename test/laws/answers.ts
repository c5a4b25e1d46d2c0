import fc from 'fast-check';
import { expect } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { Refusal } from '../../src/text/note';
import { define } from '../defined/definitions';
import { replayOf, reviewOf, runContextOf } from '../markets';
import { eventfulMarket, FAMILIES } from './eventful-market';
import { definedMarket } from './random-definition';

/** Eventful markets for each rulebook, and for random definitions that are based on one of `bases`. */
export const marketsByRulebook = (bases = FAMILIES.map(({ id }) => id)) => [
  ...FAMILIES.map((family) => ({
    id: family.id,
    markets: eventfulMarket(family).map((drawn) => ({ ...drawn, rulebook: family.id, overrides: family.overrides })),
  })),
  {
    id: 'definitions',
    markets: fc.tuple(definedMarket(), fc.constantFrom(...bases)).map(([drawn, basedOn]) => ({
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
  const stated = market.tables.baskets.map(({ index }) => index).sort()[0];
  return new Map(
    Object.entries({ review, history, weights }).flatMap(([name, ask]) => {
      const answer = unlessRefused(ask);
      return answer.refused ? [[name, answer.refused]] : answer;
    }),
  );
}

/** Counts are rounded to whole shares, which may tip a capping factor's last decimal. */
const TOLERANCE = 1e-6;

export function expectSameAnswers(actual, expected) {
  const agree = (a, b) => Object.is(a, b) || Math.abs(a - b) <= TOLERANCE * Math.abs(b);
  const differences = [...new Set([...actual.keys(), ...expected.keys()])]
    .filter((name) => !agree(actual.get(name), expected.get(name)))
    .map((name) => `${name}: ${actual.get(name)}, not ${expected.get(name)}`);
  expect(differences.slice(0, 5)).toEqual([]);
}
