// FTSE 3.2.3 and 5.7.1, HNX V.2.d, and VNX 4.3 and 6.3 act only where a fact and an event share a day.
import { describe, expect, test } from 'vitest';
import { marketOf, reviewOf, runOf } from '../markets';
import { FAMILIES } from './eventful-market';
import { factsWithEvents } from './facts-with-events';
import { forAll } from './for-all';
import { wholeFamily } from './stating';

const RUNS = 12;
const familyOf = (id) => FAMILIES.find((family) => family.id === id);
const FTSE = familyOf('ftse-vietnam-2011');
const HNX_TODAY = {
  ...familyOf('hnx30-2012'),
  id: 'hnx30',
  reviews: [
    ['2025-04', '2025-03-31', '2025-05-01'],
    ['2025-07', '2025-06-30', '2025-08-01'],
  ],
};
const historyOf = ({ tables, from, effective }, { id, overrides }) =>
  runOf(marketOf(tables), { from, to: effective, start: 'basket' }, id, overrides);

describe.each([HNX_TODAY, familyOf('hnx30-2012'), FTSE, familyOf('vnx-women-ceo')])('$id', (family) => {
  test('no such fact moves a level', () => {
    const staysLevel = (drawn) => {
      const levels = [...historyOf(drawn, family).indices.values()].flatMap(({ price }) => [...price]);
      expect(levels.filter((level) => !(Math.abs(level - 1000) < 1e-7))).toEqual([]);
    };
    forAll(factsWithEvents(family, { still: true }), staysLevel, RUNS);
  });

  test('with the family stated, a review run alone has the members and floats of a history', () => {
    const subject = { stated: family.stated, codes: Object.keys(family.baskets) };
    const agree = (market) => {
      const drawn = wholeFamily({ ...market, rules: () => [family.id, family.overrides] }, subject);
      const { indices } = reviewOf(marketOf(drawn.tables), drawn.month, family.id, family.overrides);
      const history = historyOf(drawn, family);
      for (const { code, members } of indices.filter((index) => index.members.length > 0)) {
        const held = history.tickers(code).map((ticker) => [ticker, history.member(code, ticker).freeFloat]);
        expect(new Map(held)).toEqual(new Map(members.map(({ ticker, freeFloat }) => [ticker, freeFloat])));
      }
    };
    forAll(factsWithEvents(family), agree, RUNS);
  });
});

test('FTSE: a stock has the same factor in both indices', () => {
  const agree = (drawn) => {
    const { tickers, member } = historyOf(drawn, FTSE);
    const factorsIn = (index, some) => some.map((ticker) => member(index, ticker).freeFloat);
    const shared = tickers('FTSE-VIETNAM').filter((ticker) => member('FTSE-VIETNAM-ALL-SHARE', ticker));
    expect(factorsIn('FTSE-VIETNAM', shared)).toEqual(factorsIn('FTSE-VIETNAM-ALL-SHARE', shared));
  };
  forAll(factsWithEvents(FTSE), agree, RUNS);
});
