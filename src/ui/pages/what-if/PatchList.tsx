import type { ReactNode } from 'react';
import { describeEntries, describeParameter } from '../../../workbench/page/words';
import { t } from '../../../text/say';
import type { Scenario } from '../../../workbench/page/types';
import { RemovableList } from '../../controls/RemovableList';
import { editScenario, removeEntry } from '../../state/scenarios';
import { useRulebookOptions } from '../../state/useRulebookOptions';

const removeParameter = (name: string): void =>
  editScenario(({ parameters: { [name]: _gone, ...parameters } }) => ({ parameters }));

export function PatchList({ scenario }: { scenario?: Scenario }): ReactNode {
  const { rulebooks, options } = useRulebookOptions();
  const { parameters } = rulebooks.find(({ id }) => id === scenario?.rulebook) ?? options;
  const items = scenario
    ? [
        ...Object.entries(scenario.parameters).map(([name, value]) => ({
          text: describeParameter(parameters, name, value),
          remove: () => removeParameter(name),
        })),
        ...describeEntries(scenario).map(({ list, entry, text }) => ({ text, remove: () => removeEntry(list, entry) })),
      ]
    : [];
  return (
    <section className="card">
      <h2>{t('patch.title')}</h2>
      <RemovableList label={t('patch.title')} items={items} empty={t('patch.none')} />
    </section>
  );
}
