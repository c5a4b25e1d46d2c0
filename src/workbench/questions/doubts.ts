// What the checks of the data find that can touch an answer.
import { doubtsOn, type Doubt } from '../../analysis/data-checks/doubts';
import { exposureOfHistory } from '../../analysis/performance/exposure';
import { exposureOfReview } from '../../analysis/review/exposure';
import type { IndexRecord } from '../../engine/levels/index-record';
import type { ReviewChoice, WeightsRequest } from '../core/requests';
import type { History, Workbench } from '../core/workbench';

/** Without an index, those of the whole family. */
export function reviewDoubts(workbench: Workbench, request: ReviewChoice & { index?: string }): Doubt[] {
  const { index } = request;
  const { market } = workbench.reviewContext(request);
  const indices = index ? [workbench.indexReview({ ...request, index })] : undefined;
  return doubtsOn(workbench.data, exposureOfReview(market, workbench.review(request), indices), market);
}

export function weightsDoubts(
  workbench: Workbench,
  request: WeightsRequest,
  { members, priced }: ReturnType<Workbench['weights']>,
): Doubt[] {
  const exposures = members.map(({ ticker, weight }) => ({ ticker, weight, from: priced, to: request.date }));
  return doubtsOn(workbench.data, exposures, workbench.runContext(request).market);
}

/** `others` are the indices that are shown beside it. */
export function historyDoubts(workbench: Workbench, history: History, others: readonly IndexRecord[] = []): Doubt[] {
  const { market } = history.runContext;
  const exposures = [history.record, ...others].flatMap((record) => exposureOfHistory(market, record));
  return doubtsOn(workbench.data, exposures, market);
}
