import { range } from 'd3-array';
import { randomLcg, randomNormal } from 'd3-random';
import { groupBy } from '../../market/basics/collections';
import { addDays, monthOf, type Day } from '../../market/calendar/day';
import { runsOn } from '../../market/securities/listings';
import { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { placeFrom, relaid } from '../../market/prices/series';
import { forgetMonthsFrom } from '../../market/statistics/statistics';
import { itemAt, required } from '../../text/required';
import { MONTH, recentDays, recentTrading, STEPS, type RecentTrading } from './recent-trading';

/** Days are drawn a week at a time, so that calm and busy spells keep their shape. */
const BLOCK = 5;

/** One stock's price or volume on the remaining days, as a multiple of the present one. */
export interface Push {
  ticker: string;
  lever: 'price' | 'volume';
  by: number;
}

/** A random path by its number; or the steady one, on which each stock keeps its last close and trades as in the last month. */
export type Path = number | 'steady' | Push;

/** What all stocks share on a path. */
interface Draw {
  /** For each remaining day, the recent day that it repeats. */
  days: Uint16Array;
  /** For each remaining month, how much of each past month's step in trading it has taken by then. */
  wander: Float64Array[];
}

interface Stock extends RecentTrading {
  security: Security;
  /** The last close, adjusted for the events known to come. NaN once its listing has ended. */
  closes: Float64Array;
  /** 0 on the days of a known suspension, else 1. */
  trades: Uint8Array;
  drawn?: Path;
}

/** Only the stocks that still trade get places for the days to come. */
function longer(market: Market, days: readonly Day[], trading: ReadonlyMap<Security, unknown>): Market {
  const { prices, tables, calendar } = market;
  const coming = range(prices.days.length, prices.days.length + days.length);
  // The others are copied too, since monthly figures are kept by series, and the last month is now longer.
  const series = [...prices.series].map(([ticker, given]) => {
    const security = market.security(ticker);
    const ofStock = security.series ?? given;
    return [ticker, trading.has(security) ? relaid(ofStock, (at) => at, coming) : { ...ofStock }] as const;
  });
  // An undated count belongs to the last day with real prices.
  const counts = tables.securities.flatMap(({ file, row, ticker, date, shares }) =>
    shares && !date ? { file, row, ticker, date: calendar.last, shares } : [],
  );
  const others = tables.securities.map((row) => (row.shares && !row.date ? { ...row, shares: undefined } : row));
  return new Market(
    { ...tables, securities: [...counts, ...others] },
    { days: [...prices.days, ...days], series: new Map(series) },
    market.treatment,
  );
}

/**
 * A market that runs on past its last price. Each path is written over the one before, so that only the statistics of
 * the open months are worked out again. Nothing read from it may be kept across a `draw`.
 */
export class Paths {
  readonly market: Market;
  /** The trading days to come. */
  readonly days: Day[] = [];
  private readonly stocks = new Map<Security, Stock>();
  private readonly start: number;
  private readonly recent: number;
  /** The remaining days' places, month by month. */
  private readonly months: number[][];
  private readonly draws: Draw[] = [];
  /** One stock's remaining days, on their way into its series. */
  private readonly written: Record<'close' | 'volume' | 'put', Float64Array>;
  private readonly random: () => number;

  constructor(known: Market, to: Day, seed: number) {
    const { calendar } = known;
    const recent = recentDays(known);
    const lastKnown = required(calendar.last, 'the last day with prices');
    for (let day = addDays(lastKnown, 1); day <= to; day = addDays(day, 1))
      if (calendar.isTradingDay(day)) this.days.push(day);
    const stillTrading = recentTrading(known, recent);
    this.market = longer(known, this.days, stillTrading);
    this.start = calendar.days.length;
    this.recent = recent.length;
    this.months = [...groupBy(range(this.days.length), (at) => monthOf(itemAt(this.days, at))).values()];
    this.random = randomLcg(seed);
    const blank = (): Float64Array => new Float64Array(this.days.length);
    this.written = { close: blank(), volume: blank(), put: blank() };

    for (const [original, trading] of stillTrading) {
      const security = this.market.security(original.tickerOn(to));
      const listed = (day: Day): boolean => original.listings.some((listing) => runsOn(listing, day));
      const stock = {
        ...trading,
        security,
        closes: Float64Array.from(this.days, (day) =>
          listed(day) ? required(original.closeOn(day), 'the close of a stock that still trades') : NaN,
        ),
        trades: Uint8Array.from(this.days, (day) =>
          Number(!original.suspensions.some(({ from, to: end = day }) => from <= day && day <= end)),
        ),
      };
      this.stocks.set(security, stock);
    }
    this.draw('steady');
  }

  /** What a stock does on the steady path. Nothing if it has no recent prices, or no day remains. */
  steady(ticker: string): { close: number; volume: number } | undefined {
    const stock = this.stocks.get(this.market.security(ticker));
    if (!stock || this.days.length === 0) return undefined;
    return { close: itemAt(stock.closes, 0), volume: stock.usual.matched };
  }

  /** Writes a path into the market, for every stock or only for some. */
  draw(path: Path, only: readonly Security[] = this.market.securities): void {
    const pushed = typeof path === 'object' && this.market.security(path.ticker);
    for (const security of only) {
      const stock = this.stocks.get(security);
      const stockPath = pushed && pushed !== security ? 'steady' : path;
      if (!stock || stock.drawn === stockPath) continue;
      if (typeof stockPath === 'number') this.writeRandom(stock, this.drawOf(stockPath));
      else this.writeSteady(stock, stockPath === 'steady' ? {} : { [stockPath.lever]: stockPath.by });
      this.store(stock);
      // Before the first path, nothing has been worked out.
      if (stock.drawn !== undefined) forgetMonthsFrom(security, this.start);
      stock.drawn = stockPath;
      this.market.derived.clear();
    }
  }

  private drawOf(path: number): Draw {
    while (this.draws.length <= path) {
      const normal = randomNormal.source(this.random)();
      let source = 0;
      const days = Uint16Array.from(this.days, (_, at) => {
        source = at % BLOCK === 0 ? Math.floor(this.random() * this.recent) : (source + 1) % this.recent;
        return source;
      });
      // A random walk from the middle of the last month to the middle of each one to come. Mixing the past steps with
      // normal weights gives each stock its own variance, and the stocks their covariance.
      let middle = -MONTH / 2;
      let taken = new Float64Array(STEPS);
      const wander = this.months.map((month) => {
        const next = itemAt(month, 0) + month.length / 2;
        const scale = Math.sqrt((next - middle) / MONTH / STEPS);
        middle = next;
        taken = taken.map((weight) => weight + scale * normal());
        return taken;
      });
      this.draws.push({ days, wander });
    }
    return itemAt(this.draws, path);
  }

  private writeRandom(stock: Stock, { days, wander }: Draw): void {
    const { growth, matched, putThrough, steps, closes, trades } = stock;
    const { close, volume, put } = this.written;
    let price = 1;
    for (const [number, month] of this.months.entries()) {
      const weights = itemAt(wander, number);
      let log = 0;
      for (let at = 0; at < steps.length; at++) log += weights[at]! * steps[at]!;
      const level = stock.level * Math.exp(log);
      for (const at of month) {
        const source = days[at]!;
        const shares = (level * trades[at]!) / closes[at]!;
        if (trades[at]) price *= growth[source]!;
        close[at] = closes[at]! * price;
        volume[at] = shares * matched[source]!;
        put[at] = shares * putThrough[source]!;
      }
    }
  }

  private writeSteady(stock: Stock, { price = 1, volume = 1 }: Partial<Record<Push['lever'], number>>): void {
    const { usual, closes, trades } = stock;
    closes.forEach((close, at) => {
      const by = (volume * trades[at]! * closes[0]!) / close;
      this.written.close[at] = close * price;
      this.written.volume[at] = usual.matched * by;
      this.written.put[at] = usual.putThrough * by;
    });
  }

  private store({ security }: Stock): void {
    const { written } = this;
    const series = required(security.series, 'the series of a stock that still trades');
    const start = placeFrom(series, this.start);
    const { close, volume, value, put_through_volume: put, put_through_value: putValue } = series;
    close.set(written.close, start);
    volume?.set(written.volume, start);
    put?.set(written.put, start);
    for (let at = 0; at < written.close.length; at++) {
      if (value) value[start + at] = written.volume[at]! * written.close[at]!;
      if (putValue) putValue[start + at] = written.put[at]! * written.close[at]!;
    }
  }
}
