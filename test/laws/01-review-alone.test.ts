import { describe, expect, test } from 'vitest';
import { membersChosen } from '../../src/analysis/review/review';
import { scheduledReview } from '../../src/engine/timeline/schedule';
import { withBacktestBasket } from '../../src/workbench/core/backtest-basket';
import { marketOf, replayOf, reviewOf, runContextOf } from '../markets';
import { eventfulMarket, FAMILIES } from './eventful-market';
import { forAll } from './for-all';
import { definedMarket } from './random-definition';
import { wholeFamily } from './stating';

/** Each index's members, figures and reserves: from a review run alone, and from a history through it. */
function bothViews({ tables, month, effective, from }, id, overrides) {
  const market = marketOf(tables);
  const chosen = reviewOf(market, month, id, overrides).indices.filter(({ members }) => members.length > 0);
  const { baskets } = replayOf(market, { from, to: effective, start: 'basket' }, id, overrides);
  const alone = chosen.map(({ code, members, reserve }) => [
    code,
    members
      .map(({ ticker, openingShares, freeFloat, cappingFactor }) =>
        [ticker, openingShares, freeFloat, cappingFactor].join(),
      )
      .sort(),
    reserve,
  ]);
  const inHistory = chosen.map(({ code }) => {
    const { members, reserve } = baskets.findLast(({ index }) => index === code).basket;
    const held = [...members].map(([security, { shares, freeFloat, cappingFactor }]) =>
      [security.tickerOn(effective), Math.round(shares), freeFloat, cappingFactor].join(),
    );
    return [code, held.sort(), reserve.map((security) => security.tickerOn(effective))];
  });
  return { alone, inHistory };
}

describe.each(FAMILIES)('$id', (family) => {
  const { id, overrides, caps } = family;

  const subject = { stated: family.stated, codes: Object.keys(family.baskets) };

  // A history builds what is not stated on its own first day, and favours it later. So the law needs the whole family.
  test('a review run alone gives the basket that a history has on its effective date, wherever the history starts', () => {
    forAll(eventfulMarket(family), (drawn) => {
      const { alone, inHistory } = bothViews(
        wholeFamily({ ...drawn, rules: () => [id, overrides] }, subject),
        id,
        overrides,
      );
      expect(inHistory).toEqual(alone);
    });
  });

  test('no change moves a level when prices do not move', () => {
    forAll(eventfulMarket(family, { still: true }), ({ tables, effective, from }) => {
      const { indices } = replayOf(marketOf(tables), { from, to: effective }, id, overrides);
      const levels = [...indices.values()].flatMap(({ price }) => [...price]);
      expect(Math.max(...levels.map((level) => Math.abs(level - 1000)))).toBeLessThan(1e-7);
    });
  });

  test('a review’s weights meet the caps that the parameters set, and nobody who has gone is in', () => {
    forAll(eventfulMarket(family), ({ tables, month, effective }) => {
      const { indices, kind } = reviewOf(marketOf(tables), month, id, overrides);
      const gone = tables.events.filter(
        ({ type, date }) => ['delisting', 'merger'].includes(type) && date <= effective,
      );
      for (const { code, members } of indices) {
        expect(members.filter(({ ticker }) => gone.some((event) => event.ticker === ticker))).toEqual([]);
        // VNX's updates keep their factors, and too few members can only be weighed equally.
        const cap =
          (id === 'vnx-women-ceo' && kind === 'update') || !caps[code] ? 1 : Math.max(caps[code], 1 / members.length);
        const values = members.map(
          ({ close, shares, freeFloat, cappingFactor }) => close * shares * freeFloat * cappingFactor,
        );
        const total = values.reduce((sum, value) => sum + value, 0);
        expect(values.filter((value) => value / total > cap * 1.001)).toEqual([]);
      }
    });
  });
});

test('HOSE: the tiers never overlap, and VN30 meets its caps on groups and sectors where they can hold', () => {
  const [family] = FAMILIES;
  forAll(eventfulMarket(family), ({ tables, month }) => {
    const { tickers, index, said } = reviewOf(marketOf(tables), month, family.id, family.overrides);
    expect(['VN30', 'VNMIDCAP', 'VNSMALLCAP'].flatMap(tickers).sort()).toEqual(tickers('VNALLSHARE'));
    const weightOf = (field, value) =>
      index('VN30')
        .members.filter(({ ticker }) => tables.securities.find((row) => row.ticker === ticker)[field] === value)
        .reduce((sum, { weight }) => sum + weight, 0);
    const over = [
      ['group', 'G', 0.4],
      ...['Financials', 'Materials', 'Energy'].map((sector) => ['sector', sector, 0.6]),
    ].filter(([field, value, cap]) => weightOf(field, value) > cap * 1.001);
    expect(/cap is not applied/.test(said) ? [] : over).toEqual([]);
  });
});

test('the law holds for random definitions', () => {
  forAll(definedMarket(), (drawn) => {
    const { alone, inHistory } = bothViews(drawn, drawn.rulebook());
    expect(inHistory).toEqual(alone);
  });
});

test('with no basket stated, the members that the page lists for a definition are those of its backtest', () => {
  forAll(
    definedMarket(),
    ({ tables, month, effective, from, rulebook }) => {
      const market = marketOf({ ...tables, baskets: tables.baskets.filter(({ index }) => index !== 'MINE') });
      const runContext = runContextOf(market, rulebook());
      const backtest = replayOf(market, { from, to: effective }, runContext.rulebook);
      const onPage = withBacktestBasket(runContext, backtest, scheduledReview(runContext, month));
      const held = [...backtest.baskets.at(-1).basket.members.keys()].map((security) => security.tickerOn(effective));
      expect([...membersChosen(onPage, month, 'MINE')].sort(), `${month} from ${from}`).toEqual(held.sort());
    },
    15,
  );
});
