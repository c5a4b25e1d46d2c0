import { least } from 'd3-array';
import { freeFloatOf } from '../../engine/weighting/free-float';
import { factsWith } from '../../market/schema/facts';
import { membersChosen } from '../review/review';
import type { RunContext } from '../../engine/rulebook';
import { scheduledReview } from '../../engine/timeline/schedule';
import type { Day } from '../../market/calendar/day';
import { patched, type DataPatch } from '../../workspace/patch';
import { eachInTurn, firstFlip, STEPS_IN_ONE } from '../outlook/first-flip';
import { distanceOf, needsOf, type StockNeeds } from '../outlook/needs';
import { isOpen, Simulation, type Question } from '../outlook/simulation';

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
}

export interface StockThresholds {
  ticker: string;
  member: boolean;
  thresholds: Threshold[];
  /** Before the data date, in place of the thresholds of price and trading. */
  remaining?: StockNeeds;
}

const TRADING_LEVERS = ['price', 'volume'] as const;
/** Where to look first, in steps, for a rise and for a fall. */
const RUNGS = { up: [40, 200, 800, 3000], down: [40, 200, 600, 950] };
const FLOAT_RUNGS = [20, 100, 300, 1000];

function patchFor(runContext: RunContext, ticker: string, lever: Lever, change: number, day: Day): DataPatch {
  if (lever !== 'float') return { shocks: [{ kind: lever, ticker, change }] };
  const float =
    freeFloatOf(runContext.market.security(ticker), day, runContext.rules.freeFloat(runContext.market)) ?? 0;
  return {
    facts: [{ ticker, field: 'free_float', value: Number(Math.min(1, Math.max(0, float + change)).toFixed(10)) }],
  };
}

/** Runs the real review on ever closer changes, so that buffers and knock-on effects count. */
function search(
  { runContext, month, index }: Question,
  before: ReadonlySet<string>,
  { ticker, lever, sign }: { ticker: string; lever: Lever; sign: number },
  rungs = lever === 'float' ? FLOAT_RUNGS : RUNGS[sign > 0 ? 'up' : 'down'],
): Generator<void, Threshold | undefined> {
  const day = scheduledReview(runContext, month).dates.data;
  return firstFlip(rungs, (steps) => {
    const change = (sign * steps) / STEPS_IN_ONE;
    const patch = patchFor(runContext, ticker, lever, change, day);
    const after = membersChosen({ ...runContext, market: patched(runContext.market, patch) }, month, index);
    if (after.has(ticker) === before.has(ticker)) return undefined;
    const only = (one: ReadonlySet<string>, other: ReadonlySet<string>): string[] =>
      [...one].filter((member) => member !== ticker && !other.has(member));
    return { lever, change, patch, entering: only(after, before), leaving: only(before, after) };
  });
}

const sizeOfChange = (threshold: Threshold | undefined): number | undefined => threshold && Math.abs(threshold.change);

/** Sorts a stock without a threshold last. Two of Infinity could not be subtracted. */
const OUT_OF_REACH = 1e9;

const nearness = ({ thresholds, remaining }: StockThresholds): number =>
  Math.min(
    OUT_OF_REACH,
    ...(remaining?.needs.map(distanceOf) ?? []),
    ...thresholds.filter(({ lever }) => lever !== 'float').map(({ change }) => Math.abs(change)),
  );

const READY_MADE = factsWith('readyMade');

/** What it would take for each of these stocks, closest call first. Before the data date, that is for the remaining days to bring. */
export function* whatItWouldTake(question: Question, tickers: readonly string[]): Generator<number, StockThresholds[]> {
  const before = membersChosen(question.runContext, question.month, question.index);
  // The remaining days cannot move a ready-made statistic.
  const readyMade = question.runContext.market.tables.securities.some((row) => READY_MADE.some((fact) => row[fact]));
  const simulation = isOpen(question) && !readyMade ? new Simulation(question) : undefined;

  function* forStock(ticker: string): Generator<void, StockThresholds> {
    const member = before.has(ticker);
    const thresholds: (Threshold | undefined)[] = [];
    for (const lever of simulation ? [] : TRADING_LEVERS)
      thresholds.push(yield* search(question, before, { ticker, lever, sign: member ? -1 : 1 }));
    // A larger float can also lower a stock's turnover, so both ways are tried.
    const floats = [
      yield* search(question, before, { ticker, lever: 'float', sign: 1 }),
      yield* search(question, before, { ticker, lever: 'float', sign: -1 }),
    ];
    thresholds.push(least(floats, sizeOfChange));
    const remaining = simulation && (yield* needsOf(simulation, ticker));
    return { ticker, member, thresholds: thresholds.filter((threshold) => threshold !== undefined), remaining };
  }
  return (yield* eachInTurn(tickers, forStock)).sort((a, b) => nearness(a) - nearness(b));
}

/** Those of these stocks whose place turns on a change of at most `within` in price or trading, the closest first. */
export function* closeCalls(
  question: Question,
  tickers: readonly string[],
  within: number,
): Generator<number, StockThresholds[]> {
  const before = membersChosen(question.runContext, question.month, question.index);
  function* forStock(ticker: string): Generator<void, StockThresholds> {
    const member = before.has(ticker);
    const found: (Threshold | undefined)[] = [];
    // Either moves a traded value alike, and then trading is the plainer cause.
    for (const lever of TRADING_LEVERS.toReversed())
      found.push(yield* search(question, before, { ticker, lever, sign: member ? -1 : 1 }, [within * STEPS_IN_ONE]));
    const nearest = least(found, sizeOfChange);
    return { ticker, member, thresholds: nearest ? [nearest] : [] };
  }
  const all = yield* eachInTurn(tickers, forStock);
  return all.filter(({ thresholds }) => thresholds.length > 0).sort((a, b) => nearness(a) - nearness(b));
}
