import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { marketOf, replayOf, reviewOf } from '../markets';
import { eventfulMarket, FAMILIES } from './eventful-market';

const forAll = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), {
    seed: 2026,
    numRuns: Number(process.env.LAW_RUNS ?? 40),
    endOnFailure: true,
  });

describe.each(FAMILIES)('$id', (family) => {
  const { id, overrides, caps } = family;

  test('a review run alone gives the basket that a history has on its effective date, wherever the history starts', () => {
    forAll(eventfulMarket(family), ({ tables, month, effective, from }) => {
      const market = marketOf(tables);
      const review = reviewOf(market, month, id, overrides);
      const { baskets } = replayOf(market, { from, to: effective }, id, overrides);
      for (const { code, members, reserve } of review.indices.filter((index) => index.members.length > 0)) {
        const { basket } = baskets.findLast(({ index }) => index === code);
        const held = [...basket.members].map(([security, own]) => [
          security.tickerOn(effective),
          Math.round(own.shares),
          own.freeFloat,
          own.cappingFactor,
        ]);
        expect([code, held.map(String).sort(), basket.reserve.map((security) => security.tickerOn(effective))]).toEqual(
          [
            code,
            members.map((own) => [own.ticker, own.openingShares, own.freeFloat, own.cappingFactor].join()).sort(),
            reserve,
          ],
        );
      }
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
