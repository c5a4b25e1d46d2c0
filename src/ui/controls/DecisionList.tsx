import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import type { Scenario } from '../../workbench/page/types';
import { describeDecision } from '../../workbench/page/words';
import { removeEntry } from '../state/scenarios';
import { RemovableList } from './RemovableList';

function describeWhen(decision: Scenario['decisions'][number]): string {
  if ('date' in decision && decision.date) return t('decisions.from', { day: decision.date });
  return decision.review ? t('decisions.at', { month: decision.review }) : t('decisions.always');
}

/** Decisions of the active scenario, each with a button that takes it back. */
export function DecisionList({ decisions }: Pick<Scenario, 'decisions'>): ReactNode {
  const items = decisions.map((decision) => ({
    text: `${describeWhen(decision)} · ${say(describeDecision(decision))}`,
    remove: () => removeEntry('decisions', decision),
  }));
  return <RemovableList label={t('decisions.taken')} items={items} empty={t('decisions.none')} />;
}
