import { closesNote } from '../../analysis/review/close-days';
import { floatView, type FloatView } from '../../analysis/review/float-view';
import type { IndexReview, Review } from '../../analysis/review/review';
import { opened, type OpenedStatistic } from '../../analysis/review/statistic-view';
import { compareBaskets, type BasketComparison } from '../../analysis/what-if/comparison';
import { indexOf } from '../../engine/timeline/schedule';
import type { Sector } from '../../market/schema/tables';
import { note, Refusal, type Note } from '../../text/note';
import type { ReviewRequest } from '../core/requests';
import type { Workbench } from '../core/workbench';

export type StockRequest = ReviewRequest & { ticker: string };

export interface StockLabel {
  name?: string;
  sector?: Sector;
}

/** One index's review. Its `warnings` are those that can touch that index. */
export interface ReviewView extends Omit<Review, 'indices' | 'statistics' | 'outgoing'> {
  request: ReviewRequest;
  name: Note;
  index: IndexReview;
  stocks: Map<string, StockLabel>;
  /** Which day the members' closes are from. */
  closes: Note;
  /** Where the committee has decided anything: the result by the rules alone, against this one. */
  againstRules?: BasketComparison;
}

export function labelsOf(workbench: Workbench, request: ReviewRequest): Map<string, StockLabel> {
  const { capping, effective } = workbench.review(request).dates;
  const { securities } = workbench.reviewContext(request).market;
  return new Map(
    securities.map((security) => [
      security.tickerOn(effective),
      { name: security.fact('name', effective), sector: security.fact('sector', capping) },
    ]),
  );
}

export function reviewView(workbench: Workbench, request: ReviewRequest): ReviewView {
  const { name } = indexOf(workbench.rulebook(request.rulebook), request.index);
  const { indices: _indices, statistics: _statistics, outgoing: _outgoing, ...review } = workbench.review(request);
  const index = workbench.indexReview(request);
  const byRulesAlone = workbench.reviewByRulesAlone(request)?.indices.find(({ code }) => code === index.code);
  return {
    ...review,
    request,
    name,
    index,
    warnings: workbench.indexWarnings(request),
    stocks: labelsOf(workbench, request),
    closes: closesNote(workbench.reviewContext(request).market, index.members, index.weighedOn),
    againstRules: byRulesAlone && compareBaskets(byRulesAlone, index),
  };
}

export interface StockView {
  float?: FloatView;
  ticker: string;
  /** The indices of the family that hold it after the review. */
  indices: string[];
  statistics: OpenedStatistic[];
}

export function stockView(workbench: Workbench, request: StockRequest): StockView {
  const { ticker } = request;
  const runContext = workbench.reviewContext(request);
  if (!runContext.market.knows(ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker }));
  const { indices, statistics } = workbench.review(request);
  const { code, weighedOn, members } = workbench.indexReview(request);
  const isThisStock = (member: { ticker: string }): boolean => member.ticker === ticker;
  return {
    ticker,
    float: floatView(runContext, code, ticker, weighedOn, members.find(isThisStock)?.freeFloat),
    indices: indices.filter((index) => index.members.some(isThisStock)).map((index) => index.code),
    statistics: statistics.flatMap((measure) => opened(measure, ticker) ?? []),
  };
}
