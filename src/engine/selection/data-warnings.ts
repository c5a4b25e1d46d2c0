import { cached } from '../../market/basics/collections';
import { note } from '../../text/note';
import type { Input, Pool, Step } from '../trace';
import { reworded, warning, type Warning } from '../warning';

/** The stocks that lack one input, and what became of them. */
interface Gap {
  outcome: 'not_tested' | 'no_data';
  input: Input;
  steps: Set<Step>;
  tickers: Set<string>;
}

function gapsIn(steps: Iterable<Step>): Gap[] {
  const gaps = new Map<string, Gap>();
  for (const step of steps) {
    for (const check of step.checks) {
      const { outcome } = check;
      if ((outcome !== 'not_tested' && outcome !== 'no_data') || !check.missing) continue;
      const input = check.missing;
      const gap = cached(gaps, `${outcome} ${input}`, (): Gap => ({
        outcome,
        input,
        steps: new Set(),
        tickers: new Set(),
      }));
      gap.steps.add(step);
      gap.tickers.add(check.ticker);
    }
  }
  return [...gaps.values()];
}

function gapWarning(gap: Gap, indices: ReadonlyMap<string, Pool>): Warning {
  const { outcome, input } = gap;
  const clauses = [...new Set([...gap.steps].map(({ clause }) => clause))];
  const tickers = [...gap.tickers].sort();
  const touched = [...indices].filter(([, { steps }]) => steps.some((step) => gap.steps.has(step)));
  const index = touched.length === 1 ? touched[0]?.[0] : undefined;
  const what = note(`warning.${outcome}`, {
    input: note(`input-name.${input}`),
    clauses,
    count: tickers.length,
    tickers,
  });
  return warning(what, { index, tickers, clause: clauses.join(', '), input });
}

/** The caps that could not hold. */
function cappingWarnings(index: string, step: Step): Warning[] {
  if (step.kind !== 'capping') return [];
  return step.yielded
    .map((what) => warning(what, { index, clause: step.clause, weightsOnly: true }))
    .map((found) => reworded(found, (what) => note('warning.about', { subject: index, what })));
}

/** What the steps behind these indices could not test or had to drop, by field and count. */
export function dataWarnings(indices: ReadonlyMap<string, Pool>): Warning[] {
  const everyStep = new Set([...indices.values()].flatMap((pool) => pool.steps));
  return [
    ...gapsIn(everyStep).map((gap) => gapWarning(gap, indices)),
    ...[...indices].flatMap(([index, { steps }]) => steps.flatMap((step) => cappingWarnings(index, step))),
  ];
}
