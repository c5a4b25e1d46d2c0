import { describe, expect, test } from 'vitest';
import { statedFamily } from '../../src/engine/timeline/stated-baskets';
import {
  basketRows,
  flatPrices,
  hoseMarket,
  range,
  reviewOf,
  runOf,
  S,
  runContextOf,
  soundStocks,
  weekdays,
} from '../markets';

const DAY = '2025-08-04';
const WHOLE = {
  VN30: range(1, 2),
  VNMIDCAP: range(3, 4),
  VNSMALLCAP: range(5, 6),
  VN100: range(1, 4),
  VNALLSHARE: range(1, 6),
};
const given = (...codes) => codes.flatMap((code) => basketRows(code, DAY, WHOLE[code]));

/** The baskets of 30 September, as the stated ones and those that follow from them. */
function familyOf(baskets, tables = {}) {
  const family = statedFamily(runContextOf(hoseMarket({}, { baskets, ...tables }, 8)), '2025-09-30');
  const members = (code) => new Map([...family.get(code).members].map(([own, held]) => [own.tickerOn(DAY), held]));
  return { family, members, tickers: (code) => [...members(code).keys()].sort() };
}

describe('4.3: a basket that is not given follows from the others', () => {
  test.each([
    [['VN30', 'VNMIDCAP', 'VNSMALLCAP']],
    [['VN30', 'VN100', 'VNALLSHARE']],
    [['VNMIDCAP', 'VN100', 'VNSMALLCAP']],
    [['VN30', 'VNSMALLCAP', 'VNALLSHARE']],
    [['VNMIDCAP', 'VNSMALLCAP', 'VNALLSHARE']],
    [['VN30', 'VNMIDCAP', 'VNALLSHARE']],
  ])('%j give all five, none of them partial and none with reserves', (codes) => {
    const { family, tickers } = familyOf(given(...codes));
    for (const [code, expected] of Object.entries(WHOLE)) {
      const { partial = false, reserve } = family.get(code);
      expect([code, tickers(code), partial, reserve]).toEqual([code, expected, false, []]);
    }
  });

  test('VN30 alone gives only a part of VN100 and VNAllshare, and no other tier', () => {
    const { family } = familyOf(given('VN30'));
    expect(['VN100', 'VNALLSHARE', 'VNFIN'].map((code) => family.get(code).partial)).toEqual([true, true, true]);
    expect(['VNMIDCAP', 'VNSMALLCAP'].filter((code) => family.has(code))).toEqual([]);
  });

  test('VNSmallcap is not cut from VNAllshare with only a part of VN100', () =>
    expect(familyOf(given('VN30', 'VNALLSHARE')).family.has('VNSMALLCAP')).toBe(false));

  test('a sector index alone gives nothing', () =>
    expect([...familyOf(basketRows('VNFIN', DAY, [S(1)])).family.keys()]).toEqual(['VNFIN']));

  test('VN100 is the union of its two parts, even where VNAllshare less VNSmallcap differs', () => {
    const baskets = [...given('VN30', 'VNMIDCAP', 'VNSMALLCAP'), ...basketRows('VNALLSHARE', DAY, range(1, 7))];
    expect(familyOf(baskets).tickers('VN100')).toEqual(range(1, 4));
  });

  test('4.5: a stock that two tiers of different dates hold belongs to the higher', () => {
    const { tickers } = familyOf([
      ...given('VNSMALLCAP'),
      ...basketRows('VNMIDCAP', '2025-08-18', range(3, 5)),
      ...basketRows('VN30', '2025-09-08', [S(1), S(3), S(6)]),
    ]);
    expect(['VN30', 'VNMIDCAP', 'VNSMALLCAP'].map(tickers)).toEqual([[S(1), S(3), S(6)], range(4, 5), []]);
  });
});

describe('the figures of a basket that follows', () => {
  const figures = (rows) => rows.map((row) => ({ ...row, shares: 1000, free_float: 0.3, capping_factor: 0.5 }));

  test('are its parts’ counts and floats, without their capping factors', () => {
    const { members } = familyOf(figures(given('VN30', 'VNMIDCAP', 'VNSMALLCAP')));
    expect(members('VN100').get(S(1))).toEqual({ shares: 1000, freeFloat: 0.3 });
    expect(members('VNFIN').get(S(1))).toEqual({ shares: 1000, freeFloat: 0.3, cappingFactor: 1 });
  });

  test('are carried to the date of the latest part', () => {
    const baskets = figures([...given('VN30'), ...basketRows('VNMIDCAP', '2025-09-08', range(3, 4))]);
    const events = [{ date: '2025-08-18', ticker: S(1), type: 'split', held: 1, received: 2 }];
    const { family, members } = familyOf(baskets, { events });
    expect([family.get('VN100').date, members('VN100').get(S(1)).shares]).toEqual(['2025-09-08', 2000]);
  });
});

describe('4.3.5 and 10.3: sector indices', () => {
  const moved = (date) => [...soundStocks(8), { ticker: S(1), date, sector: 'Energy' }];

  test('follow from VNAllshare by the sectors of its date, or by later ones where it had none', () => {
    const securities = [
      ...soundStocks(8, { 2: { sector: undefined } }),
      ...[1, 2].map((rank) => ({ ticker: S(rank), date: '2025-09-01', sector: 'Energy' })),
    ];
    const { family, tickers } = familyOf(given('VNALLSHARE'), { securities });
    expect([tickers('VNFIN'), tickers('VNENE'), family.get('VNFIN').reserve]).toEqual([[S(1), S(5)], [S(2)], []]);
  });

  test('stay as they are stated', () =>
    expect(familyOf([...given('VNALLSHARE'), ...basketRows('VNFIN', DAY, [S(2)])]).tickers('VNFIN')).toEqual([S(2)]));

  test('take a change of sector at a review if it is known by the data date', () => {
    const baskets = basketRows('VNALLSHARE', '2025-05-05', range(1, 8));
    const energy = (date) => reviewOf(hoseMarket({}, { baskets, securities: moved(date) }, 8)).tickers('VNENE');
    expect([energy('2025-06-30'), energy('2025-07-01')]).toEqual([[S(1)], []]);
  });
});

describe('where only part of the series is published for a review', () => {
  const around = (...published) =>
    runOf(
      hoseMarket(
        {},
        {
          baskets: [...basketRows('VNALLSHARE', '2025-05-05', range(1, 105)), ...published],
          prices: flatPrices(range(1, 105), ['2025-07-15', ...weekdays('2025-07-28', '2025-08-05')]),
        },
        105,
      ),
      { from: '2025-08-01', to: '2025-08-05' },
    );
  const others = (tickers) => tickers.filter((ticker) => ticker !== S(5));

  test('VN30 and VNMidcap are chosen within a published VN100, and VNSmallcap takes the rest', () => {
    const { tickers } = around(...basketRows('VN100', DAY, others(range(1, 101))));
    expect(['VN30', 'VNMIDCAP', 'VNSMALLCAP'].map((index) => tickers(index))).toEqual([
      others(range(1, 31)),
      range(32, 101),
      [S(5), ...range(102, 105)],
    ]);
  });

  test('VN30 passes over the members of a published VNMidcap', () =>
    expect(around(...basketRows('VNMIDCAP', DAY, [S(5), ...range(32, 100)])).tickers('VN30')).toEqual(
      others(range(1, 31)),
    ));
});
