import fc from 'fast-check';
import { expect, test } from 'vitest';
import { weightsOn } from '../../src/analysis/review/weights';
import { marketOf, range, replayOf, reviewOf, runContextOf } from '../markets';
import { forAll } from './for-all';
import { dayPicks, pickedDay, SUBJECTS } from './stating';

const RUNS = 25;

/** Adds members to each stated basket, or takes some away. */
function resized(tables, by) {
  const members = tables.baskets.filter(({ reserve }) => !reserve);
  const baskets = [...new Set(members.map(({ index }) => index))].flatMap((code) => {
    const rows = members.filter(({ index }) => index === code);
    const outsiders = range(1, 22).filter((ticker) => !rows.some((row) => row.ticker === ticker));
    const resizedRows = [...rows, ...outsiders.map((ticker) => ({ ...rows[0], ticker }))].slice(0, rows.length + by);
    return [...resizedRows, ...tables.baskets.filter(({ index, reserve }) => index === code && reserve)];
  });
  return { ...tables, baskets };
}

/** The baskets that are not of their fixed size, and of which no warning gives that index and count. */
const unwarned = (counts, sizes, warnings) =>
  counts.filter(
    ([code, count]) =>
      count > 0 &&
      count !== (sizes?.[code] ?? count) &&
      !warnings.some(
        ({ index, values, severity }) => severity === 'warning' && index === code && values?.count === count,
      ),
  );

test.each(SUBJECTS)('$id: a basket that is not of its fixed size is warned of', (subject) => {
  forAll(
    fc.tuple(subject.markets, fc.integer({ min: -2, max: 2 }), dayPicks),
    ([drawn, by, pick]) => {
      const { month, from, effective, rules } = drawn;
      const market = marketOf(resized(drawn.tables, by));
      const runContext = runContextOf(market, ...rules());
      const { sizes } = runContext.rules;

      const review = reviewOf(market, month, ...rules());
      const chosen = review.indices.map(({ code, members }) => [code, members.length]);
      expect(unwarned(chosen, sizes, review.warnings)).toEqual([]);

      const history = replayOf(market, { from, to: effective, start: 'basket' }, ...rules());
      const byDay = new Map(
        history.baskets.map(({ index, basket }) => [index + basket.date, [index, basket.members.size]]),
      );
      const met = [history, ...history.indices.values()].flatMap(({ warnings }) => warnings);
      expect(unwarned([...byDay.values()], sizes, met)).toEqual([]);

      const { day } = pickedDay(drawn, subject, pick);
      for (const index of subject.codes.filter((code) => market.baskets(code).length > 0)) {
        const { members, warnings } = weightsOn(runContext, index, day);
        expect(unwarned([[index, members.length]], sizes, warnings)).toEqual([]);
      }
    },
    RUNS,
  );
});
