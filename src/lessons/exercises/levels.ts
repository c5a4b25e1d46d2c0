import type { IndexHistory } from '../../analysis/performance/history';
import type { DivisorEntry } from '../../engine/levels/index-record';
import type { Random } from '../../sample/random';
import { note, type Note } from '../../text/note';
import { BN, stock, weekdays } from '../classroom';
import { exDateClose, historyHolding, type Action } from '../scenes/levels';
import { draw, exactly, type Problem } from './problem';
import { newDivisor } from './questions';
import { tickersFor } from './selection';

const DAYS = weekdays('2025-06-02', '2025-06-04');

interface ExDate {
  ticker: string;
  close: number;
  shares: number;
  history: IndexHistory;
  entry: DivisorEntry;
  table: Problem['table'];
}

/** Three stocks at a level of 1,000. The first has an action, and no price moves but by that. */
function exDate(random: Random, actionAt: (close: number) => Action): ExDate {
  const stocks = tickersFor(random, 3).map((ticker) => ({
    ticker,
    close: draw(random, 20_000, 60_000, 10_000),
    shares: draw(random, 2e8, 8e8, 1e8),
  }));
  const first = stocks[0]!;
  const action = actionAt(first.close);
  const history = historyHolding(
    {
      securities: stocks.map(({ ticker, shares }) => stock(ticker, 10_000, { shares, date: '2015-01-05' })),
      events: [{ ticker: first.ticker, date: DAYS[2]!, ...action }],
    },
    DAYS,
    (ticker) => {
      const { close } = stocks.find((row) => row.ticker === ticker)!;
      return { close: Float64Array.of(close, close, ticker === first.ticker ? exDateClose(close, action) : close) };
    },
  );
  const table = {
    columns: [note('column.ticker'), note('column.bareClose'), note('column.shares')],
    rows: stocks.map(({ ticker, close, shares }) => [ticker, exactly(close, 'price'), exactly(shares, 'shares')]),
  };
  return { ...first, history, entry: history.log.at(-1)!, table };
}

const valueBefore = ({ marketValue, divisor }: DivisorEntry): Note =>
  note('solution.valueBefore', { value: marketValue[0], divisor: divisor[0] / BN });

export function rights(random: Random): Problem {
  const held = random.pick([2, 4, 5]);
  const price = draw(random, 10_000, 16_000, 2000);
  const { ticker, close, entry, table } = exDate(random, () => ({ type: 'rights', held, received: 1, price }));
  const { price: prices, shares } = entry.stock!;
  const [before, after] = entry.marketValue;
  return {
    given: [note('given.level'), note('given.rights', { ticker, held, price })],
    table,
    questions: [
      {
        asks: note('ask.exPrice', { ticker }),
        answer: { figure: { value: prices[1], unit: 'price', digits: 0 }, tolerance: 1 },
        solution: [note('solution.exPrice', { held, close, price, all: held + 1, result: prices[1] })],
      },
      newDivisor(entry, [
        valueBefore(entry),
        note('solution.paidIn', { shares: shares[1] - shares[0], price, paid: after - before, after }),
      ]),
    ],
  };
}

export function specialDividend(random: Random): Problem {
  const share = draw(random, 0.1, 0.25, 0.05);
  const { ticker, close, shares, entry, table } = exDate(random, (lastClose) => ({
    type: 'cash_dividend',
    amount: Math.round(lastClose * share),
  }));
  const amount = Math.round(close * share);
  const [before, after] = entry.marketValue;
  return {
    given: [note('given.level'), note('given.dividend', { ticker, amount })],
    table,
    questions: [
      newDivisor(entry, [
        valueBefore(entry),
        note('solution.special', { share, shares, amount, paid: before - after, after }),
      ]),
    ],
  };
}

export function totalReturn(random: Random): Problem {
  const amount = draw(random, 500, 1900, 100);
  const { ticker, shares, history, entry, table } = exDate(random, () => ({ type: 'cash_dividend', amount }));
  const price = history.price[2]!;
  const total = history.totalReturn[2]!;
  const divisor = entry.divisor[1];
  const paid = entry.stock!.dividend;
  const points = paid / divisor;
  return {
    given: [note('given.level'), note('given.dividend', { ticker, amount }), note('given.onlyDrop')],
    table,
    questions: [
      {
        asks: note('ask.priceIndex'),
        answer: { figure: { value: price, unit: 'points' }, tolerance: 0.011 },
        solution: [
          valueBefore(entry),
          note('solution.regular', { shares, amount, paid }),
          note('solution.priceIndex', { paid: paid / BN, divisor: divisor / BN, points, price }),
        ],
      },
      {
        asks: note('ask.totalReturn'),
        answer: { figure: { value: total, unit: 'points' }, tolerance: 0.011 },
        solution: [note('solution.totalReturn', { price, points, total })],
      },
    ],
  };
}
