import { closest } from 'fastest-levenshtein';
import type { Overrides, ParameterSet } from '../engine/parameters';
import { listParameters, type NamedParameter } from './named-parameters';
import { note, Refusal } from '../text/note';

/** A name that is right but for its group is nearer than any other spelling. */
function nearestName(name: string, known: readonly NamedParameter[]): string {
  const names = known.map((candidate) => candidate.name);
  const ending = `.${name.toLowerCase().split('.').at(-1)}`;
  const sameEnding = names.filter((candidate) => candidate.toLowerCase().endsWith(ending));
  return closest(name, sameEnding.length > 0 ? sameEnding : names);
}

/** Refuses a name that the rulebook does not have, with the nearest one, and a value out of range, with the range. */
export function checkOverrides(parameters: ParameterSet, overrides: Overrides): void {
  const known = listParameters(parameters);
  const problems = Object.entries(overrides).flatMap(([name, value]) => {
    const found = known.find((candidate) => candidate.name === name);
    if (!found) return note('scenario.unknownParameter', { name, nearest: nearestName(name, known) });
    if (found.unit === 'switch') return typeof value === 'boolean' ? [] : note('scenario.needsSwitch', { name });
    const { min, max, whole, unit } = found;
    if (typeof value === 'number' && value >= min && value <= max && (!whole || Number.isInteger(value))) return [];
    return note(whole ? 'scenario.needsWhole' : unit === 'ratio' ? 'scenario.needsRatio' : 'scenario.needsRange', {
      name,
      value: String(value),
      min,
      max,
    });
  });
  if (problems.length > 0) throw new Refusal(...problems);
}
