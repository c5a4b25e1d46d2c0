import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { advance, advanceTo, advanceToReview, dayAfter } from '../../src/engine/timeline/advance';
import { startTimeline } from '../../src/engine/timeline/context';
import { scheduledReview } from '../../src/engine/timeline/schedule';
import { settleReview } from '../../src/engine/timeline/settle-review';
import { weighReview } from '../../src/engine/timeline/weigh-review';
import { Security } from '../../src/market/securities/security';
import { basketRows, flatPrices, marketOf, range, runContextOf, S, soundStocks, weekdays } from '../markets';
import { eventfulMarket, FAMILIES } from '../laws/eventful-market';

const forAll = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), {
    seed: 2027,
    numRuns: Number(process.env.LAW_RUNS ?? 12),
    endOnFailure: true,
  });

/** All that a value holds, down to its stocks, which belong to the market. */
const contentsOf = (value) =>
  JSON.stringify(value, (_key, part) => {
    if (part instanceof Security) return part.tickerOn('9999-12-31');
    return typeof part === 'object' && part?.[Symbol.iterator] && !Array.isArray(part) ? [...part] : part;
  });

/** A history's timeline, in which the committee also takes one stock out on its first day and one at the review. */
function timelineOf({ tables, month, effective, from }, { id, overrides }) {
  const plain = runContextOf(marketOf(tables), id, overrides);
  const next = plain.market.calendar.shift(from, 1);
  const decisions = [
    { action: 'exclude', ticker: S(3), date: next, reason: 'Dated' },
    { action: 'exclude', ticker: S(4), review: month, reason: 'At the review' },
  ];
  const request = { source: 'rules', statedUpTo: next, from: next, to: effective, levelsFrom: next };
  return { ...startTimeline({ ...plain, decisions }, request), review: scheduledReview(plain, month) };
}

describe.each(FAMILIES)('$id', (family) => {
  test('no later day changes a state', () => {
    forAll(eventfulMarket(family), (drawn) => {
      const { state: empty, context } = timelineOf(drawn, family);
      const states = [empty];
      const asMade = [contentsOf(empty)];
      while (states.at(-1).day < drawn.effective) {
        states.push(advance(states.at(-1), dayAfter(states.at(-1), context), context));
        asMade.push(contentsOf(states.at(-1)));
      }
      expect(states.at(-1).baskets.size).toBeGreaterThan(0);
      expect(states.findIndex((state, at) => contentsOf(state) !== asMade[at])).toBe(-1);
    });
  });

  test('settling and weighing a review leave the state as it was, and give the same baskets twice', () => {
    forAll(eventfulMarket(family), (drawn) => {
      const { state: empty, context, review } = timelineOf(drawn, family);
      const { state } = advanceToReview(empty, review, context);
      const before = contentsOf(state);
      const run = () =>
        [...weighReview(settleReview(state, review, context)).indices.values()].map(({ basket }) => basket);
      expect(contentsOf(run())).toBe(contentsOf(run()));
      expect(contentsOf(state)).toBe(before);
    });
  });

  test('a fork ends where a straight run does, though another has gone its own way from the same state', () => {
    forAll(eventfulMarket(family), (drawn) => {
      const straight = timelineOf(drawn, family);
      const expected = advanceTo(straight.state, drawn.effective, straight.context).state;

      const { state: empty, context } = timelineOf(drawn, family);
      const fork = advanceTo(empty, drawn.from, context).state;
      const runContext = { ...context.runContext, decisions: [{ action: 'exclude', ticker: S(5), reason: 'Other' }] };
      advanceTo(fork, drawn.effective, { ...context, runContext });
      expect(contentsOf(advanceTo(fork, drawn.effective, context).state)).toBe(contentsOf(expected));
    });
  });
});

test('a spin-off joins the index that held its parent on the ex-date in this fork, whatever another fork held', () => {
  const days = weekdays('2025-04-01', '2025-04-30');
  const data = marketOf({
    securities: soundStocks(4, { 4: { listed: '2025-04-15' } }),
    prices: [...flatPrices(range(1, 3), days), ...flatPrices([S(4)], weekdays('2025-04-15', '2025-04-30'))],
    events: [{ date: '2025-04-10', ticker: S(1), type: 'split_up', other: S(4) }],
    baskets: basketRows('FTSE-VIETNAM', days[0], range(1, 3)),
  });
  const request = { source: 'rules', statedUpTo: days[0], from: days[0], to: days.at(-1) };
  const runContext = runContextOf(data, 'ftse-vietnam-2011');
  const { market } = runContext;
  const { state: empty, context } = startTimeline(runContext, request);
  const before = advanceTo(empty, '2025-04-08', context).state;
  const basket = before.baskets.get('FTSE-VIETNAM');
  const members = new Map([...basket.members].filter(([security]) => security !== market.security(S(1))));
  const withoutParent = { ...before, baskets: new Map([['FTSE-VIETNAM', { ...basket, members }]]) };

  const forks = [before, withoutParent].map((state) => advanceTo(state, '2025-04-11', context).state);
  const ends = forks.map((state) => advanceTo(state, days.at(-1), context).state);
  expect(ends.map(({ baskets }) => baskets.get('FTSE-VIETNAM').members.has(market.security(S(4))))).toEqual([
    true,
    false,
  ]);
});
