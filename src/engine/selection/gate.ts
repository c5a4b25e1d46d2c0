import type { Period } from '../../market/calendar/day';
import { note } from '../../text/note';
import { headingOf, isSwitchedOn, recordStep, type Check, type Pool, type StepHeading, type Verdict } from '../trace';

interface Gate extends StepHeading {
  /** Says nothing of a stock that simply passes. A whole check is kept as it is, so that steps can share it. */
  judge: (ticker: string) => Verdict | Check | undefined;
  window?: Period;
}

export const switchedOff: Verdict = { outcome: 'not_tested', reason: note('reason.switchedOff') };

/** Keeps the stocks that a test in words lets through. */
export function gate(pool: Pool, spec: Gate): Pool {
  const on = isSwitchedOn(spec);
  const checks = pool.tickers.map((ticker): Check => {
    const verdict = on ? spec.judge(ticker) : switchedOff;
    if (!verdict) return { ticker, outcome: 'passed' };
    return 'ticker' in verdict ? (verdict as Check) : { ticker, ...verdict };
  });
  return recordStep(pool, { kind: 'gate', ...headingOf(spec), window: spec.window, checks });
}

/** The same trail with more stocks on it, for a step that brings some in from elsewhere. */
export function joinedBy(pool: Pool, tickers: Iterable<string>): Pool {
  const joining = [...tickers];
  return joining.length > 0 ? { ...pool, tickers: [...new Set([...pool.tickers, ...joining])] } : pool;
}
