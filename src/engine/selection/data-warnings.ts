import { cached } from '../../market/basics/collections';
import { note, type Note } from '../../text/note';
import type { Input, Pool } from '../trace';

interface Gap {
  outcome: 'not_tested' | 'no_data';
  missing: Input;
  clauses: Set<string>;
  tickers: Set<string>;
}

/** What the steps behind these indices could not test or had to drop, by field and count. */
export function dataWarnings(indices: ReadonlyMap<string, Pool>): Note[] {
  const gaps = new Map<string, Gap>();
  for (const step of new Set([...indices.values()].flatMap((pool) => pool.steps))) {
    for (let at = 0; at < step.checks.length; at++) {
      const check = step.checks[at]!;
      const { outcome } = check;
      if ((outcome !== 'not_tested' && outcome !== 'no_data') || !check.missing) continue;
      const { ticker, missing } = check;
      const empty = (): Gap => ({ outcome, missing, clauses: new Set(), tickers: new Set() });
      const gap = cached(gaps, `${outcome} ${missing}`, empty);
      gap.clauses.add(step.clause);
      gap.tickers.add(ticker);
    }
  }
  const missing = [...gaps.values()].map(({ outcome, missing: field, clauses, tickers }) =>
    note(`warning.${outcome}`, {
      input: note(`input-name.${field}`),
      clauses: [...clauses],
      count: tickers.size,
      tickers: [...tickers].sort(),
    }),
  );
  const yielded = [...indices].flatMap(([index, { steps }]) =>
    steps
      .flatMap((step) => (step.kind === 'capping' ? step.yielded : []))
      .map((what) => note('warning.about', { subject: index, what })),
  );
  return [...missing, ...yielded];
}
