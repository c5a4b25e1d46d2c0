import { everyReason, verdictsOn, type Reason } from '../../analysis/review/every-reason';
import { sourcesOf, type StockSources } from '../../analysis/review/figure-sources';
import type { IndexReview } from '../../analysis/review/review';
import { cached } from '../../market/basics/collections';
import type { Note } from '../../text/note';
import type { Workbench } from '../core/workbench';
import type { StockRequest } from './review';

export function sourcesView(workbench: Workbench, request: StockRequest): StockSources {
  const { market } = workbench.reviewContext(request);
  return sourcesOf(workbench.data, market, workbench.review(request), workbench.indexReview(request), request.ticker);
}

/** The stocks of one review share its reruns. */
const searches = new WeakMap<IndexReview, ReturnType<typeof everyReason>>();

/** Every reason why a stock is out, the decisive one first. */
export function reasonsOf(workbench: Workbench, request: StockRequest): Reason[] {
  const index = workbench.indexReview(request);
  const search = cached(searches, index, () => everyReason(workbench.reviewContext(request), request.review, index));
  return search(request.ticker);
}

export function reasonsView(workbench: Workbench, request: StockRequest): Note[] {
  return verdictsOn(workbench.indexReview(request).steps, request.ticker, reasonsOf(workbench, request));
}
