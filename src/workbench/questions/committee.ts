import { doubtsOn, type Doubt } from '../../analysis/data-checks/doubts';
import { exposureOfReview } from '../../analysis/review/exposure';
import { checkAnnouncement, type AnnouncementCheck } from '../../analysis/review/announcement';
import { proForma, tradesAt, type Fund, type FundTrades, type ProForma } from '../../analysis/review/fund-trades';
import { openQuestions, type OpenQuestions } from '../../analysis/review/open-questions';
import { reviewCalendar, type CalendarEntry } from '../../analysis/review/review-calendar';
import { reviewPack, type Fingerprint } from '../../analysis/review/review-pack';
import { packWorkbook } from '../../reports/workbooks';
import { VERSION } from '../../reports/version';
import { fingerprintsOf } from '../../import/fingerprint';
import { FAMILY_HEADS, rulebookOf } from '../../rulebooks';
import { isFor } from '../../workspace/run-context';
import { byRulesAlone, type Session, type RulesChoice } from '../session/session';
import { indexReviewOf, type ReviewRequest } from './review';

type WithFunds = ReviewRequest & { funds: Fund[] };

export function questionsView(session: Session, request: ReviewRequest): OpenQuestions {
  return openQuestions(session.runContext(request), session.review(request), indexReviewOf(session, request));
}

export function doubtsView(session: Session, request: ReviewRequest): Doubt[] {
  const { market } = session.runContext(request);
  return doubtsOn(
    session.loaded,
    exposureOfReview(market, session.review(request), [indexReviewOf(session, request)]),
    market,
  );
}

export function announcementView(session: Session, request: ReviewRequest): { found?: AnnouncementCheck } {
  return {
    found: checkAnnouncement(session.runContext(request), session.review(request), indexReviewOf(session, request)),
  };
}

export interface TradesView extends FundTrades {
  proForma: ProForma;
}

export function tradesView(session: Session, request: WithFunds): TradesView {
  const [runContext, review] = [session.runContext(request), session.review(request)];
  return {
    proForma: proForma(runContext, review, indexReviewOf(session, request)),
    ...tradesAt(runContext, review, request.funds),
  };
}

/** One version of each family: the chosen one, and for the others the latest. */
export function calendarView(
  session: Session,
  { year, rulebook, scenario }: RulesChoice & { year: number },
): CalendarEntry[] {
  const chosen = rulebookOf(rulebook);
  const others = FAMILY_HEADS.filter(({ family }) => family !== chosen.family);
  // A scenario that names no rulebook is the chosen one's alone.
  const under = scenario && { ...scenario, rulebook: scenario.rulebook ?? rulebook };
  return reviewCalendar(
    [chosen, ...others].map(({ id }) => session.runContext({ rulebook: id, scenario: under })),
    year,
  );
}

export async function provenanceView(session: Session): Promise<{ version: string; inputs: Fingerprint[] }> {
  return { version: VERSION, inputs: await fingerprintsOf(session.loaded.files) };
}

export async function packFile(session: Session, request: WithFunds): Promise<Blob> {
  const [runContext, alone, { scenario }] = [session.runContext(request), byRulesAlone(request), request];
  const sources = {
    runContext,
    alone: alone && session.runContext(alone),
    scenario:
      scenario && (isFor(scenario, runContext.rulebook) ? scenario : { ...scenario, parameters: {}, decisions: [] }),
    inputs: await fingerprintsOf(session.loaded.files),
    data: session.loaded,
    funds: request.funds,
    index: indexReviewOf(session, request).code,
  };
  return packWorkbook(reviewPack(sources, request.review));
}
