import { say, t } from '../../../text/say';
import type { ChecklistView, ReviewRequest } from '../../../workbench/page/types';
import { describeChanges } from '../../../workbench/page/words';

/** The review's changes in a sentence, or why there are none to give. */
export function checklistFinding({ answer, lines, problems }: ChecklistView): string {
  if (!answer) {
    const absent = lines.filter(
      ({ need, state }) => state === 'missing' && ['close', 'shares', 'free_float'].includes(need),
    );
    return absent.length > 0
      ? t('checklist.notYet', { needs: absent.map(({ need }) => t(`need.${need}`).toLowerCase()) })
      : problems.map(say).join(' ') || t('checklist.empty');
  }
  if (!answer.changes) return t('checklist.noChangesKnown', { count: answer.members });
  return describeChanges(answer.changes);
}

/** Whether the data answer the review in hand. */
export function dataFinding(view: ChecklistView, { index, review: month }: ReviewRequest): string {
  const needs = view.lines.flatMap(({ need, state }) => (state === 'there' ? [] : t(`need.${need}`).toLowerCase()));
  if (!view.answer) return checklistFinding(view);
  return needs.length > 0 ? t('headline.gaps', { index, month, needs }) : t('headline.ready', { index, month });
}
