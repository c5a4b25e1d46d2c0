import { t } from '../../text/say';
import type { Scenario } from '../../workbench/page/types';
import { go, hrefOf, useAddress, type Params } from './address';
import { activate, addScenario, blankScenario, useScenarios } from './scenarios';

/** A link has the rule parameters and nothing else: every other part of a scenario names the user's stocks. */
export function linkTo({ parameters }: Scenario, { rulebook, index, review }: Params): string {
  const set = Object.entries(parameters)
    .map(([name, value]) => `${name}:${value}`)
    .join(',');
  return new URL(hrefOf('what-if', { rulebook, index, review, set: set || undefined }), location.href).href;
}

function takeLink(): void {
  const { set, rulebook } = useAddress.getState().params;
  if (set === undefined) return;
  go({ set: undefined }, 'replace');
  const pairs = set.split(',').map((pair) => {
    const [name = '', text = ''] = pair.split(':');
    // A value that is neither is kept as a switch or a number that the rulebook will refuse by name.
    return [
      name,
      /^(true|false)$/.test(text) ? text === 'true' : text && Number.isFinite(Number(text)) ? Number(text) : -1,
    ] as const;
  });
  const scenario = { ...blankScenario(t('scenario.fromLink')), rulebook, parameters: Object.fromEntries(pairs) };
  const textOf = (own: Scenario): string =>
    JSON.stringify(own, [...Object.keys(scenario), ...Object.keys(own.parameters)].sort());
  const known = useScenarios.getState().scenarios.find((entry) => textOf(entry.scenario) === textOf(scenario));
  if (known) activate(known.id);
  else addScenario(scenario);
}

export function followLinks(): void {
  takeLink();
  useAddress.subscribe(takeLink);
}
