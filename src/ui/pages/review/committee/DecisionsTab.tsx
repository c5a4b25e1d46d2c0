import type { ReactNode } from 'react';
import { t } from '../../../../text/say';
import type { ReviewView } from '../../../../workbench/page/types';
import type { EntryField } from '../../../forms/entry-fields';
import { EntryForm } from '../../../forms/EntryForm';
import { DecisionList } from '../../../controls/DecisionList';
import { AgainstRules } from '../result/AgainstRules';
import { addEntry, suits, useScenario } from '../../../state/scenarios';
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
      view.month,
    );
  };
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
        <DecisionList decisions={decisions} />
      </section>
      <AgainstRules view={view} listed={false} />
      <Questions view={view} />
    </>
  );
}
