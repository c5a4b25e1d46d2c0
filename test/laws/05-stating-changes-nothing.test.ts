import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { marketOf, replayOf, reviewOf } from '../markets';
import { forAll } from './for-all';
import { dayBefore, dayPicks, differences, pickedDay, returnsFrom, rowsByTheRules } from './stating';
import { SUBJECTS, unstated, wholeFamily, withBaskets } from './stating';

const RUNS = 10;

const historyOf = ({ tables, rules, effective }, first) =>
  replayOf(marketOf(tables), { from: dayBefore(first), to: effective, start: 'basket' }, ...rules());

const lastMembers = ({ baskets }) => Object.fromEntries(baskets.map(({ index, basket }) => [index, tickers(basket)]));

const tickers = ({ date, members }) => new Set([...members.keys()].map((security) => security.tickerOn(date)));

/** The members that two histories end on, and where their returns differ. */
function compared(restated, drawn, first, codes?) {
  const got = historyOf(restated, first);
  const wanted = historyOf(drawn, first);
  return {
    got: {
      members: lastMembers(got),
      returns: differences(returnsFrom(got, first), returnsFrom(wanted, first, codes)),
    },
    wanted: { members: lastMembers(wanted), returns: [] },
  };
}

const reviewed = ({ tables, rules, month }) =>
  reviewOf(marketOf(tables), month, ...rules()).indices.map(({ code, members, reserve }) => ({
    code,
    members: members.map(({ ticker, weight }) => `${ticker} ${weight.toFixed(7)}`).sort(),
    reserve,
  }));

const withoutFigures = ({ index, date, ticker, reserve }) => ({ index, date, ticker, reserve });

describe.each(SUBJECTS)('$id', (subject) => {
  const { markets, codes, stated } = subject;
  const someCodes = fc.subarray(codes, { minLength: 1 });

  test('stating a first basket that the rules would have built changes nothing, whichever others are stated', () => {
    forAll(
      fc.tuple(markets, fc.subarray(codes), someCodes),
      ([market, leftOut, added]) => {
        const baskets = market.tables.baskets.filter(({ index }) => !leftOut.includes(index));
        const drawn = { ...market, tables: { ...market.tables, baskets } };
        const rows = rowsByTheRules(drawn, unstated(drawn, added), stated);
        const { got, wanted } = compared(withBaskets(drawn, rows), drawn, stated);
        expect(got).toEqual(wanted);
      },
      RUNS,
    );
  });

  test('stating a later basket that the rules would have given changes no history and no review', () => {
    forAll(
      fc.tuple(markets, dayPicks, someCodes, fc.boolean()),
      ([market, pick, added, blank]) => {
        const drawn = wholeFamily(market, subject);
        const { day, afterLateChange } = pickedDay(drawn, subject, pick);
        const rows = rowsByTheRules(drawn, afterLateChange ? codes : added, day);
        const restated = withBaskets(drawn, blank && !afterLateChange ? rows.map(withoutFigures) : rows);
        const { got, wanted } = compared(restated, drawn, day, afterLateChange ? codes : undefined);
        expect(got).toEqual(wanted);
        expect(reviewed(restated)).toEqual(reviewed(drawn));
      },
      RUNS,
    );
  });
});
