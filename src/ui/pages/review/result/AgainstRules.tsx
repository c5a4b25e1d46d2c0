import type { ReactNode } from 'react';
import { describeRulesAlone, describeDecision } from '../../../../workbench/page/words';
import { t } from '../../../../text/say';
import type { ReviewView } from '../../../../workbench/page/types';
import { NoteList } from '../../../controls/Feedback';

/** The committee's decisions, beside what the rules alone would give. */
export function AgainstRules({
  view: { againstRules, decisions },
  listed = true,
}: {
  view: ReviewView;
  listed?: boolean;
}): ReactNode {
  if (!againstRules) return null;
  return (
    <section className="notice stack" aria-label={t('decisions.taken')}>
      {listed && <NoteList notes={decisions.map(describeDecision)} />}
      <p>
        <strong>{t('decisions.alone')}:</strong> {describeRulesAlone(againstRules)}
      </p>
    </section>
  );
}
