import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf, replayOf } from '../markets';
import { forAll } from './for-all';
import { dayBefore, dayPicks, differences, pickedDay, returnsFrom, rowsByTheRules } from './stating';
import { SUBJECTS, wholeFamily, withBaskets } from './stating';

const RUNS = 20;

const historyOf = ({ tables, rules, effective }, first) =>
  replayOf(marketOf(tables), { from: dayBefore(first), to: effective, start: 'basket' }, ...rules());

test.each(SUBJECTS)(
  '$id: a history that starts later, from a basket that the rules gave, has the same returns',
  (subject) => {
    forAll(
      fc.tuple(subject.markets, dayPicks),
      ([market, pick]) => {
        const drawn = wholeFamily(market, subject);
        const { day, afterLateChange } = pickedDay(drawn, subject, pick);
        const restated = withBaskets(drawn, rowsByTheRules(drawn, subject.codes, day));
        const wanted = returnsFrom(historyOf(drawn, subject.stated), day, afterLateChange ? subject.codes : undefined);
        expect(differences(returnsFrom(historyOf(restated, day), day), wanted)).toEqual([]);
      },
      RUNS,
    );
  },
);
