import { checkAnnouncement, type AnnouncementCheck } from '../../analysis/review/announcement';
import { proForma, tradesAt, type Fund, type FundTrades, type ProForma } from '../../analysis/review/fund-trades';
import { openQuestions, type OpenQuestions } from '../../analysis/review/open-questions';
import { reviewCalendar, type CalendarEntry } from '../../analysis/review/review-calendar';
import type { Fingerprint } from '../../analysis/review/review-pack';
import { fingerprintsOf } from '../../import/fingerprint';
import { VERSION } from '../../reports/version';
import { FAMILY_HEADS } from '../../rulebooks';
import type { ReviewRequest, RulesChoice } from '../core/requests';
import type { Workbench } from '../core/workbench';

export function questionsView(workbench: Workbench, request: ReviewRequest): OpenQuestions {
  return openQuestions(workbench.reviewContext(request), workbench.review(request), workbench.indexReview(request));
}

export function announcementView(workbench: Workbench, request: ReviewRequest): { found?: AnnouncementCheck } {
  const runContext = workbench.reviewContext(request);
  return { found: checkAnnouncement(runContext, workbench.review(request), workbench.indexReview(request)) };
}

export interface TradesView extends FundTrades {
  proForma: ProForma;
}

export function tradesView(workbench: Workbench, request: ReviewRequest & { funds: Fund[] }): TradesView {
  const runContext = workbench.reviewContext(request);
  const review = workbench.review(request);
  return {
    proForma: proForma(runContext, review, workbench.indexReview(request)),
    ...tradesAt(runContext, review, request.funds),
  };
}

/** One version of each family: the chosen one, and for the others the latest. */
export function calendarView(workbench: Workbench, request: RulesChoice & { year: number }): CalendarEntry[] {
  const chosen = workbench.rulebook(request.rulebook);
  const others = FAMILY_HEADS.filter(({ family }) => family !== chosen.family);
  // A scenario that names no rulebook is the chosen one's alone.
  const scenario = request.scenario && { ...request.scenario, rulebook: request.scenario.rulebook ?? chosen.id };
  const runContexts = [chosen, ...others].map(({ id }) => workbench.runContext({ rulebook: id, scenario }));
  return reviewCalendar(runContexts, request.year);
}

export async function provenanceView(workbench: Workbench): Promise<{ version: string; inputs: Fingerprint[] }> {
  return { version: VERSION, inputs: await fingerprintsOf(workbench.data.files) };
}
