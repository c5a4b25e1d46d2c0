// The rulebook and the scenario that a call names. Both are checked before the data are read.
import type { Rulebook } from '../../engine/rulebook';
import { rulebookOf } from '../../rulebooks';
import { note, Refusal } from '../../text/note';
import { checkOverrides } from '../../workspace/overrides';
import { asAppliedTo, isFor, isForParent } from '../../workspace/run-context';
import type { Scenario } from '../../workspace/scenario';
import type { Manifest } from '../../workspace/workspace';
import type { DataOptions, ParametersOptions } from '../api/options';
import type { Extracts } from './extracts';
import { jsonAt } from './inputs';

export const isDefinitionPath = (name: string): boolean => /\.json$/i.test(name);

/** The id that one of a workspace's definitions has on the page. */
export const isDefinitionId = (name: string): boolean => /^own:./.test(name);

async function definedBy(stored: unknown, name: string): Promise<Rulebook> {
  const { parseDefinition } = await import('../../workspace/definition');
  const { rulebookFrom } = await import('../../rulebooks/defined');
  return rulebookFrom(parseDefinition(stored, name));
}

export async function rulebookNamed(named: ParametersOptions['rulebook'], extracts: Extracts): Promise<Rulebook> {
  if (typeof named !== 'string') return definedBy(named, 'rulebook');
  if (isDefinitionPath(named)) return definedBy(await jsonAt(named), named);
  if (!isDefinitionId(named)) return rulebookOf(named);
  const definitions: { code?: string }[] = (await extracts.inputs()).manifest?.definitions ?? [];
  const stored = definitions.find(({ code }) => `own:${code}` === named);
  if (!stored) throw new Refusal(note('cli.noSuchDefinition', { id: named }));
  return definedBy(stored, named);
}

export const activeScenarioIn = (manifest?: Manifest): Scenario | undefined =>
  manifest?.scenarios.find(({ id }) => id === manifest.active)?.scenario;

/** Without a scenario, it is one that changes nothing. */
async function scenarioNamed(named: DataOptions['scenario'], rulebook?: Rulebook): Promise<Scenario> {
  const { parseScenario, SCENARIO_FORMAT } = await import('../../workspace/scenario');
  const isPath = typeof named === 'string';
  const name = isPath ? named : 'scenario';
  const scenario = parseScenario(isPath ? await jsonAt(named) : { format: SCENARIO_FORMAT, ...named }, name);
  // A definition follows the decisions on its parent, but not a change to the parent's rules.
  if (rulebook && isForParent(scenario, rulebook) && Object.keys(scenario.parameters).length === 0)
    return asAppliedTo(scenario, rulebook);
  if (rulebook && !isFor(scenario, rulebook))
    throw new Refusal(note('cli.otherRulebook', { path: name, rulebook: scenario.rulebook ?? '' }));
  return scenario;
}

/** The call's scenario, or else a workspace's `active` one, with any changed parameters on top. */
export async function scenarioOf(
  { scenario: named, set }: DataOptions,
  active: Scenario | undefined,
  rulebook?: Rulebook,
): Promise<Scenario | undefined> {
  if (named === undefined && !active && !set) return undefined;
  const stored = active ? (rulebook ? asAppliedTo(active, rulebook) : active) : await scenarioNamed(named, rulebook);
  const scenario = { ...stored, parameters: { ...stored.parameters, ...set } };
  if (rulebook) checkOverrides(rulebook.parameters, scenario.parameters);
  return scenario;
}
