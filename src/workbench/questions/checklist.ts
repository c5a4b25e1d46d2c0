import { checklistFor, likelyBasketDate, type Checklist } from '../../analysis/checklist/checklist';
import type { IndexReview } from '../../analysis/review/review';
import { indexOf } from '../../engine/timeline/schedule';
import type { Day } from '../../market/calendar/day';
import { note, Refusal, type Note } from '../../text/note';
import { t } from '../../text/say';
import { checkManualEntry } from '../../workspace/manual-entries';
import { manualEntrySchema, type ManualEntry } from '../../workspace/manual-entry';
import { parseStored } from '../../workspace/scenario';
import type { ReviewRequest } from '../core/requests';
import type { Workbench } from '../core/workbench';

/** The index's review, or why these data cannot give one. */
export function tryReview(workbench: Workbench, request: ReviewRequest): { result?: IndexReview; problems: Note[] } {
  try {
    const result = workbench.indexReview(request);
    return { result: result.members.length > 0 ? result : undefined, problems: [] };
  } catch (error) {
    if (error instanceof Refusal) return { problems: error.problems };
    throw error;
  }
}

export interface ChecklistView extends Checklist {
  /** Once there is an answer. `changes` needs a previous basket. */
  answer?: { preview: boolean; members: number; changes?: Pick<IndexReview, 'added' | 'removed'> };
  problems: Note[];
}

export function checklistView(workbench: Workbench, request: ReviewRequest): ChecklistView {
  const runContext = workbench.runContext(request);
  const { result, problems } = tryReview(workbench, request);
  const hasPrevious = result?.previous && !result.previous.partial;
  return {
    ...checklistFor(runContext, request.review, indexOf(runContext.rulebook, request.index).code, result),
    problems,
    answer: result && {
      preview: !!workbench.review(request).previewOf,
      members: result.members.length,
      changes: hasPrevious ? { added: result.added, removed: result.removed } : undefined,
    },
  };
}

export const basketDateView = (workbench: Workbench, request: ReviewRequest): Day =>
  likelyBasketDate(workbench.runContext(request), request.review);

/** Checks an entry before it is kept, so that only one that opens again is ever stored. */
export function checkedEntry(workbench: Workbench, typed: object): ManualEntry {
  if (workbench.isSample) throw new Refusal(note('manual.needsFiles'));
  const entry = parseStored(manualEntrySchema, typed, t('manual.title'), Infinity);
  checkManualEntry(workbench.data.market, entry);
  return entry;
}
