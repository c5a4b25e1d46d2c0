import { readFile } from 'node:fs/promises';
import type { Overrides } from '../engine/parameters';
import { checkOverrides } from '../workspace/overrides';
import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../text/note';
import type { Scenario } from '../workspace/scenario';
import { isFor } from '../workspace/run-context';
import type { Manifest } from '../workspace/workspace';
import type { Inputs } from './inputs';
import { warn } from './terminal';

export interface ScenarioOptions {
  scenario?: string;
  set?: Overrides;
}

/** A workspace's active scenario. As on the page, only its changes to the data apply under another rulebook. */
function activeIn(manifest?: Manifest, rulebook?: Rulebook): Scenario | undefined {
  const active = manifest?.scenarios.find(({ id }) => id === manifest.active)?.scenario;
  if (!active) return undefined;
  warn([note('cli.activeScenario', { name: active.name })]);
  return !rulebook || isFor(active, rulebook)
    ? active
    : { ...active, rulebook: undefined, parameters: {}, decisions: [] };
}

/** The scenario file, else a workspace's, with any `--set` on top. It is checked before the data are read. */
export async function scenarioOf(
  { scenario: path, set }: ScenarioOptions,
  { manifest }: Inputs,
  rulebook?: Rulebook,
): Promise<Scenario | undefined> {
  const active = path === undefined ? activeIn(manifest, rulebook) : undefined;
  if (path === undefined && !set && !active) return undefined;
  const { parseJsonFile, parseScenario, SCENARIO_FORMAT } = await import('../workspace/scenario');
  const bytes = path && (await readFile(path).catch(() => Promise.reject(new Refusal(note('cli.notFound', { path })))));
  const stored = active ?? parseScenario(bytes ? parseJsonFile(bytes, path) : { format: SCENARIO_FORMAT }, path ?? '');
  const scenario = { ...stored, parameters: { ...stored.parameters, ...set } };
  if (rulebook && !isFor(scenario, rulebook))
    throw new Refusal(note('cli.otherRulebook', { path: path!, rulebook: scenario.rulebook! }));
  if (rulebook) checkOverrides(rulebook.parameters, scenario.parameters);
  return scenario;
}
