import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patched } from '../../src/workspace/patch';
import { marketOf } from '../markets';
import { scenarioOf } from '../what-if/scenarios';
import { answersOf, differences, marketsByRulebook } from './answers';
import { anyDay, anyTicker, withActions, withSharesStated } from './file-rows';
import { forAll } from './for-all';

const of = fc.constantFrom;
const actions = fc.shuffledSubarray(
  [
    { type: 'split', held: 1, received: 2 },
    { type: 'stock_dividend', held: 4, received: 1 },
    { type: 'rights', held: 2, received: 1, price: 3000 },
    { type: 'cash_dividend', amount: 500 },
    { type: 'special_dividend', amount: 900 },
    { type: 'share_change', shares: 3e8 },
  ],
  { minLength: 1, maxLength: 3 },
);
const fact = (field, value) => fc.record({ ticker: anyTicker, date: anyDay, field: of(field), value });

/** One stock has two ex-dates, so that each must see the other. */
const inventions = fc.record({
  ticker: anyTicker,
  exDates: fc.uniqueArray(fc.record({ date: anyDay, actions }), { maxLength: 2, selector: ({ date }) => date }),
  endings: fc.array(fc.record({ ticker: anyTicker, date: anyDay, type: of('merger', 'delisting'), other: anyTicker }), {
    maxLength: 1,
  }),
  statuses: fc.array(fc.record({ ticker: anyTicker, from: anyDay, status: of('warning', 'controlled', 'suspended') }), {
    maxLength: 2,
  }),
  facts: fc.array(
    fc.oneof(fact('free_float', of(0.04, 0.62)), fact('shares', of(4e8, 3e9)), fact('woman_ceo', of('no'))),
    { maxLength: 3 },
  ),
});

function inFiles(real, { ticker, exDates, endings, statuses, facts }) {
  const tables = exDates
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .reduce((before, exDate) => withActions(before, ticker, exDate.date, exDate.actions), real);
  // A stock that is delisted and moves to another exchange goes on trading.
  const moves = ({ ticker: stock, date }) => {
    const exchanges = real.securities
      .filter((row) => row.ticker === stock && row.exchange)
      .toSorted((a, b) => a.date.localeCompare(b.date));
    return exchanges.some((row, at) => row.date >= date && row.exchange !== exchanges[at - 1].exchange);
  };
  const last = endings.filter((ending) => ending.type === 'merger' || !moves(ending));
  return {
    ...tables,
    events: [...tables.events, ...endings],
    prices: tables.prices.filter(
      (row) => !last.some(({ ticker: stock, date }) => row.ticker === stock && row.date >= date),
    ),
    statuses: [...tables.statuses, ...statuses],
    securities: [...tables.securities, ...facts.map(({ field, value, ...row }) => ({ ...row, [field]: value }))],
  };
}

test.each(marketsByRulebook())('$id: what a scenario invents acts as the same rows in the files', ({ markets }) => {
  forAll(
    fc.tuple(withSharesStated(markets), inventions),
    ([drawn, invented]) => {
      const { ticker, exDates, statuses, facts } = invented;
      const endings = invented.endings.map((row) => (row.other === row.ticker ? { ...row, other: undefined } : row));
      const events = exDates.flatMap(({ date, actions: ofDay }) => ofDay.map((row) => ({ ...row, ticker, date })));
      const scenario = scenarioOf({ events: [...endings, ...events], statuses, facts });
      expect(
        differences(
          answersOf(patched(marketOf(drawn.tables), scenario), drawn),
          answersOf(marketOf(inFiles(drawn.tables, { ...invented, endings })), drawn),
        ),
      ).toEqual([]);
    },
    12,
  );
});
