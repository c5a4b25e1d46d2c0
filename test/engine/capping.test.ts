import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capWeights } from '../../src/engine/weighting/capping';
import { say } from '../../src/text/say';

const HOSE = { stock: 0.1, group: 0.15, sector: 0.4 };
const stocksOf = (values, extras = {}) => values.map((value, at) => ({ ticker: `T${at}`, value, ...extras[at] }));
const small = (count, value = 1) => Array(count).fill(value);
const finalOf = ({ iterations }) => iterations.at(-1);
const rounded = (weights) => weights.map((weight) => Number(weight.toFixed(10)));
const factorOf = (capping, stock) => finalOf(capping).tranches.find(({ members }) => members.includes(stock)).factor;

describe('the stock cap', () => {
  test('leaves a stock at exactly the cap alone, and pins one just over it', () => {
    expect(capWeights(stocksOf([10, ...small(90)]), HOSE).iterations).toHaveLength(1);
    expect(factorOf(capWeights(stocksOf([10.01, ...small(90)]), HOSE), 0)).toBeCloseTo(10 / 10.01, 11);
  });

  test('repeats when the shared-out excess lifts another over it', () => {
    const capping = capWeights(stocksOf([51, 9, ...small(40)]), HOSE);
    expect(capping.iterations.map(({ exceeded }) => exceeded.map(({ cap }) => capping.caps[cap].name))).toEqual([
      [],
      ['T0'],
      ['T1'],
    ]);
    expect(capping.iterations[1].weights[1]).toBeCloseTo((0.9 * 9) / 49, 12);
    // 7.9: Z × ΣJ ÷ (I × value), with 80% left for a value of 40.
    expect(
      [factorOf(capping, 0), factorOf(capping, 1), factorOf(capping, 2)].map((factor) => factor.toFixed(6)),
    ).toEqual(['0.098039', '0.555556', '1.000000']);
  });

  test('holds with exactly ten stocks, and gives way to equal weights with nine', () => {
    const ten = capWeights(stocksOf([30, 9, 8, 7, 6, 5, 4, 3, 2, 1]), HOSE);
    expect([rounded(finalOf(ten).weights), ten.yielded]).toEqual([small(10, 0.1), []]);
    const nine = capWeights(stocksOf([30, 9, 8, 7, 6, 5, 4, 3, 2]), HOSE);
    expect(rounded(finalOf(nine).weights)).toEqual(rounded(small(9, 1 / 9)));
    expect(say(nine.yielded[0])).toMatch(/9 stocks at 10%.*equal/);
  });
});

describe('group and sector caps', () => {
  const group = { group: 'G' };

  test('members of a capped group share one factor', () => {
    expect(
      rounded(
        finalOf(capWeights(stocksOf([9, 9, 12, ...small(70)], { 0: group, 1: group, 2: group }), HOSE)).weights.slice(
          0,
          3,
        ),
      ),
    ).toEqual([0.045, 0.045, 0.06]);
  });

  test('7.8.3: a member still over the stock cap is pinned, and its excess stays in the group', () => {
    expect(
      rounded(
        finalOf(capWeights(stocksOf([40, 3, 2, ...small(55)], { 0: group, 1: group, 2: group }), HOSE)).weights.slice(
          0,
          3,
        ),
      ),
    ).toEqual([0.1, 0.03, 0.02]);
  });

  test('a cap that stops binding is released', () => {
    // T0 starts at 11%, but the sector cap alone takes it to 40% × 11/55.
    const stocks = stocksOf([11, ...small(44), ...small(45)], small(45, { sector: 'Financials' }));
    const capping = capWeights(stocks, HOSE);
    const named = (caps) => caps.map((cap) => capping.caps[cap].name);
    expect(named(finalOf(capping).exceeded.map(({ cap }) => cap))).toEqual(['T0', 'Financials']);
    expect(named(finalOf(capping).tranches.flatMap(({ caps }) => caps))).toEqual(['Financials']);
    expect(finalOf(capping).weights[0]).toBeCloseTo(0.08, 12);
  });

  test('when the caps cannot all hold, the sector cap yields first and says why', () => {
    const stocks = stocksOf([20, ...small(19)]).map((stock, at) => ({
      ...stock,
      sector: at % 2 ? 'Energy' : 'Utilities',
    }));
    const capping = capWeights(stocks, HOSE);
    expect(capping.yielded.map(say)).toEqual([expect.stringMatching(/only 80%.*sector cap/)]);
    expect(finalOf(capping).weights[0]).toBeCloseTo(0.1, 12);
  });

  test('then the group cap yields', () => {
    const stocks = stocksOf(small(12)).map((stock, at) => ({
      ...stock,
      sector: 'Energy',
      group: at < 6 ? 'G' : undefined,
    }));
    expect(capWeights(stocks, HOSE).yielded.map(({ code }) => code)).toEqual([
      'capping.sectorYields',
      'capping.groupYields',
    ]);
  });
});

describe('for any market', () => {
  const markets = fc
    .array(
      fc.record({
        value: fc.double({ min: 0, max: 6, noNaN: true }).map(Math.exp),
        group: fc.constantFrom(undefined, undefined, undefined, 'A', 'B', 'C'),
        sector: fc.constantFrom('F', 'F', 'F', 'R', 'R', 'M', 'I', 'U'),
      }),
      { minLength: 12, maxLength: 40, size: 'max' },
    )
    .map((stocks) => stocks.map((stock, at) => ({ ticker: `T${at}`, ...stock })));
  const seeded = { seed: 7, numRuns: 300 };
  const total = (members, weights) => members.reduce((sum, stock) => sum + weights[stock], 0);

  test('weights add to 1 and meet every cap, and the largest factor is 1', () => {
    fc.assert(
      fc.property(markets, (stocks) => {
        const capping = capWeights(stocks, HOSE);
        const { weights, tranches } = finalOf(capping);
        expect(total([...weights.keys()], weights)).toBeCloseTo(1, 11);
        expect(capping.caps.filter(({ members, limit }) => total(members, weights) > limit + 1e-10)).toEqual([]);
        expect(Math.max(...tranches.map(({ factor }) => factor))).toBe(1);
      }),
      seeded,
    );
  });

  test('no shift of weight between two stocks that keeps the caps comes nearer the uncapped weights', () => {
    fc.assert(
      fc.property(markets, (stocks) => {
        const capping = capWeights(stocks, HOSE);
        const { weights } = finalOf(capping);
        const full = capping.caps.filter(({ members, limit }) => total(members, weights) > limit - 1e-9);
        const ratio = (stock) => weights[stock] / capping.iterations[0].weights[stock];
        const canShift = (from, to) => full.every(({ members }) => !members.includes(to) || members.includes(from));
        const better = stocks.flatMap((_, from) =>
          stocks.filter((__, to) => canShift(from, to) && ratio(from) > ratio(to) * (1 + 1e-8)),
        );
        expect(better).toEqual([]);
      }),
      seeded,
    );
  });

  test('the factors under a stock cap agree with 7.9 worked in decimals', () => {
    fc.assert(
      fc.property(markets, (stocks) => {
        let free = stocks.map(({ value }) => new Decimal(value));
        let pinned;
        for (let before = 0; before !== free.length;) {
          before = free.length;
          pinned = Decimal.sum(...free)
            .times(0.1)
            .div(new Decimal(1).minus(new Decimal(0.1).times(stocks.length - free.length)));
          free = free.filter((value) => value.lte(pinned));
        }
        const capping = capWeights(stocks, { stock: 0.1 });
        for (const [at, { value }] of stocks.entries())
          expect(factorOf(capping, at)).toBeCloseTo(Math.min(1, pinned.div(value).toNumber()), 10);
      }),
      seeded,
    );
  });
});
