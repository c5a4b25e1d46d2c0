import { finish, replay } from '../engine/replay';
import type { Rulebook } from '../engine/rulebook';
import type { Market } from '../market/market';
import type { RowTables } from '../market/tables';
import { RULEBOOKS } from '../rulebooks';
import { INVENTED } from './company';
import { inventMarket } from './invent';
import { inventTicks } from './ticks';

const SEED = 20_260_715;
const PRICES = { from: '2023-07-03', to: '2026-09-30' };
/** The indices start once there is a year of prices behind them. */
const INDICES_FROM = '2024-08-02';

/** What the fictional exchange published: the baskets and closes that the rulebook gives. */
function published(market: Market, rulebook: Rulebook): Pick<RowTables, 'baskets' | 'levels'> {
  const run = finish(
    replay(
      { market, rulebook, rules: rulebook.rules() },
      { from: INDICES_FROM, to: PRICES.to, baskets: 'rules', base: 1000 },
    ),
  );
  const main = new Set(rulebook.indices.filter((index) => !index.sector).map((index) => index.code));
  // Of two baskets for one day, the later replaces the earlier.
  const latest = new Map(
    run.baskets
      .filter(({ index }) => main.has(index))
      .map(({ index, basket }) => ({ ...basket, index, date: market.calendar.onOrAfter(basket.date) }))
      .map((basket) => [`${basket.index} ${basket.date}`, basket]),
  );
  return {
    baskets: [...latest.values()].flatMap(({ index, date, members, reserve }) => [
      ...members.map(({ ticker, shares, freeFloat, cappingFactor }) => ({
        ...INVENTED,
        index,
        date,
        ticker,
        shares: Math.round(shares),
        free_float: freeFloat,
        capping_factor: cappingFactor,
      })),
      ...reserve.map((ticker, at) => ({ ...INVENTED, index, date, ticker, reserve: at + 1 })),
    ]),
    levels: [...run.indices]
      .filter(([index]) => main.has(index))
      .flatMap(([index, { price, totalReturn }]) =>
        run.days.map((date, at) => ({
          ...INVENTED,
          index,
          date,
          level: Number(price[at]!.toFixed(2)),
          total_return: Number(totalReturn[at]!.toFixed(2)),
        })),
      ),
  };
}

/** The seeded fictional market that a first visit opens on. */
export function sampleMarket(): Market {
  const market = inventMarket(PRICES, SEED);
  const families = RULEBOOKS.filter(
    ({ family }, at) => RULEBOOKS.findIndex((other) => other.family === family) === at,
  ).map((rulebook) => published(market, rulebook));
  const tables = {
    baskets: families.flatMap(({ baskets }) => baskets),
    levels: families.flatMap(({ levels }) => levels),
  };
  const flagship = tables.baskets.filter(({ index }) => index === RULEBOOKS[0].indices[0]!.code);
  const traded = flagship.filter(({ date }) => date === flagship.at(-1)!.date).map(({ ticker }) => ticker);
  return market.withTables({ ...tables, ticks: inventTicks(market, traded, SEED) });
}
