import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf } from '../markets';
import { answersOf, differences, marketsByRulebook } from './answers';
import { anyDay, anyTicker, withActions, withSharesStated, withTicker } from './file-rows';
import { forAll } from './for-all';

const changes = fc.record({
  rename: fc.record({ ticker: anyTicker, date: anyDay }),
  splits: fc.array(
    fc.record({
      ticker: anyTicker,
      date: anyDay,
      ratio: fc.constantFrom({ held: 1, received: 2 }, { held: 1, received: 10 }, { held: 4, received: 1 }),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

/** HOSE 4.3.1.a counts shares, so by its own terms a split bears on it. VNX's velocity is set where it binds. */
const OVERRIDES = { 'hose-4.0': { 'vn30.minMatchedVolume': 0 }, 'vnx-women-ceo': { 'eligibility.minVelocity': 0.15 } };

/** Two values of one fact for one day are a conflict, which the importer settles by their order. */
function withoutConflicts(rows) {
  const subjectOf = (row) => [row.ticker, row.date, ...Object.keys(row).sort()].join();
  return [...new Map(rows.map((row) => [subjectOf(row), row])).values()];
}

function changed(tables, { rename: { ticker, date }, splits }) {
  const split = splits.reduce(
    (before, one) => withActions(before, one.ticker, one.date, [{ type: 'split', ...one.ratio }]),
    tables,
  );
  // The new ticker sorts where the old one did, since ties go by ticker.
  const other = `${ticker}N`;
  const renamed = withTicker(split, ticker, other, (row) => (row.date ?? row.from) >= date);
  const all = { ...renamed, events: [...renamed.events, { date, ticker, type: 'rename', other }] };
  const reversed = Object.entries(all).map(([table, rows]) => [table, rows.toReversed()]);
  return Object.fromEntries(reversed);
}

test.each(marketsByRulebook())('$id: a rename, splits and the order of the rows change nothing', ({ id, markets }) => {
  forAll(
    fc.tuple(withSharesStated(markets), changes),
    ([drawn, change]) => {
      const tables = { ...drawn.tables, securities: withoutConflicts(drawn.tables.securities) };
      const asked = { ...drawn, overrides: { ...drawn.overrides, ...OVERRIDES[id] } };
      expect(
        differences(
          answersOf(marketOf(changed(tables, change)), asked, (ticker) => ticker.replace(/N$/, '')),
          answersOf(marketOf(tables), asked),
        ),
      ).toEqual([]);
    },
    12,
  );
});
