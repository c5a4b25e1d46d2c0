import { historyOf, type IndexHistory } from '../../analysis/performance/history';
import { finish, replay } from '../../engine/timeline/replay';
import { tickersOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Series } from '../../market/prices/series';
import { note } from '../../text/note';
import { Random } from '../../sample/random';
import {
  basketOf,
  classroomContext,
  CLOSE,
  INDEX,
  marketOf,
  stock,
  TICKERS,
  weekdays,
  type Tables,
} from '../classroom';
import type { Scene, Values } from './scene';

const THREE = TICKERS.slice(0, 3);

/** These stocks, held throughout, from a level of 1,000 unless `base` is given. */
export function historyHolding(
  tables: Tables,
  days: Day[],
  seriesOf: (ticker: string) => Series,
  base = 1000,
): IndexHistory {
  const baskets = basketOf(tickersOf(tables.securities!), days[1])!.map((row) => ({ ...row, capping_factor: 1 }));
  const runContext = classroomContext(marketOf({ baskets, ...tables }, days, seriesOf));
  return historyOf(
    runContext,
    finish(replay(runContext, { from: days[0]!, to: days.at(-1)!, baskets: 'published', base })),
    INDEX,
  );
}

/** Three stocks of VND 10,000 bn each. */
function historyWith(events: Tables['events'], days: Day[], seriesOf: (ticker: string) => Series): IndexHistory {
  const securities = THREE.map((ticker) => stock(ticker, 10_000, { date: '2015-01-05' }));
  return historyHolding({ securities, events }, days, seriesOf);
}

export type Action = Omit<NonNullable<Tables['events']>[number], 'ticker' | 'date'>;

/** A stock that does not trade stands at its adjusted price. A regular dividend adjusts nothing, so that drop is traded. */
export const exDateClose = (close: number, { type, amount }: Action): number =>
  type === 'cash_dividend' ? close - amount! : NaN;

export function divisor(
  actionOf: (values: Values) => Action,
  watch: 'divisor' | 'level' = 'divisor',
): (values: Values) => Scene {
  return (values) => {
    const days = weekdays('2025-06-02', '2025-06-04');
    const action = actionOf(values);
    const closesOf = (ticker: string): Series => ({
      close: Float64Array.of(CLOSE, CLOSE, ticker === 'CAM' ? exDateClose(CLOSE, action) : CLOSE),
    });
    const { log, price, totalReturn } = historyWith([{ ticker: 'CAM', date: days[2]!, ...action }], days, closesOf);
    const entry = log.at(-1)!;
    return {
      picture: {
        kind: 'divisor',
        entry,
        exDate: entry.stock?.dividend ? { close: exDateClose(CLOSE, action), level: price[2]! } : undefined,
      },
      figures: [
        [note('column.price'), { value: price[2]!, unit: 'points' }],
        [note('column.totalReturnLevel'), { value: totalReturn[2]!, unit: 'points' }],
      ],
      watched: watch === 'level' ? Number(price[2]!.toFixed(2)) : Math.round(entry.divisor[1]),
    };
  };
}

/** The companies earn the same whatever they pay out, so each dividend comes off the price. */
export function returns({ payout = 0 }: Values): Scene {
  const days = weekdays('2020-01-02', '2024-12-31');
  const random = new Random(11);
  const events: NonNullable<Tables['events']> = [];
  const series = new Map(
    THREE.map((ticker, place) => {
      let price = CLOSE;
      const close = Float64Array.from(days, (date, at) => {
        const amount = at % 260 === 80 + 60 * place ? payout * price : 0;
        if (amount > 0) events.push({ ticker, date, type: 'cash_dividend', amount });
        return (price = (price - amount) * (1.0004 + 0.008 * random.normal()));
      });
      return [ticker, { close }];
    }),
  );
  const { price, totalReturn } = historyWith(events, days, (ticker) => series.get(ticker)!);
  const lines = [
    { name: note('column.price'), values: price },
    { name: note('column.totalReturnLevel'), values: totalReturn },
  ];
  return {
    picture: { kind: 'lines', days, lines },
    figures: lines.map(({ name, values }) => [name, { value: values.at(-1)!, unit: 'points' }]),
    watched: price.at(-1)!,
  };
}
