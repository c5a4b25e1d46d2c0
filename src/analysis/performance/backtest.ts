import { least } from 'd3-array';
import { indexShares } from '../../engine/basket';
import type { IndexRecord } from '../../engine/levels/index-record';
import { cached, groupBy, sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { yearlyDeviation } from '../../market/statistics/returns';
import type { Security } from '../../market/securities/security';
import { averageVolume } from '../../market/statistics/statistics';
import type { Sector } from '../../market/schema/tables';
import { attributionOf } from './attribution';
import type { IndexHistory } from './history';
import { dailyReturns, performanceByYear, performanceOf, type Performance, type Window } from './performance';
import { positionsAt, priceAt } from './positions';

/** One index over the period of a backtest. */
export interface Run {
  market: Market;
  history: IndexHistory;
  record: IndexRecord;
}

export interface Frictions {
  /** For each unit of value bought or sold. */
  cost: number;
  /** On regular dividends. */
  tax: number;
}

export interface Side extends Performance {
  /** From 100. `net` is the total return after costs and tax. */
  lines: Record<'price' | 'totalReturn' | 'net', Float64Array>;
  netReturn: number;
  byYear: (Performance & { year: string })[];
}

export interface Rebalancing {
  date: Day;
  turnover: number;
  added: string[];
  removed: string[];
  /** The fund size at which one trade first passes a day's volume, and that trade's stock. */
  capacity?: { size: number; ticker: string };
}

/** The index's, then the benchmark's. */
export interface Share {
  /** At the last close. */
  weights: [number, number];
  /** Its contribution to the index's total return, less that to the benchmark's. They add up to the excess. */
  excess: number;
}

export interface Backtest {
  days: readonly Day[];
  index: Side;
  benchmark?: Side;
  trackingError?: number;
  rebalancings: Rebalancing[];
  stocks: (Share & { ticker: string; name?: string; sector?: Sector })[];
  sectors: (Share & { sector?: Sector })[];
}

const wholeOf = ({ days }: IndexHistory): Window => [0, days.length - 1];

/** A change of basket sells its turnover and buys as much. */
function netOf({ days, price, totalReturn, log }: IndexHistory, { cost, tax }: Frictions): Float64Array {
  const changes = groupBy(log, ({ date }) => date);
  let level = 100;
  return price.map((close, at) => {
    if (at === 0) return level;
    const byPrice = close / price[at - 1]!;
    const inAll = totalReturn[at]! / totalReturn[at - 1]!;
    const turnover = sumOf(changes.get(days[at]!) ?? [], ({ basket }) => basket?.turnover ?? 0);
    return (level *= (byPrice + (1 - tax) * (inAll - byPrice)) * (1 - 2 * cost * turnover));
  });
}

function sideOf({ history }: Run, frictions: Frictions): Side {
  const rebased = (levels: Float64Array): Float64Array => levels.map((level) => (100 * level) / levels[0]!);
  const net = netOf(history, frictions);
  return {
    ...performanceOf(history, wholeOf(history)),
    lines: { price: rebased(history.price), totalReturn: rebased(history.totalReturn), net },
    netReturn: net.at(-1)! / 100 - 1,
    byYear: performanceByYear(history, wholeOf(history)),
  };
}

/** The weights of one day's positions, at the closes of another. */
function weightsOf(record: IndexRecord, held: number, priced: number): Map<Security, number> {
  const values = positionsAt(record, held).map(
    (position) => [position.security, indexShares(position) * priceAt(position, priced)] as const,
  );
  const total = sumOf(values, ([, value]) => value);
  return new Map(values.map(([security, value]) => [security, value / total]));
}

function capacityOn({ market: { calendar }, record }: Run, date: Day): Rebalancing['capacity'] {
  const at = calendar.positionUpTo(date);
  const before = weightsOf(record, at - 1, at - 1);
  const after = weightsOf(record, at, at - 1);
  const eve = calendar.days[at - 1]!;
  const limits = [...new Set([...before.keys(), ...after.keys()])].flatMap((security) => {
    const traded = Math.abs((after.get(security) ?? 0) - (before.get(security) ?? 0));
    const daily = (averageVolume(security, eve) ?? 0) * (security.closeOn(eve) ?? 0);
    return traded > 1e-9 && daily > 0 ? { size: daily / traded, ticker: security.tickerOn(date) } : [];
  });
  return least(limits, ({ size }) => size);
}

/** Both runs must cover the same days. */
export function backtestOf(index: Run, benchmark: Run | undefined, frictions: Frictions): Backtest {
  const { days, log, totalReturn } = index.history;
  const window = wholeOf(index.history);
  const stocks = new Map<string, Backtest['stocks'][number]>();
  for (const [side, { market, record }] of [index, ...(benchmark ? [benchmark] : [])].entries()) {
    const last = record.first + window[1];
    const weights = weightsOf(record, last, last);
    for (const { ticker, name, sector, total } of attributionOf(market, record, window).stocks) {
      const stock = cached(stocks, ticker, () => ({
        ticker,
        name,
        sector,
        weights: [0, 0] as [number, number],
        excess: 0,
      }));
      stock.weights[side] = weights.get(market.security(ticker)) ?? 0;
      stock.excess += side === 0 ? total : -total;
    }
  }
  const sectors = [...groupBy(stocks.values(), ({ sector }) => sector)].map(([sector, members]) => ({
    sector,
    weights: [sumOf(members, ({ weights }) => weights[0]), sumOf(members, ({ weights }) => weights[1])] as [
      number,
      number,
    ],
    excess: sumOf(members, ({ excess }) => excess),
  }));
  const theirs = benchmark && dailyReturns(benchmark.history.totalReturn, window);
  return {
    days,
    index: sideOf(index, frictions),
    benchmark: benchmark && sideOf(benchmark, frictions),
    trackingError: theirs && yearlyDeviation(dailyReturns(totalReturn, window).map((ours, at) => ours - theirs[at]!)),
    rebalancings: log.flatMap(({ date, kind, basket }) =>
      basket && kind === 'review' ? { date, ...basket, capacity: capacityOn(index, date) } : [],
    ),
    stocks: [...stocks.values()].sort((a, b) => b.weights[0] - a.weights[0] || b.weights[1] - a.weights[1]),
    sectors: sectors.sort((a, b) => b.weights[0] - a.weights[0] || b.weights[1] - a.weights[1]),
  };
}
