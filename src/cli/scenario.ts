import { readFile } from 'node:fs/promises';
import type { Overrides } from '../engine/parameters';
import { checkOverrides } from '../workspace/overrides';
import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../text/note';
import type { Scenario } from '../workspace/scenario';
import { isFor } from '../workspace/setting';

export interface ScenarioOptions {
  scenario?: string;
  set?: Overrides;
}

/** The scenario file with any `--set` on top, checked before the data are read. Nothing where neither is given. */
export async function scenarioOf(
  { scenario: path, set }: ScenarioOptions,
  rulebook?: Rulebook,
): Promise<Scenario | undefined> {
  if (path === undefined && !set) return undefined;
  const { parseJsonFile, parseScenario, SCENARIO_FORMAT } = await import('../workspace/scenario');
  const bytes = path && (await readFile(path).catch(() => Promise.reject(new Refusal(note('cli.notFound', { path })))));
  const stored = parseScenario(bytes ? parseJsonFile(bytes, path) : { format: SCENARIO_FORMAT }, path ?? '');
  const scenario = { ...stored, parameters: { ...stored.parameters, ...set } };
  if (rulebook && !isFor(scenario, rulebook))
    throw new Refusal(note('cli.otherRulebook', { path: path!, rulebook: scenario.rulebook! }));
  if (rulebook) checkOverrides(rulebook.parameters, scenario.parameters);
  return scenario;
}
