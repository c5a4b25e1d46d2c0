import { tickersOn } from '../engine/basket';
import { finish, replay } from '../engine/timeline/replay';
import { runContextOf, type Rulebook } from '../engine/rulebook';
import type { Day } from '../market/calendar/day';
import type { Market } from '../market/market';
import type { RowTables } from '../market/schema/tables';
import { itemAt, required } from '../text/required';
import { INVENTED } from './company';

/** The indices start once there is a year of prices behind them. */
const INDICES_FROM = '2024-08-02';

/** What the fictional exchange published, in few bytes. Closes run up to the last day with prices. */
export type Published = {
  index: string;
  baskets: {
    date: Day;
    members: [ticker: string, shares: number, float: number, factor: number][];
    reserve: readonly string[];
  }[];
  closes: [price: number, totalReturn: number][];
}[];

/** The baskets and closes that a rulebook gives. */
export function publish(market: Market, rulebook: Rulebook): Published {
  const { calendar } = market;
  const to = required(calendar.last, 'the last day with prices');
  const run = finish(replay(runContextOf(market, rulebook), { from: INDICES_FROM, to, baskets: 'rules', base: 1000 }));
  const rounded = (level: number): number => Number(level.toFixed(2));
  return rulebook.indices
    .filter(({ sector }) => !sector)
    .map(({ code: index }) => {
      // Of two baskets for one day, the later replaces the earlier.
      const latest = new Map(
        run.baskets
          .filter((entry) => entry.index === index)
          .map(({ basket }) => [calendar.onOrAfter(basket.date), basket]),
      );
      const { price, totalReturn } = required(run.indices.get(index), `the history of ${index}`);
      return {
        index,
        baskets: [...latest].map(([date, { members, reserve }]) => ({
          date,
          reserve: tickersOn(reserve, date),
          members: [...members].map(([security, { shares, freeFloat, cappingFactor }]) => [
            security.tickerOn(date),
            Math.round(required(shares, 'a member’s share count')),
            required(freeFloat, 'a member’s free float'),
            required(cappingFactor, 'a member’s capping factor'),
          ]),
        })),
        closes: run.days.map((_, at) => [rounded(itemAt(price, at)), rounded(itemAt(totalReturn, at))]),
      };
    });
}

export function tablesOf(published: Published, days: readonly Day[]): Pick<RowTables, 'baskets' | 'levels'> {
  const { file, row } = INVENTED;
  return {
    baskets: published.flatMap(({ index, baskets }) =>
      baskets.flatMap(({ date, members, reserve }) => [
        ...members.map(([ticker, shares, free_float, capping_factor]) => ({
          file,
          row,
          index,
          date,
          ticker,
          shares,
          free_float,
          capping_factor,
        })),
        ...reserve.map((ticker, at) => ({ file, row, index, date, ticker, reserve: at + 1 })),
      ]),
    ),
    levels: published.flatMap(({ index, closes }) =>
      closes.map(([level, total_return], at) => ({
        file,
        row,
        index,
        date: itemAt(days, days.length - closes.length + at),
        level,
        total_return,
      })),
    ),
  };
}
