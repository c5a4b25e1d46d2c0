import fc from 'fast-check';
import { range, weekdays } from '../markets';

export const DAYS = weekdays('2025-06-23', '2025-08-15');
export const TICKERS = range(1, 44);
export const PERIOD = { from: DAYS[0], to: DAYS.at(-1) };

const part = fc.integer({ min: 1, max: 9 });
const ACTIONS = [
  fc.record({ type: fc.constantFrom('split', 'stock_dividend'), held: part, received: part }),
  fc.record({ type: fc.constant('treasury_dividend'), held: fc.constant(20), received: part }),
  fc.record({
    type: fc.constantFrom('spin_off', 'other_company_dividend'),
    held: fc.constant(10),
    received: part,
    price: fc.constant(900),
  }),
  fc.record({ type: fc.constant('rights'), held: part, received: part, price: fc.constantFrom(5000, 900_000) }),
  fc.record({ type: fc.constant('capital_return'), amount: fc.constant(700), tax: fc.constant(0.05) }),
  fc.record({ type: fc.constant('repurchase'), shares: fc.constant(1e6), price: fc.constant(30_000) }),
  fc.record({ type: fc.constant('share_change'), shares: fc.constantFrom(-2e6, 5e7) }),
];
const ENDINGS = [fc.record({ type: fc.constantFrom('delisting', 'split_up', 'merger') })];
const DIVIDENDS = [
  fc.record({ type: fc.constantFrom('cash_dividend', 'special_dividend'), amount: fc.constantFrom(100, 800, 4000) }),
];

const day = fc.constantFrom(...DAYS.slice(1));
const ticker = fc.constantFrom(...TICKERS);

/** The tables of a market that spans HOSE's July review. `still` stocks only have a first price, so that none ever moves. */
export function randomTables({ dividends = true, endings = true, still = false } = {}) {
  const kinds = [...ACTIONS, ...(dividends ? [...DIVIDENDS, ...DIVIDENDS] : []), ...(endings ? ENDINGS : [])];
  return fc
    .record({
      seed: fc.integer({ min: 1, max: 9999 }),
      events: fc.uniqueArray(fc.tuple(day, ticker, fc.oneof(...kinds)), {
        minLength: 10,
        maxLength: 40,
        selector: ([date, own, { type }]) => date + own + type,
      }),
      statuses: fc.array(fc.record({ ticker, from: day, status: fc.constantFrom('warning', 'controlled') }), {
        maxLength: endings ? 4 : 0,
      }),
    })
    .map(({ seed, events, statuses }) => {
      const noise = (a, b) => Math.abs(Math.sin(seed + a * 12.9898 + b * 78.233) * 43_758.5453) % 1;
      const securities = TICKERS.map((own, at) => ({
        ticker: own,
        date: DAYS[0],
        shares: Math.round(1e8 + 4e10 * noise(at, 0) ** 6),
        free_float: 0.12 + Math.round(80 * noise(at, 1)) / 100,
        sector: ['Financials', 'Financials', 'Materials', 'Energy', 'Utilities'][at % 5],
        group: at % 11 === 0 ? 'G' : undefined,
      }));
      const prices = TICKERS.flatMap((own, at) =>
        DAYS.flatMap((date, offset) =>
          offset > 0 && (still || noise(at, offset) < 0.05)
            ? []
            : [{ date, ticker: own, close: Math.round(30_000 + 9000 * noise(offset, at)) }],
        ),
      );
      return {
        securities: [...securities, { ticker: 'CLOCK', type: 'fund' }],
        prices: [...prices, ...DAYS.map((date) => ({ date, ticker: 'CLOCK', close: 1 }))],
        events: events.map(([date, own, event]) => ({ date, ticker: own, ...event })),
        statuses,
      };
    });
}
