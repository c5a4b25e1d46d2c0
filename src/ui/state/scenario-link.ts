import { t } from '../../text/say';
import type { Scenario } from '../../workbench/page/types';
import { go, hrefOf, useAddress, USUAL_RULEBOOK, type Params } from './address';
import { activate, addScenario, blankScenario, useScenarios } from './scenarios';

/** A link has the rule parameters and nothing else: every other part of a scenario names the user's stocks. */
export function linkTo({ parameters }: Scenario, { rulebook, index, review }: Params): string {
  const set = Object.entries(parameters)
    .map(([name, value]) => `${name}:${value}`)
    .join(',');
  return new URL(hrefOf('what-if', { rulebook, index, review, set: set || undefined }), location.href).href;
}

/** Stands for a value that is neither a switch nor a number, so that the rulebook refuses it by name. */
const UNREADABLE = -1;

function valueOf(text: string): number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return text && Number.isFinite(Number(text)) ? Number(text) : UNREADABLE;
}

function takeLink(): void {
  const { set, rulebook = USUAL_RULEBOOK } = useAddress.getState().params;
  if (set === undefined) return;
  go({ set: undefined }, 'replace');
  const pairs = set.split(',').map((pair) => {
    const [name = '', text = ''] = pair.split(':');
    return [name, valueOf(text)] as const;
  });
  const scenario = { ...blankScenario(t('scenario.fromLink')), rulebook, parameters: Object.fromEntries(pairs) };
  const textOf = (candidate: Scenario): string =>
    JSON.stringify(candidate, [...Object.keys(scenario), ...Object.keys(candidate.parameters)].sort());
  const known = useScenarios.getState().scenarios.find((entry) => textOf(entry.scenario) === textOf(scenario));
  if (known) activate(known.id);
  else addScenario(scenario);
}

export function followLinks(): void {
  takeLink();
  useAddress.subscribe(takeLink);
}
