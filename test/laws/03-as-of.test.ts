import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marketAsOf } from '../../src/market/as-of';
import { marketOf } from '../markets';
import { answersOf, differences, marketsByRulebook } from './answers';
import { anyDay, anyTicker, withSharesStated, withTicker } from './file-rows';
import { forAll } from './for-all';

/** Files give a renamed stock the ticker of each row's day, or its latest throughout, or its first. */
const renames = fc.record({
  ticker: anyTicker,
  date: anyDay,
  tickers: fc.constantFrom('of the day', 'latest', 'first'),
});

function withRename(tables, { ticker, date, tickers }) {
  const isNew = (row) => tickers === 'latest' || (tickers === 'of the day' && (row.date ?? row.from) >= date);
  const renamed = withTicker(tables, ticker, 'NEW', isNew);
  return { ...renamed, events: [...renamed.events, { date, ticker, type: 'rename', other: 'NEW' }] };
}

function cutAt({ statuses, ...tables }, day) {
  const upToDay = (rows) => rows.filter(({ date }) => !date || date <= day);
  return {
    ...Object.fromEntries(Object.entries(tables).map(([table, rows]) => [table, upToDay(rows)])),
    statuses: statuses
      .filter(({ from }) => from <= day)
      .map((spell) => ({ ...spell, to: spell.to <= day ? spell.to : undefined })),
  };
}

test.each(marketsByRulebook())(
  '$id: as of a day, the answers are those of the files cut at that day',
  ({ markets }) => {
    forAll(
      fc.tuple(withSharesStated(markets), renames, anyDay),
      ([drawn, rename, day]) => {
        const tables = withRename(drawn.tables, rename);
        const asked = { ...drawn, from: drawn.from < day ? drawn.from : tables.prices[0].date };
        expect(
          differences(
            answersOf(marketAsOf(marketOf(tables), day), asked),
            answersOf(marketOf(cutAt(tables, day)), asked),
          ),
        ).toEqual([]);
      },
      12,
    );
  },
);
