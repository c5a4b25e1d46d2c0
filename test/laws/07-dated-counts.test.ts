import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketOf } from '../markets';
import { answersOf, differences, marketsByRulebook } from './answers';
import { DAYS, FAMILIES } from './eventful-market';
import { anyDay, anyTicker, carriedCount } from './file-rows';
import { forAll } from './for-all';

const placements = fc.array(
  fc.record({ ticker: anyTicker, date: anyDay, type: fc.constant('share_change'), shares: fc.constantFrom(-1e7, 5e7) }),
  { maxLength: 6 },
);

/** The files with each stock's first count alone, and every change in shares as an event. */
const asEvents = (tables, more) => ({
  ...tables,
  securities: tables.securities.map((row) => (row.date > DAYS[0] ? { ...row, shares: undefined } : row)),
  events: [...tables.events, ...more],
});

/** The same files with a dated count in the place of each day's `share_change`. */
function asRows(tables) {
  const isChange = ({ type }) => type === 'share_change';
  const counts = tables.events.filter(isChange).map(({ ticker, date }) => {
    const first = tables.securities.find((row) => row.ticker === ticker);
    return { ticker, date, shares: carriedCount(tables, ticker, first.shares, first.date, date) };
  });
  return {
    ...tables,
    securities: [...tables.securities, ...counts],
    events: tables.events.filter((event) => !isChange(event)),
  };
}

const [hose, ...others] = marketsByRulebook(FAMILIES.map(({ id }) => id).filter((id) => !id.startsWith('hose')));

test.each(others.filter(({ id }) => !id.startsWith('hose')))(
  '$id: a count that changes by a dated row acts as the share_change of that day',
  ({ markets }) => {
    forAll(
      fc.tuple(markets, placements),
      ([drawn, more]) => {
        const tables = asEvents(drawn.tables, more);
        expect(differences(answersOf(marketOf(asRows(tables)), drawn), answersOf(marketOf(tables), drawn))).toEqual([]);
      },
      12,
    );
  },
);

test('HOSE: a dated count waits for the update (5.4.3), and gives the members that the share_change would', () => {
  forAll(
    fc.tuple(hose.markets, placements),
    ([drawn, more]) => {
      const tables = asEvents(drawn.tables, more);
      const membersIn = (rows) => new Set(answersOf(marketOf(rows), drawn).keys());
      expect(membersIn(asRows(tables))).toEqual(membersIn(tables));
    },
    12,
  );
});
