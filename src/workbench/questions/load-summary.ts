import { dataChanges } from '../../analysis/checklist/data-changes';
import { compareBaskets, type BasketComparison } from '../../analysis/what-if/comparison';
import type { Sheet } from '../../import/rows/sheet';
import { sumOf, tickersOf } from '../../market/basics/collections';
import type { Finding } from '../../market/schema/finding';
import { note, type Note } from '../../text/note';
import type { ReviewRequest } from '../core/requests';
import type { Workbench } from '../core/workbench';
import { tryReview } from './checklist';
import { findingView } from './data';

const MOST_MOVES = 5;
const MOST_RECEIPTS = 4;
/** A smaller move would read as 0.00%. */
const LEAST_MOVE = 0.00005;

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

/** A line for each sheet that was newly read, or one for them all where there are many. */
function receiptsOf(earlierSheets: readonly Sheet[], sheets: readonly Sheet[]): Note[] {
  const readBefore = new Set(earlierSheets.map(({ extracts }) => extracts));
  const receipts = sheets.flatMap(({ name, extracts, receipt, leftOut }) =>
    receipt && !leftOut && !readBefore.has(extracts)
      ? { file: name, read: receipt.read, unread: receipt.total - receipt.header - receipt.read }
      : [],
  );
  const pooled = {
    file: note('change.sheets', { count: receipts.length }),
    read: sumOf(receipts, ({ read }) => read),
    unread: sumOf(receipts, ({ unread }) => unread),
  };
  return (receipts.length > MOST_RECEIPTS ? [pooled] : receipts).map((receipt) =>
    note(receipt.unread > 0 ? 'change.receiptWithRest' : 'change.receipt', receipt),
  );
}

/** What the last load did to the data, and to one review. */
export function loadSummary(before: Workbench | undefined, now: Workbench, request: ReviewRequest): LoadSummary {
  const { market, sheets, findings } = now.data;
  const identityOf = ({ what }: Finding): string => JSON.stringify(what);
  const foundBefore = new Set(before?.data.findings.map(identityOf));
  const oldResult = before && tryReview(before, request).result;
  const newResult = tryReview(now, request).result;
  const { differences = [], weights = [] } = oldResult && newResult ? compareBaskets(oldResult, newResult) : {};
  const onlyIn = (side: number): string[] => tickersOf(differences.filter(({ heldBy }) => heldBy === side)).sort();
  return {
    receipts: receiptsOf(before?.data.sheets ?? [], sheets),
    data: now.isSample ? [note('change.sample')] : dataChanges(before?.data.market, market),
    findings: findings.filter((finding) => !foundBefore.has(identityOf(finding))).map(findingView),
    answered: [!!oldResult, !!newResult],
    nowIn: onlyIn(1),
    nowOut: onlyIn(0),
    moves: weights.filter(({ weights: [old, next] }) => Math.abs(next - old) >= LEAST_MOVE).slice(0, MOST_MOVES),
  };
}
