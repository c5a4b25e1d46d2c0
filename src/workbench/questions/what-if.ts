import { nearTheEdge } from '../../analysis/review/close-calls';
import { closeCallsOf, WATCHED_EACH_SIDE, type CloseCalls } from '../../analysis/what-if/close-calls';
import { compareBaskets, trackingOf, type BasketComparison, type Tracking } from '../../analysis/what-if/comparison';
import { historyOf, type Levels } from '../../analysis/performance/history';
import { historySpan } from '../../analysis/review/rulebook-options';
import { sweep, valuesBetween, type Breakpoint, type SweepPoint } from '../../analysis/what-if/sweep';
import { whatItWouldTake, type StockThresholds } from '../../analysis/what-if/thresholds';
import { listParameters } from '../../workspace/named-parameters';
import { checkOverrides } from '../../workspace/overrides';
import { runContextOf } from '../../engine/rulebook';
import { replay } from '../../engine/timeline/replay';
import { eveOf } from '../../market/securities/security';
import { earlier, later, type Period } from '../../market/calendar/day';
import { FACTS, schemaOf, type ColumnKind, type Fact, type Facts } from '../../market/schema/tables';
import { isFor } from '../../workspace/run-context';
import { historyPeriod } from './design';
import type { Job } from '../../worker/job';
import type { Session } from '../session/session';
import { indexReviewOf, labelsOf, type ReviewRequest, type StockLabel } from './review';

export type Sides = [ReviewRequest, ReviewRequest];

export interface ComparisonView extends BasketComparison {
  stocks: Map<string, StockLabel>;
}

export function comparisonView(session: Session, sides: Sides): ComparisonView {
  const [a, b] = [indexReviewOf(session, sides[0]), indexReviewOf(session, sides[1])];
  return { ...compareBaskets(a, b), stocks: new Map(sides.flatMap((side) => [...labelsOf(session, side)])) };
}

export interface OverlayView {
  sides: [Levels, Levels];
  tracking: Tracking;
  /** The later basket is held over days before it was known, since no prices follow it. */
  hindsight: boolean;
}

/** Two reviews under the same rules have the same history, so each basket is held unchanged, from when both were known. */
export async function overlayView(session: Session, sides: Sides, job: Job): Promise<OverlayView> {
  const { to } = historyPeriod(session, sides[0]);
  const known = sides.map((side) => indexReviewOf(session, side).weighedOn);
  const hindsight = known.reduce(later) >= to;
  const from = earlier(known.reduce(hindsight ? earlier : later), to);

  const levelsOf = async (side: ReviewRequest): Promise<Levels> => {
    const runContext = session.runContext(side);
    const { code: index, members } = indexReviewOf(session, side);
    const { market } = runContext;
    const date = market.calendar.shift(from, 1);
    const baskets = members.map(({ ticker, openingShares, freeFloat, cappingFactor }) => ({
      file: '',
      row: 0,
      index,
      date,
      ticker,
      shares: market.security(ticker).carry(openingShares, eveOf(session.review(side).dates.effective), from),
      free_float: freeFloat,
      capping_factor: cappingFactor,
    }));
    const holding = { ...runContext, market: market.withTables({ baskets }) };
    return historyOf(holding, await job.run(replay(holding, { from, to, baskets: 'published' })), index);
  };
  const rebased = ({ days, price, totalReturn }: Levels): Levels => ({
    days,
    price: price.map((level) => (100 * level) / price[0]!),
    totalReturn: totalReturn.map((level) => (100 * level) / totalReturn[0]!),
  });
  const [a, b] = [rebased(await levelsOf(sides[0])), rebased(await levelsOf(sides[1]))];
  return { sides: [a, b], tracking: trackingOf(a, b), hindsight };
}

/** Without `tickers`, the watch list: the closest calls on both sides of the edge. */
export async function thresholdsView(
  session: Session,
  request: ReviewRequest & { tickers?: string[] },
  job: Job,
): Promise<StockThresholds[]> {
  const runContext = session.runContext(request);
  const index = indexReviewOf(session, request);
  const tickers =
    request.tickers?.filter((ticker) => runContext.market.knows(ticker)) ??
    nearTheEdge(runContext.market, index, index.weighedOn, WATCHED_EACH_SIDE);
  return job.run(whatItWouldTake({ runContext, month: request.review, index: index.code }, tickers));
}

export function closeCallsView(session: Session, request: ReviewRequest, job: Job): Promise<CloseCalls> {
  return job.run(closeCallsOf(session.runContext(request), request.review, indexReviewOf(session, request)));
}

export interface SweepRequest extends ReviewRequest {
  parameter: string;
  from: number;
  to: number;
  count: number;
}

export interface SweepView {
  request: SweepRequest;
  points: SweepPoint[];
  breakpoints: Breakpoint[];
  period?: Period;
}

export async function sweepView(session: Session, request: SweepRequest, job: Job): Promise<SweepView> {
  const { parameter, from, to, count, scenario } = request;
  const runContext = session.runContext(request);
  const { rulebook } = runContext;
  for (const value of [from, to]) checkOverrides(rulebook.parameters, { [parameter]: value });
  const whole = listParameters(rulebook.parameters).some(
    (found) => found.name === parameter && found.unit !== 'switch' && found.whole,
  );
  const period = historySpan(runContext) ? historyPeriod(session, request) : undefined;
  const others = scenario && isFor(scenario, rulebook) ? scenario.parameters : {};
  const plan = {
    month: request.review,
    index: indexReviewOf(session, request).code,
    parameter,
    whole,
    period,
    values: valuesBetween(from, to, count, whole),
  };
  return {
    request,
    period,
    ...(await job.run(
      sweep(
        (overrides) => ({ ...runContext, ...runContextOf(runContext.market, rulebook, { ...others, ...overrides }) }),
        plan,
      ),
    )),
  };
}

export interface FactsView {
  fields: { field: Fact; kind: ColumnKind }[];
  stocks: ({ ticker: string } & Partial<Facts>)[];
}

/** Every stock's facts on the review's data date, before the scenario's edits. The share count is the latest. */
export function factsView(session: Session, request: ReviewRequest): FactsView {
  const { market } = session.runContext({
    ...request,
    scenario: request.scenario && { ...request.scenario, facts: [] },
  });
  const { data, effective } = session.review({ ...request, scenario: undefined }).dates;
  const fields = FACTS.filter((field) => field !== 'close');
  const stocks = market.securities.map((security) => ({
    ticker: security.tickerOn(effective),
    ...Object.fromEntries(
      fields.map((field) => [
        field,
        field === 'shares' ? security.sharesOn(market.calendar.last ?? data) : security.fact(field, data),
      ]),
    ),
  }));
  return { fields: fields.map((field) => ({ field, kind: schemaOf('securities').columns[field]! })), stocks };
}
