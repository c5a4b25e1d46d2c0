import { greatest, mean, quantile } from 'd3-array';
import type { Scale, StepHeading } from '../../engine/trace';
import { cached, compareText, tickersOf } from '../../market/basics/collections';
import type { ProForma } from '../review/fund-trades';
import { stopsOf } from '../review/reasons';
import type { IndexReview } from '../review/review';

/** The mean, and the 10th, 50th and 90th percentiles. */
export interface Range {
  mean: number;
  low: number;
  middle: number;
  high: number;
}

export function rangeOf(values: Iterable<number>): Range {
  const at = (share: number): number => quantile(values, share) ?? NaN;
  return { mean: mean(values) ?? NaN, low: at(0.1), middle: at(0.5), high: at(0.9) };
}

export interface Stop extends Pick<StepHeading, 'id' | 'clause'> {
  /** Of all paths. */
  share: number;
  byRank: boolean;
}

export interface StockOdds {
  ticker: string;
  /** It is a member on the day of the outlook. */
  member: boolean;
  odds: number;
  /** The rules that keep it out, the most frequent first. */
  stops: Stop[];
  /** The entrants whose places cost it its own. */
  pushedOutBy: string[];
  /** At the capping date; nothing on the paths on which it is out. */
  weight: Range;
  /** What a fund buys, as a share of its net assets: on all paths, and the mean on those where it enters or leaves. */
  flow: Range;
  flowIfChanged?: number;
  runs: number;
}

/** A step's figure for one stock, on the paths that reach that step. */
export interface Measured extends Scale {
  values: number[];
  thresholds: number[];
}

interface Held {
  /** Each is by path, with holes where the stock has no part in it. */
  weight: number[];
  value: number[];
}

/** Enough for a fan, and a tenth of the memory of a long run. */
export const FAN_PATHS = 200;
/** Another stock is named if its entry lowers these odds by so much. */
const RIVALRY = 0.25;
/** The odds between which an entry is in doubt. */
const IN_DOUBT = { above: 0.05, below: 0.95 };

/** What the paths so far have shown. */
export class Tally {
  runs = 0;
  private readonly held = new Map<string, Held>();
  private readonly stops = new Map<string, Map<string, Stop>>();
  private readonly measures = new Map<string, Map<string, Measured>>();

  constructor(private readonly members: ReadonlySet<string>) {}

  add({ members, steps }: IndexReview, proForma: ProForma): void {
    const path = this.runs++;
    const of = (ticker: string): Held => cached(this.held, ticker, () => ({ weight: [], value: [] }));
    for (const { ticker, weight } of members) of(ticker).weight[path] = weight;
    for (const { ticker, oldWeight, newWeight } of proForma.stocks) of(ticker).value[path] = newWeight - oldWeight;
    const stops = stopsOf(steps);
    for (const ticker of tickersOf(members)) stops.delete(ticker);
    for (const [ticker, { step }] of stops) {
      const { id, clause, kind } = step;
      const stopsOfStock = cached(this.stops, ticker, () => new Map());
      cached(stopsOfStock, id, () => ({ id, clause, share: 0, byRank: kind === 'ranking' })).share++;
    }
    for (const step of path < FAN_PATHS ? steps : []) {
      if (step.kind !== 'screen' && (step.kind !== 'ranking' || step.role !== 'selection')) continue;
      const scale = { measure: step.measure, unit: step.kind === 'screen' ? step.unit : 'rank' } as const;
      const stocks = cached(this.measures, step.id, () => new Map());
      for (const { ticker, value, threshold } of step.checks) {
        if (value === undefined || threshold === undefined) continue;
        const measured = cached(stocks, ticker, () => ({ ...scale, values: [], thresholds: [] }));
        measured.values.push(value);
        measured.thresholds.push(threshold);
      }
    }
  }

  measured(step: string, ticker: string): Measured | undefined {
    return this.measures.get(step)?.get(ticker);
  }

  oddsOf(ticker: string): StockOdds {
    const { weight = [], value = [] } = this.held.get(ticker) ?? {};
    const onAll = (values: readonly number[]): Range =>
      rangeOf(Float64Array.from({ length: this.runs }, (_, path) => values[path] ?? 0));
    const stops = [...(this.stops.get(ticker)?.values() ?? [])].sort((a, b) => b.share - a.share);
    return {
      ticker,
      member: this.members.has(ticker),
      odds: this.chanceOf(ticker),
      stops: stops.map((stop) => ({ ...stop, share: stop.share / this.runs })),
      pushedOutBy: stops[0]?.byRank ? this.rivalsOf(ticker) : [],
      weight: onAll(weight),
      flow: onAll(value),
      flowIfChanged: mean(value.filter((_, path) => path in weight !== this.members.has(ticker))),
      runs: this.runs,
    };
  }

  /** The present members, and every stock that is in on some path. The likeliest come first. */
  all(): StockOdds[] {
    return [...new Set([...this.members, ...this.held.keys()])]
      .map((ticker) => this.oddsOf(ticker))
      .sort((a, b) => b.odds - a.odds || compareText(a.ticker, b.ticker));
  }

  chanceOf(ticker: string): number {
    return (this.held.get(ticker)?.weight.filter(() => true).length ?? 0) / this.runs;
  }

  /** The outsider whose entry matters most to it, among those whose entry is in doubt. */
  private rivalsOf(ticker: string): string[] {
    const weightsByPath = this.held.get(ticker)?.weight ?? [];
    const odds = this.chanceOf(ticker);
    const outsiders = [...this.held].filter(([other]) => other !== ticker && !this.members.has(other));
    const rivals = outsiders.flatMap(([other, { weight }]) => {
      const chance = this.chanceOf(other);
      const together = weight.filter((_, path) => path in weightsByPath).length / this.runs;
      const cost = (odds - together) / (1 - chance) - together / chance;
      const inDoubt = chance > IN_DOUBT.above && chance < IN_DOUBT.below;
      return inDoubt && cost >= RIVALRY ? { other, blame: cost * chance } : [];
    });
    const worst = greatest(rivals, ({ blame }) => blame);
    return worst ? [worst.other] : [];
  }
}
