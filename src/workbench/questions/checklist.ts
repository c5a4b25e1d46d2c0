import { checklistFor, likelyBasketDate, type Checklist } from '../../analysis/checklist/checklist';
import { dataChanges } from '../../analysis/checklist/data-changes';
import { everyReason, verdictsOn } from '../../analysis/review/every-reason';
import { sourcesOf, type StockSources } from '../../analysis/review/figure-sources';
import type { IndexReview } from '../../analysis/review/review';
import { compareBaskets, type BasketComparison } from '../../analysis/what-if/comparison';
import { indexOf } from '../../engine/timeline/schedule';
import { cached, sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Finding } from '../../market/schema/finding';
import { note, Refusal, type Note } from '../../text/note';
import { checkManualEntry } from '../../workspace/manual-entries';
import { manualEntrySchema, type ManualEntry } from '../../workspace/manual-entry';
import { parseStored } from '../../workspace/scenario';
import { t } from '../../text/say';
import { findingView } from './data';
import { sessionBefore } from '../../worker/opening';
import type { Session } from '../session/session';
import { indexReviewOf, type ReviewRequest } from './review';

const MOST_MOVES = 5;
const MOST_RECEIPTS = 4;
/** A smaller move would read as 0.00%. */
const LEAST_MOVE = 0.00005;

/** The index's review, or why these data cannot give one. */
function attempt(session: Session, request: ReviewRequest): { result?: IndexReview; problems: Note[] } {
  try {
    const result = indexReviewOf(session, request);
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

export function checklistView(session: Session, request: ReviewRequest): ChecklistView {
  const runContext = session.runContext(request);
  const { result, problems } = attempt(session, request);
  return {
    ...checklistFor(runContext, request.review, indexOf(runContext.rulebook, request.index).code, result),
    problems,
    answer: result && {
      preview: !!session.review(request).previewOf,
      members: result.members.length,
      changes:
        result.previous && !result.previous.partial ? { added: result.added, removed: result.removed } : undefined,
    },
  };
}

export const basketDateView = (session: Session, request: ReviewRequest): Day =>
  likelyBasketDate(session.runContext(request), request.review);

export interface LoadSummary {
  receipts: Note[];
  data: Note[];
  /** Those that the earlier data did not have. */
  findings: Finding[];
  /** Whether there was an answer before, and is one now. */
  answered: [before: boolean, now: boolean];
  nowIn: string[];
  nowOut: string[];
  moves: BasketComparison['weights'];
}

/** What the last load did to the data, and to one review. */
export function loadSummary(session: Session, request: ReviewRequest): LoadSummary {
  const [before, { market, sheets, findings }] = [sessionBefore(), session.loaded];
  const read = new Set(before?.loaded.sheets.map(({ extracts }) => extracts));
  const receipts = sheets.flatMap(({ name, extracts, receipt, leftOut }) =>
    receipt && !leftOut && !read.has(extracts)
      ? { file: name, read: receipt.read, unread: receipt.total - receipt.header - receipt.read }
      : [],
  );
  const total = (key: 'read' | 'unread'): number => sumOf(receipts, (receipt) => receipt[key]);
  const pooled = {
    file: note('change.sheets', { count: receipts.length }),
    read: total('read'),
    unread: total('unread'),
  };
  const known = new Set(before?.loaded.findings.map(({ what }) => JSON.stringify(what)));
  const [old, next] = [before, session].map((own) => own && attempt(own, request).result);
  const { differences = [], weights = [] } = old && next ? compareBaskets(old, next) : {};
  const heldBy = (side: number): string[] =>
    differences.flatMap((own) => (own.heldBy === side ? own.ticker : [])).sort();
  return {
    receipts: (receipts.length > MOST_RECEIPTS ? [pooled] : receipts).map((own) =>
      note(own.unread > 0 ? 'change.receiptWithRest' : 'change.receipt', own),
    ),
    data: sheets.length > 0 ? dataChanges(before?.loaded.market, market) : [note('change.sample')],
    findings: findings.filter(({ what }) => !known.has(JSON.stringify(what))).map(findingView),
    answered: [!!old, !!next],
    nowIn: heldBy(1),
    nowOut: heldBy(0),
    moves: weights.filter(({ weights: [a, b] }) => Math.abs(b - a) >= LEAST_MOVE).slice(0, MOST_MOVES),
  };
}

type StockRequest = ReviewRequest & { ticker: string };

export function sourcesView(session: Session, request: StockRequest): StockSources {
  const { market } = session.runContext(request);
  return sourcesOf(session.loaded, market, session.review(request), indexReviewOf(session, request), request.ticker);
}

/** The stocks of one review share its reruns. */
const reasonsIn = new WeakMap<IndexReview, ReturnType<typeof everyReason>>();

export function reasonsView(session: Session, request: StockRequest): Note[] {
  const index = indexReviewOf(session, request);
  return verdictsOn(
    index.steps,
    request.ticker,
    cached(reasonsIn, index, () => everyReason(session.runContext(request), request.review, index))(request.ticker),
  );
}

/** Checks an entry before it is kept, so that only one that opens again is ever stored. */
export function checkedEntry({ loaded }: Session, typed: object): ManualEntry {
  if (loaded.sheets.length === 0) throw new Refusal(note('manual.needsFiles'));
  const entry = parseStored(manualEntrySchema, typed, t('manual.title'), Infinity);
  checkManualEntry(loaded.market, entry);
  return entry;
}
