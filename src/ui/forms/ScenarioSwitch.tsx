import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { activate, useScenarios } from '../state/scenarios';
import { SelectField, type Choices } from '../controls/Fields';

export function useScenarioChoices(): Choices {
  const scenarios = useScenarios((state) => state.scenarios);
  return [['', t('scenario.none')], ...scenarios.map(({ id, scenario }) => [id, scenario.name] as const)];
}

/** Shows on every page which scenario its figures are under. */
export function ScenarioSwitch(): ReactNode {
  const choices = useScenarioChoices();
  const active = useScenarios((state) => state.active);
  if (choices.length === 1) return null;
  return (
    <span className={active ? 'scenario-switch active' : 'scenario-switch'}>
      <SelectField
        label={t('scenario.label')}
        value={active ?? ''}
        choices={choices}
        onChange={(id) => activate(id || undefined)}
      />
    </span>
  );
}
