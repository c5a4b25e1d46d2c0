import { nearTheEdge } from '../../analysis/review/close-calls';
import { historySpan } from '../../analysis/review/rulebook-options';
import { closeCallsOf, WATCHED_EACH_SIDE, type CloseCalls } from '../../analysis/what-if/close-calls';
import { compareBaskets, type BasketComparison } from '../../analysis/what-if/comparison';
import { sweep, valuesBetween, type Sweep } from '../../analysis/what-if/sweep';
import { whatItWouldTake, type StockThresholds } from '../../analysis/what-if/thresholds';
import type { Overrides } from '../../engine/parameters';
import type { RunContext } from '../../engine/rulebook';
import { scheduledReview } from '../../engine/timeline/schedule';
import { required } from '../../market/basics/collections';
import type { Period } from '../../market/calendar/day';
import { FACTS, schemaOf, type ColumnKind, type Fact, type Facts } from '../../market/schema/tables';
import { listParameters } from '../../workspace/named-parameters';
import { checkOverrides } from '../../workspace/overrides';
import { parseJsonFile, parseScenario, type Scenario } from '../../workspace/scenario';
import type { Job } from '../core/job';
import type { HistoryRequest, ReviewRequest } from '../core/requests';
import type { Workbench } from '../core/workbench';
import { labelsOf, type StockLabel } from './review';

export type Sides = [ReviewRequest, ReviewRequest];

export interface ComparisonView extends BasketComparison {
  stocks: Map<string, StockLabel>;
}

export function comparisonView(workbench: Workbench, sides: Sides): ComparisonView {
  return {
    ...compareBaskets(workbench.indexReview(sides[0]), workbench.indexReview(sides[1])),
    stocks: new Map(sides.flatMap((side) => [...labelsOf(workbench, side)])),
  };
}

/** Without `tickers`, the watch list: the closest calls on both sides of the edge. */
export function thresholdsView(
  workbench: Workbench,
  request: ReviewRequest & { tickers?: string[] },
  job: Job,
): Promise<StockThresholds[]> {
  const runContext = workbench.reviewContext(request);
  const index = workbench.indexReview(request);
  const tickers =
    request.tickers?.filter((ticker) => runContext.market.knows(ticker)) ??
    nearTheEdge(runContext.market, index, index.weighedOn, WATCHED_EACH_SIDE);
  return job.run(whatItWouldTake({ runContext, month: request.review, index: index.code }, tickers));
}

export function closeCallsView(workbench: Workbench, request: ReviewRequest, job: Job): Promise<CloseCalls> {
  return job.run(closeCallsOf(workbench.reviewContext(request), request.review, workbench.indexReview(request)));
}

export interface SweepRequest extends ReviewRequest, Pick<HistoryRequest, 'start'> {
  parameter: string;
  from: number;
  to: number;
  count: number;
}

export interface SweepView extends Sweep {
  request: SweepRequest;
  period?: Period;
}

export async function sweepView(workbench: Workbench, request: SweepRequest, job: Job): Promise<SweepView> {
  const { parameter, from, to, count, scenario, index, start } = request;
  const runContext = workbench.reviewContext(request);
  const { rulebook } = runContext;
  for (const value of [from, to]) checkOverrides(rulebook.parameters, { [parameter]: value });
  const whole = listParameters(rulebook.parameters).some(
    (found) => found.name === parameter && found.unit !== 'switch' && found.whole,
  );
  const history = historySpan(runContext) && workbench.planOf({ rulebook: rulebook.id, scenario, index, start });
  const period = history && { from: history.from, to: history.to };
  const plan = {
    month: request.review,
    index: workbench.indexReview(request).code,
    parameter,
    whole,
    history: period && { ...period, start: history.start },
    values: valuesBetween(from, to, count, whole),
  };
  const runContextAt = (changed: Overrides): RunContext => {
    const overrides = { ...runContext.overrides, ...changed };
    return { ...runContext, overrides, rules: rulebook.rules(overrides) };
  };
  return { request, period, ...(await job.run(sweep(runContextAt, plan))) };
}

export interface FactsView {
  fields: { field: Fact; kind: ColumnKind }[];
  stocks: ({ ticker: string } & Partial<Facts>)[];
}

/** Every stock's facts on the review's data date, before the scenario's edits. The share count is the latest. */
export function factsView(workbench: Workbench, request: ReviewRequest): FactsView {
  const unedited = request.scenario && { ...request.scenario, facts: [] };
  const { market } = workbench.runContext({ ...request, scenario: unedited });
  const { data, effective } = workbench.review({ ...request, scenario: undefined }).dates;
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
  const kinds = schemaOf('securities').columns;
  return { fields: fields.map((field) => ({ field, kind: required(kinds[field], `the column ${field}`) })), stocks };
}

/** Checks a scenario, or the bytes of its file, before it is kept, so that only one that opens again is ever stored. */
export function checkedScenario(
  workbench: Workbench,
  { stored, name, rulebook, review }: { stored: object; name: string; rulebook?: string; review?: string },
): Scenario {
  const scenario = parseScenario(stored instanceof Uint8Array ? parseJsonFile(stored, name) : stored, name);
  if (rulebook === undefined) return scenario;
  const runContext = workbench.runContext({ rulebook, scenario });
  for (const decision of runContext.decisions ?? []) if (decision.review) scheduledReview(runContext, decision.review);
  // Only a run shows whether an entrant can be weighed, or a leaver is a member. The page asks for this review next.
  if (review) workbench.review({ rulebook, scenario, review });
  return scenario;
}
