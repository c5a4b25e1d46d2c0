import { randomLcg, randomNormal } from 'd3-random';
import { monthOf } from '../../src/market/calendar/day';
import { basketRows, marketOf, range, weekdays } from '../markets';

export const DAYS = weekdays('2024-05-01', '2025-08-01');
/** Two months before the data date of July 2025. */
export const AS_OF = '2025-04-30';

/** Prices are random walks with a part in common. Each stock's level of trading takes a random step each month. */
export function lawTables(seed, { count = 40, size = (at) => 1e9 * (1 - at / 400), volume = () => 3e5 } = {}) {
  const normal = randomNormal.source(randomLcg(seed))();
  const tide = DAYS.map(() => 0.008 * normal());
  const prices = range(1, count).flatMap((ticker, rank) => {
    let [close, level] = [200_000, volume(rank)];
    return DAYS.map((date, at) => {
      if (at > 0 && monthOf(date) !== monthOf(DAYS[at - 1])) level *= Math.exp(0.25 * normal());
      close *= Math.exp(tide[at] + 0.015 * normal());
      return { date, ticker, close, volume: Math.round(level * Math.exp(0.3 * normal())) };
    });
  });
  const securities = range(1, count).map((ticker, at) => ({
    ticker,
    date: '2024-01-02',
    exchange: 'HOSE',
    listed: '2015-01-05',
    shares: size(at),
    free_float: 0.1,
    woman_ceo: 'yes',
  }));
  return { securities, prices };
}

export const lawMarket = (seed, options, tables) => marketOf({ ...lawTables(seed, options), ...tables });

export const TEN = { 'vn30.size': 10, 'vn30.certainRank': 7, 'vn30.bufferRank': 13, 'vn30.minCandidates': 0 };
export const firstTen = { baskets: basketRows('VN30', '2025-02-03', range(1, 10)) };
