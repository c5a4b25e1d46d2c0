import { expect, test } from 'vitest';
import { block } from '../../src/engine/weighting/free-float';
import { stakesOn } from '../../src/market/securities/holdings';
import { flatPrices, marketOf, weekdays } from '../markets';

const DAYS = weekdays('2025-06-02', '2025-06-06');

/** The State's stake on each day, in a company of 1,000 shares. */
function stakes(reports, events) {
  const market = marketOf({
    securities: [{ ticker: 'AAA', date: DAYS[0], shares: 1000 }],
    prices: flatPrices(['AAA'], DAYS, 100),
    events: events.map((event) => ({ ticker: 'AAA', ...event })),
    holdings: reports.map((report) => ({ ticker: 'AAA', holder: 'State', holder_type: 'government', ...report })),
  });
  return DAYS.map((day) => stakesOn(market.security('AAA'), day)[0]);
}

const dividendAndOffering = [
  { date: DAYS[1], type: 'stock_dividend', held: 100, received: 15 },
  { date: DAYS[3], type: 'share_change', shares: 1150 },
];

test.each([
  ['dated, in shares', { date: DAYS[0], shares: 450 }, [0.45, 0.45, 0.45, 0.225, 0.225]],
  ['undated, in the shares of the last day', { shares: 517.5 }, [0.45, 0.45, 0.45, 0.225, 0.225]],
  ['in per cent', { date: DAYS[0], percent: 0.45 }, [0.45, 0.45, 0.45, 0.45, 0.45]],
])('a holding %s, through a stock dividend and an offering', (_, report, expected) =>
  expect(stakes([report], dividendAndOffering).map(({ share }) => share)).toEqual(expected),
);

test('a block that is diluted below its release is free, even if it grows a little again', () => {
  const reports = [
    { date: DAYS[0], shares: 60 },
    { date: DAYS[3], shares: 90 },
  ];
  const isBlock = (issued) =>
    stakes(reports, [{ date: DAYS[1], type: 'share_change', shares: issued }]).map(
      (stake) => !!block(stake, 0.05, 0.04),
    );
  // 6% becomes 4% and then 6%, or 3% and then 4.5%.
  expect(isBlock(500)).toEqual([true, true, true, true, true]);
  expect(isBlock(1000)).toEqual([true, false, false, false, false]);
});
