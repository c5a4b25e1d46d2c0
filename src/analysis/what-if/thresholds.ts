import { freeFloatOf } from '../../engine/weighting/free-float';
import { membersChosen } from '../review/review';
import type { Setting } from '../../engine/rulebook';
import { scheduledReview } from '../../engine/timeline/schedule';
import type { Day, Month } from '../../market/day';
import { tradingOn } from '../../market/trading';
import { patched, type DataPatch } from '../../workspace/patch';
import { projected } from './projection';

export type Lever = 'price' | 'volume' | 'float';

/** The smallest change of one kind that takes a stock in or out. */
export interface Threshold {
  lever: Lever;
  /** A share of the present figure; for the float, points. */
  change: number;
  patch: DataPatch;
  /** The other stocks that then enter and leave. */
  entering: string[];
  leaving: string[];
  /** For a preview: the close, or the day's matched value, to average over the days that remain. */
  remaining?: { days: number; average: number };
}

export interface StockThresholds {
  ticker: string;
  member: boolean;
  thresholds: Threshold[];
}

/** Changes are found to a tenth of a per cent. */
const STEPS_IN_ONE = 1000;
/** Where to look first, in steps, for a rise and for a fall. */
const RUNGS = { up: [40, 200, 800, 3000], down: [40, 200, 600, 950] };
const FLOAT_RUNGS = [20, 100, 300, 1000];

interface Question {
  setting: Setting;
  month: Month;
  index: string;
}

function patchFor(setting: Setting, ticker: string, lever: Lever, change: number, day: Day, from?: Day): DataPatch {
  if (lever !== 'float') return { shocks: [{ kind: lever, ticker, change, ...(from ? { from } : {}) }] };
  const float = freeFloatOf(setting.market.security(ticker), day, setting.rules.freeFloat(setting.market)) ?? 0;
  return {
    facts: [{ ticker, field: 'free_float', value: Number(Math.min(1, Math.max(0, float + change)).toFixed(10)) }],
  };
}

/** Runs the real review on ever closer changes, so that buffers and knock-on effects count. It yields after each run. */
function* search(
  { setting, month, index }: Question,
  before: ReadonlySet<string>,
  ticker: string,
  lever: Lever,
  sign: number,
  from?: Day,
): Generator<void, Threshold | undefined> {
  const day = scheduledReview(setting, month).dates.data;
  function* attempt(steps: number): Generator<void, Threshold | undefined> {
    const change = (sign * steps) / STEPS_IN_ONE;
    const patch = patchFor(setting, ticker, lever, change, day, from);
    const after = membersChosen({ ...setting, market: patched(setting.market, patch) }, month, index);
    yield;
    if (after.has(ticker) === before.has(ticker)) return undefined;
    const only = (one: ReadonlySet<string>, other: ReadonlySet<string>): string[] =>
      [...one].filter((own) => own !== ticker && !other.has(own));
    return { lever, change, patch, entering: only(after, before), leaving: only(before, after) };
  }

  let low = 0;
  for (let high of lever === 'float' ? FLOAT_RUNGS : RUNGS[sign > 0 ? 'up' : 'down']) {
    let found = yield* attempt(high);
    while (found && high - low > 1) {
      const middle = (low + high) >> 1;
      const nearer = yield* attempt(middle);
      if (nearer) [high, found] = [middle, nearer];
      else low = middle;
    }
    if (found) return found;
    low = high;
  }
  return undefined;
}

/** What a stock must average from the last price to the data date, if every other stays as it is. */
function* overRemainingDays(
  ahead: Question & { days: Day[] },
  ticker: string,
  member: boolean,
  lever: 'price' | 'volume',
): Generator<void, Threshold['remaining']> {
  const { setting, month, index, days } = ahead;
  const before = membersChosen(setting, month, index);
  const { series } = setting.market.security(ticker);
  if (!series) return undefined;
  const usual = lever === 'price' ? series.close.at(-1)! : tradingOn(series, 'matchedValue', series.close.length - 1);
  // If carrying on as now already changes the outcome, the line lies the other way.
  const sign = before.has(ticker) ? -1 : 1;
  const threshold = yield* search(ahead, before, ticker, lever, sign, days[0]);
  return (
    threshold && {
      days: days.length,
      average: usual * (1 + threshold.change + (before.has(ticker) === member ? 0 : -sign / STEPS_IN_ONE)),
    }
  );
}

/** What it would take for each of these stocks, closest call first. It yields the share done. */
export function* whatItWouldTake(question: Question, tickers: readonly string[]): Generator<number, StockThresholds[]> {
  const { setting, month, index } = question;
  const before = membersChosen(setting, month, index);
  const { data } = scheduledReview(setting, month).dates;
  const { last } = setting.market.calendar;
  const future = last && last < data ? projected(setting.market, data) : undefined;
  const ahead = future?.days.length
    ? { ...question, setting: { ...setting, market: future.market }, days: future.days }
    : undefined;

  function* thresholdsFor(ticker: string): Generator<void, Threshold[]> {
    const sign = before.has(ticker) ? -1 : 1;
    const thresholds: Threshold[] = [];
    for (const lever of ['price', 'volume'] as const) {
      const threshold = yield* search(question, before, ticker, lever, sign);
      if (threshold)
        thresholds.push({
          ...threshold,
          remaining: ahead && (yield* overRemainingDays(ahead, ticker, sign < 0, lever)),
        });
    }
    // A larger float can also lower a stock's turnover, so both ways are tried.
    const floats = [
      yield* search(question, before, ticker, 'float', 1),
      yield* search(question, before, ticker, 'float', -1),
    ];
    const [float] = floats
      .filter((threshold) => threshold !== undefined)
      .sort((a, b) => Math.abs(a.change) - Math.abs(b.change));
    return float ? [...thresholds, float] : thresholds;
  }

  const results: StockThresholds[] = [];
  for (const ticker of tickers) {
    const work = thresholdsFor(ticker);
    let step = work.next();
    for (; !step.done; step = work.next()) yield results.length / tickers.length;
    results.push({ ticker, member: before.has(ticker), thresholds: step.value });
  }
  const nearness = ({ thresholds }: StockThresholds): number =>
    Math.min(1e9, ...thresholds.filter(({ lever }) => lever !== 'float').map(({ change }) => Math.abs(change)));
  return results.sort((a, b) => nearness(a) - nearness(b));
}
