import type { ReactNode } from 'react';
import { describeDecision } from '../../../../workbench/page/words';
import { say, t } from '../../../../text/say';
import type { ReviewView, Scenario } from '../../../../workbench/page/types';
import type { EntryField } from '../../../forms/entry-fields';
import { EntryForm } from '../../../forms/EntryForm';
import { RemovableList } from '../../../controls/RemovableList';
import { AgainstRules } from '../result/AgainstRules';
import { addEntry, removeEntry, suits, useScenario } from '../../../state/scenarios';
import { useRulebookOptions } from '../../../state/useRulebookOptions';
import { Questions } from './Questions';

const ACTIONS = ['exclude', 'include', 'replace', 'float', 'factor', 'move'] as const;

function fieldsOf(index: string, action = 'exclude'): (EntryField | false)[] {
  const onStock = action !== 'move';
  const anyIndex = action === 'exclude' || action === 'float';
  return [
    { name: 'action', label: t('decisions.action'), kind: { choices: ACTIONS.map((id) => [id, t(`action.${id}`)]) } },
    onStock && { name: 'ticker', label: t('form.target'), kind: 'ticker' },
    action === 'replace' && { name: 'by', label: t('decisions.by'), kind: 'ticker' },
    action === 'float' && {
      name: 'value',
      label: t('review.floatFactor'),
      kind: { unit: 'ratio', min: 0.0001, max: 1 },
    },
    action === 'factor' && {
      name: 'value',
      label: t('column.cappingFactor'),
      kind: { unit: 'factor', min: 0.000001, max: 1 },
    },
    anyIndex && {
      name: 'index',
      label: t('field.index'),
      kind: {
        choices: [
          [index, index],
          ['', t('pack.allIndices')],
        ],
      },
    },
    onStock && { name: 'date', label: t('decisions.date'), kind: 'date', optional: true },
    !onStock && {
      name: 'which',
      label: t('column.date'),
      kind: { choices: (['data', 'capping', 'effective'] as const).map((id) => [id, t(`date.${id}`)]) },
    },
    !onStock && { name: 'to', label: t('field.to'), kind: 'date' },
    { name: 'reason', label: t('decisions.reason'), kind: 'text' },
  ];
}

function describeWhen(decision: Scenario['decisions'][number]): string {
  if ('date' in decision && decision.date) return t('decisions.from', { day: decision.date });
  return decision.review ? t('decisions.at', { month: decision.review }) : t('decisions.always');
}

export function DecisionsTab({ view }: { view: ReviewView }): ReactNode {
  const { options } = useRulebookOptions();
  const scenario = useScenario();
  const { code } = view.index;
  const decisions = scenario && suits(scenario, options) ? scenario.decisions : [];
  const record = (entry: Record<string, string | number>): Promise<void> => {
    const isForIndex = ['include', 'replace', 'factor'].includes(String(entry.action));
    return addEntry(
      'decisions',
      { reason: '', ...entry, ...(isForIndex && { index: code }), ...(!entry.date && { review: view.month }) },
      options,
    );
  };
  const items = decisions.map((decision) => ({
    text: `${describeWhen(decision)} · ${say(describeDecision(decision))}`,
    remove: () => removeEntry('decisions', decision),
  }));
  return (
    <>
      <EntryForm
        title={t('decisions.record')}
        action={t('decisions.add')}
        stocks={view.stocks}
        fields={({ action }) => fieldsOf(code, action)}
        onAdd={record}
      />
      <section>
        <h2>{t('decisions.taken')}</h2>
        <RemovableList label={t('decisions.taken')} items={items} empty={t('decisions.none')} />
      </section>
      <AgainstRules view={view} listed={false} />
      <Questions view={view} />
    </>
  );
}
