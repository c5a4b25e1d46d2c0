import { compareBaskets, type BasketComparison } from '../../analysis/what-if/comparison';
import { closesNote } from '../../analysis/review/close-days';
import { floatView, type FloatView } from '../../analysis/review/float-view';
import { opened, type OpenedStatistic } from '../../analysis/review/statistic-view';
import type { IndexReview, Review } from '../../analysis/review/review';
import { indexOf } from '../../engine/timeline/schedule';
import type { Sector } from '../../market/schema/tables';
import { note, Refusal, type Note } from '../../text/note';
import { rulebookOf } from '../../rulebooks';
import { byRulesAlone, type Session, type RulesChoice } from '../session/session';

export interface ReviewRequest extends RulesChoice {
  review: string;
  index: string;
}

export interface StockLabel {
  name?: string;
  sector?: Sector;
}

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

export function indexReviewOf(session: Session, request: ReviewRequest): IndexReview {
  const { code } = indexOf(rulebookOf(request.rulebook), request.index);
  return session.review(request).indices.find((index) => index.code === code)!;
}

export function labelsOf(session: Session, request: ReviewRequest): Map<string, StockLabel> {
  const { capping, effective } = session.review(request).dates;
  return new Map(
    session
      .runContext(request)
      .market.securities.map((security) => [
        security.tickerOn(effective),
        { name: security.fact('name', effective), sector: security.fact('sector', capping) },
      ]),
  );
}

export function reviewView(session: Session, request: ReviewRequest): ReviewView {
  const { name } = indexOf(rulebookOf(request.rulebook), request.index);
  const { indices: _indices, statistics: _statistics, outgoing: _outgoing, ...review } = session.review(request);
  const [index, alone] = [
    indexReviewOf(session, request),
    review.decisions.length > 0 ? byRulesAlone(request) : undefined,
  ];
  return {
    ...review,
    request,
    name,
    index,
    stocks: labelsOf(session, request),
    closes: closesNote(session.runContext(request).market, index.members, index.weighedOn),
    againstRules: alone && compareBaskets(indexReviewOf(session, alone), index),
  };
}

export interface StockView {
  float?: FloatView;
  ticker: string;
  /** The indices of the family that hold it after the review. */
  indices: string[];
  statistics: OpenedStatistic[];
}

export function stockView(session: Session, request: ReviewRequest, ticker: string): StockView {
  const runContext = session.runContext(request);
  if (!runContext.market.knows(ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker }));
  const { indices, statistics } = session.review(request);
  const { code, weighedOn, members } = indexReviewOf(session, request);
  return {
    ticker,
    float: floatView(
      runContext,
      code,
      ticker,
      weighedOn,
      members.find((member) => member.ticker === ticker)?.freeFloat,
    ),
    indices: indices
      .filter(({ members }) => members.some((member) => member.ticker === ticker))
      .map(({ code }) => code),
    statistics: statistics.flatMap((measure) => opened(measure, ticker) ?? []),
  };
}
