import { note } from '../../text/note';
import { headingOf, isSwitchedOn, notTested, recordStep } from '../trace';
import type { Check, Measure, Pool, ScreenStep, StepHeading, Verdict } from '../trace';
import { switchedOff } from './gate';
import { inOrderOf } from './measure';

/** A threshold, and which side of it passes. */
export type Bound = { atLeast: number } | { above: number } | { atMost: number } | { below: number };

type Screen = StepHeading &
  Bound & {
    measure: Measure;
    /** A threshold of their own for these stocks. */
    members?: Bound & { tickers: ReadonlySet<string> };
    /** A second look at a stock that falls short: it may be excepted, or told why it was not. */
    unless?: (ticker: string) => Verdict | undefined;
    /** Brings back the best of those that fell short until the list is this long. */
    topUp?: { to: number; by: readonly Measure[] };
    /** What becomes of a stock that cannot be measured, where it cannot simply pass. */
    lacking?: Verdict;
    picture?: ScreenStep['picture'];
  };

interface Bar {
  threshold: number;
  side: 1 | -1;
  strict: boolean;
}

function read(bound: Bound): Bar {
  if ('atLeast' in bound) return { threshold: bound.atLeast, side: 1, strict: false };
  if ('above' in bound) return { threshold: bound.above, side: 1, strict: true };
  return 'atMost' in bound
    ? { threshold: bound.atMost, side: -1, strict: false }
    : { threshold: bound.below, side: -1, strict: true };
}

const clears = (value: number, { threshold, side, strict }: Bar): boolean =>
  value === threshold ? !strict : side * (value - threshold) > 0;

/** Whether a value is on the passing side. */
export const meets = (value: number, bound: Bound): boolean => clears(value, read(bound));

function testOf(spec: Screen): (ticker: string) => Check {
  const { measure, members, unless, lacking } = spec;
  const on = isSwitchedOn(spec);
  const general = read(spec);
  const forMembers = read(members ?? spec);
  return (ticker) => {
    const bar = members?.tickers.has(ticker) ? forMembers : general;
    const { threshold, side } = bar;
    const value = measure.of(ticker);
    if (value === undefined)
      return { ticker, threshold, ...(lacking ?? (on ? notTested(measure.needs) : switchedOff)) };
    const passes = clears(value, bar);
    const margin = side > 0 ? value - threshold : threshold - value;
    const check: Check = { ticker, outcome: passes ? 'passed' : 'failed', value, threshold, margin };
    const verdict = on ? !passes && unless?.(ticker) : switchedOff;
    return verdict ? { ...check, ...verdict } : check;
  };
}

function toppedUp(checks: Check[], { to, by }: NonNullable<Screen['topUp']>): Check[] {
  const short = checks.filter((check) => check.outcome === 'failed').map((check) => check.ticker);
  const places = Math.max(0, to - (checks.length - short.length));
  const taken = new Set(inOrderOf(short, by).slice(0, places));
  const reason = note('reason.toppedUp', { size: to });
  return checks.map((check) => (taken.has(check.ticker) ? { ...check, outcome: 'excepted', reason } : check));
}

/** Keeps the stocks whose measure meets a threshold. A stock that cannot be measured passes, marked as not tested. */
export function screen(pool: Pool, spec: Screen): Pool {
  const test = testOf(spec);
  const checks = pool.tickers.map((ticker): Check => {
    const check = test(ticker);
    const reason = pool.admitted?.get(ticker);
    return reason && check.outcome === 'failed' ? { ...check, outcome: 'excepted', reason } : check;
  });
  return recordStep(pool, {
    kind: 'screen',
    ...headingOf(spec),
    measure: spec.measure.measure,
    unit: spec.measure.unit,
    threshold: read(spec).threshold,
    memberThreshold: spec.members && read(spec.members).threshold,
    picture: spec.picture,
    checks: spec.topUp ? toppedUp(checks, spec.topUp) : checks,
  });
}
