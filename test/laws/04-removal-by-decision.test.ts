import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish, replay } from '../../src/engine/timeline/replay';
import { reviewsEffectiveIn } from '../../src/engine/timeline/schedule';
import { marketOf, range, runContextOf } from '../markets';
import { DAYS, eventfulMarket, FAMILIES } from './eventful-market';
import { forAll } from './for-all';
import { definedMarket } from './random-definition';

const RUNS = 20;

/** A market with a stock to remove, and a day for it: most often one shortly before the review takes effect. */
const withRemoval = (markets, stated) =>
  markets.chain((drawn) => {
    const days = DAYS.filter((day) => day >= stated && day <= drawn.effective);
    return fc
      .record({
        ticker: fc.constantFrom(...range(1, 22)),
        date: fc.oneof(fc.constantFrom(...days), fc.constantFrom(...days.slice(-25))),
      })
      .map((removal) => ({ ...drawn, removal }));
  });

/** The stock's trading ends that day on both sides, and it has no other ending or move. */
function endingThatDay(tables, { ticker, date }) {
  const isOther = (row) => row.ticker !== ticker;
  return {
    ...tables,
    prices: tables.prices.filter((row) => isOther(row) || row.date < date),
    events: tables.events.filter((row) => isOther(row) || !['delisting', 'merger'].includes(row.type)),
    securities: tables.securities.filter((row) => isOther(row) || row.listed || !row.exchange),
  };
}

/** A decision lapses at the first review that chooses on later data, and a delisting does not. */
function lastDayInForce(runContext, date) {
  const reviews = reviewsEffectiveIn(runContext, { from: date, to: DAYS.at(-1) });
  const lapse = reviews.find(({ kind, dates }) => kind === 'review' && dates.data >= date);
  return DAYS.findLast((day) => !lapse || day < lapse.dates.effective);
}

/** Each index's levels, and the basket that it ends each day of change with. */
function outcomeOf(runContext, period) {
  const { indices, baskets } = finish(replay(runContext, { ...period, baskets: 'rules', start: 'basket', base: 1000 }));
  const described = baskets.map(({ index, basket }) => [
    `${index} ${basket.date}`,
    [...basket.members]
      .map(([security, held]) =>
        [security.tickerOn(basket.date), held.shares, held.freeFloat, held.cappingFactor].join(),
      )
      .sort(),
  ]);
  const levels = [...indices].map(([index, { price }]) => [index, [...price].map((level) => level.toFixed(6))]);
  return { baskets: Object.fromEntries(described), levels: Object.fromEntries(levels) };
}

function bothWays({ tables: drawn, from, removal }, rulebook, overrides) {
  const tables = endingThatDay(drawn, removal);
  const delisted = { ...tables, events: [...tables.events, { ...removal, type: 'delisting' }] };
  const byRule = runContextOf(marketOf(delisted), rulebook, overrides);
  const decisions = [{ action: 'exclude', ...removal, reason: 'Minute 4' }];
  // A delisting takes the stock out of a definition's parent as well.
  const byDecision = { ...runContextOf(marketOf(tables), rulebook, overrides), decisions, parentDecisions: decisions };
  const to = lastDayInForce(byRule, removal.date);
  const period = { from: from < to ? from : DAYS[DAYS.indexOf(to) - 1], to };
  const decided = outcomeOf(byDecision, period);
  // FTSE 5.3 measures a stock against all that are listed. An excluded one still is, so a basket that is first built
  // after the removal may differ in other stocks. It must only lack this one.
  const isBuilt = byRule.rulebook.indices.some(({ code }) => !tables.baskets.some(({ index }) => index === code));
  if (byRule.rulebook.family === 'ftse' && isBuilt && period.from >= removal.date)
    return { decided: Object.values(decided.baskets).join().includes(removal.ticker), ruled: false };
  return { decided, ruled: outcomeOf(byRule, period) };
}

test.each(FAMILIES)('$id: a removal by decision gives the baskets, caps and levels of a delisting', (family) => {
  const check = (drawn) => {
    const { decided, ruled } = bothWays(drawn, family.id, family.overrides);
    expect(decided).toEqual(ruled);
  };
  forAll(withRemoval(eventfulMarket(family), family.stated), check, RUNS);
});

test('the law holds for random definitions', () => {
  const check = (drawn) => {
    const { decided, ruled } = bothWays(drawn, drawn.rulebook(), {});
    expect(decided).toEqual(ruled);
  };
  forAll(withRemoval(definedMarket(), FAMILIES[0].stated), check, RUNS);
});
