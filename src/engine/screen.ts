import { note } from '../messages/note';
import { notTested, type Verdict } from './gate';
import { inOrderOf, type Measure } from './measure';
import { advance, headingOf, type Check, type Pool, type StepHeading } from './trace';

interface Screen extends StepHeading {
  measure: Measure;
  atLeast: number;
  /** A threshold of their own for these stocks. */
  members?: { tickers: ReadonlySet<string>; atLeast: number };
  /** A second look at a stock that falls short: it may be excepted, or told why it was not. */
  unless?: (ticker: string) => Verdict | undefined;
  /** Brings back the best of those that fell short until the list is this long. */
  topUp?: { to: number; by: readonly Measure[] };
}

function test(ticker: string, { measure, atLeast, members, unless }: Screen): Check {
  const threshold = members?.tickers.has(ticker) ? members.atLeast : atLeast;
  const value = measure.of(ticker);
  if (value === undefined) return { ticker, threshold, ...notTested(measure.needs) };
  const check: Check = { ticker, outcome: 'passed', value, threshold, margin: value - threshold };
  return value >= threshold ? check : { ...check, outcome: 'failed', ...unless?.(ticker) };
}

function toppedUp(checks: Check[], { to, by }: NonNullable<Screen['topUp']>): Check[] {
  const short = checks.filter((check) => check.outcome === 'failed').map((check) => check.ticker);
  const places = Math.max(0, to - (checks.length - short.length));
  const taken = new Set(inOrderOf(short, by).slice(0, places));
  const reason = note('reason.toppedUp', { size: to });
  return checks.map((check) => (taken.has(check.ticker) ? { ...check, outcome: 'excepted', reason } : check));
}

/** Keeps the stocks whose measure reaches a threshold. A stock that cannot be measured passes, marked as not tested. */
export function screen(pool: Pool, spec: Screen): Pool {
  const checks = pool.tickers.map((ticker) => test(ticker, spec));
  return advance(pool, {
    kind: 'screen',
    ...headingOf(spec),
    measure: spec.measure.measure,
    unit: spec.measure.unit,
    threshold: spec.atLeast,
    memberThreshold: spec.members?.atLeast,
    checks: spec.topUp ? toppedUp(checks, spec.topUp) : checks,
  });
}
