import { historyOf, type IndexHistory } from '../analysis/performance/history';
import { finish, replay } from '../engine/timeline/replay';
import type { Day } from '../market/day';
import type { Series } from '../market/series';
import { note } from '../text/note';
import { Random } from '../sample/random';
import { basketOf, classroomSetting, CLOSE, INDEX, marketOf, stock, TICKERS, weekdays, type Tables } from './classroom';
import type { Scene, Values } from './scene';

const THREE = TICKERS.slice(0, 3);

/** Three stocks of VND 10,000 bn each, held throughout. */
function historyWith(events: Tables['events'], days: Day[], seriesOf: (ticker: string) => Series): IndexHistory {
  const securities = THREE.map((ticker) => stock(ticker, 10_000, { date: '2015-01-05' }));
  const baskets = basketOf(THREE, days[1])!.map((row) => ({ ...row, capping_factor: 1 }));
  const setting = classroomSetting(marketOf({ securities, baskets, events }, days, seriesOf));
  return historyOf(
    setting,
    finish(replay(setting, { from: days[0]!, to: days.at(-1)!, baskets: 'published', base: 1000 })),
    INDEX,
  );
}

type Action = Omit<NonNullable<Tables['events']>[number], 'ticker' | 'date'>;

export function divisor(actionOf: (values: Values) => Action): (values: Values) => Scene {
  return (values) => {
    const days = weekdays('2025-06-02', '2025-06-04');
    // CAM does not trade on the ex-date, so it stands at exactly its adjusted price.
    const closesOf = (ticker: string): Series => ({
      close: Float64Array.of(CLOSE, CLOSE, ticker === 'CAM' ? NaN : CLOSE),
    });
    const { log, price, totalReturn } = historyWith(
      [{ ticker: 'CAM', date: days[2]!, ...actionOf(values) }],
      days,
      closesOf,
    );
    const entry = log.at(-1)!;
    return {
      picture: { kind: 'divisor', entry },
      figures: [
        [note('column.price'), { value: price[2]!, unit: 'points' }],
        [note('column.totalReturn'), { value: totalReturn[2]!, unit: 'points' }],
      ],
      watched: Math.round(entry.divisor[1]),
    };
  };
}

/** The companies earn the same whatever they pay out, so each dividend comes off the price. */
export function returns({ payout = 0 }: Values): Scene {
  const days = weekdays('2020-01-02', '2024-12-31');
  const random = new Random(11);
  const events: NonNullable<Tables['events']> = [];
  const series = new Map(
    THREE.map((ticker, own) => {
      let price = CLOSE;
      const close = Float64Array.from(days, (date, at) => {
        const amount = at % 260 === 80 + 60 * own ? payout * price : 0;
        if (amount > 0) events.push({ ticker, date, type: 'cash_dividend', amount });
        return (price = (price - amount) * (1.0004 + 0.008 * random.normal()));
      });
      return [ticker, { close }];
    }),
  );
  const { price, totalReturn } = historyWith(events, days, (ticker) => series.get(ticker)!);
  const lines = [
    { name: note('column.price'), values: price },
    { name: note('column.totalReturn'), values: totalReturn },
  ];
  return {
    picture: { kind: 'lines', days, lines },
    figures: lines.map(({ name, values }) => [name, { value: values.at(-1)!, unit: 'points' }]),
    watched: price.at(-1)!,
  };
}
