import type { Checked } from '../../analysis/data-checks/doubts';
import { historyOf, recordOf, type IndexHistory } from '../../analysis/performance/history';
import { warningsOn } from '../../engine/index-warnings';
import { runReview, type IndexReview, type Review } from '../../analysis/review/review';
import { benchmarkOf, historySpan } from '../../analysis/review/rulebook-options';
import { weightsOn, type Weights } from '../../analysis/review/weights';
import { narrowedTo, type Rulebook, type RunContext } from '../../engine/rulebook';
import { finish, replay, type Replay, type ReplayedIndex } from '../../engine/timeline/replay';
import { indexOf, scheduledReview } from '../../engine/timeline/schedule';
import { carriedCounts } from '../../engine/timeline/stated-baskets';
import { warning, type Warning } from '../../engine/warning';
import type { InputFile } from '../../import/input/grid';
import type { Sheet } from '../../import/rows/sheet';
import { countsBeforeTheirEvents, marketAsOf } from '../../market/as-of';
import { cached, required, tickersOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { rulebookOf, RULEBOOKS } from '../../rulebooks';
import { withPoliteTickers } from '../../sample/renamed';
import { note, Refusal } from '../../text/note';
import { patched } from '../../workspace/patch';
import { changesToData, decisionsOnParent, isFor, runContextFor } from '../../workspace/run-context';
import type { Scenario } from '../../workspace/scenario';
import { sayingItFollowsBacktest, withBacktestBasket } from './backtest-basket';
import { planOfHistory, type HistoryPlan } from './history-plan';
import type { Job } from './job';
import { Recent } from './recent';
import type { HistoryRequest, IndexChoice, ReviewChoice, ReviewRequest, RulesChoice, WeightsRequest } from './requests';

/** A market, with the files that it was read from. The sample has no sheets and no files. */
export interface Data extends Checked {
  sheets: Sheet[];
  files: InputFile[];
}

/** One index's history, with all that it was made from. */
export interface History {
  plan: HistoryPlan;
  runContext: RunContext;
  replay: Replay;
  record: ReplayedIndex;
  levels: IndexHistory;
}

/** The latest results on one set of data. */
class Results {
  readonly markets = new Recent<Market>(3);
  readonly reviewContexts = new Recent<RunContext>(8);
  readonly reviews = new Recent<Review>(8);
  readonly replays = new Recent<Replay>(6);
  readonly earlierDays = new Recent<{ data: Data; results: Results }>(2);
}

/**
 * The one place where a question gets its meaning: which text of which rulebook, on which market, from which basket, over
 * which days. It never changes. New data make a new workbench, so no stale result survives them.
 */
export class Workbench {
  constructor(
    readonly data: Data,
    /** The user's own indices, which go by their ids like any rulebook. */
    readonly definitions: readonly Rulebook[] = [],
    private readonly results = new Results(),
  ) {}

  get isSample(): boolean {
    return this.data.sheets.length === 0;
  }

  get rulebooks(): Rulebook[] {
    return [...RULEBOOKS, ...this.definitions];
  }

  rulebook(id: string): Rulebook {
    return this.definitions.find((definition) => definition.id === id) ?? rulebookOf(id);
  }

  /** The results so far are kept, since a definition's text is part of their keys. */
  withDefinitions(definitions: readonly Rulebook[]): Workbench {
    return new Workbench(this.data, definitions, this.results);
  }

  /** The workbench as it would have been if the files had stopped on that day. */
  asOf(day: Day | undefined): Workbench {
    if (!day) return this;
    const { data, results } = cached(this.results.earlierDays, day, () => {
      const market = marketAsOf(this.data.market, day);
      const findings = [...this.data.findings, ...countsBeforeTheirEvents(this.data.market, market, day)];
      return { data: { ...this.data, market, findings }, results: new Results() };
    });
    return new Workbench(data, this.definitions, results);
  }

  /** Equal for two questions that must have one answer on these data. A scenario's name changes no result. */
  keyOf({ rulebook, scenario }: RulesChoice, ...more: unknown[]): string {
    const rules = this.rulebook(rulebook).defined?.text ?? rulebook;
    return JSON.stringify([rules, scenario && { ...scenario, name: '' }, ...more]);
  }

  /** A scenario that only changes rules runs on the very same market, so no statistic is worked out again. */
  market(scenario?: Scenario): Market {
    const { facts, shocks, listings, events, statuses } = this.inTodaysTickers(scenario) ?? {};
    const patch = { facts, shocks, listings, events, statuses };
    return cached(this.results.markets, JSON.stringify(patch), () => patched(this.data.market, patch));
  }

  runContext({ rulebook, scenario }: RulesChoice): RunContext {
    return runContextFor(this.market(scenario), this.rulebook(rulebook), this.inTodaysTickers(scenario));
  }

  /** The same question without the committee's decisions, where any apply to it. */
  byRulesAlone<Request extends RulesChoice>(request: Request): Request | undefined {
    const { scenario } = request;
    if (!scenario?.decisions.length || !isFor(scenario, this.rulebook(request.rulebook))) return undefined;
    return { ...request, scenario: { ...scenario, decisions: [] } };
  }

  /** Whether a review is of a definition that has a backtest and no stated basket, so that either could precede it. */
  hasOnlyBacktest(choice: RulesChoice): boolean {
    if (!this.rulebook(choice.rulebook).defined) return false;
    const runContext = this.runContext(choice);
    const { rulebook, market } = runContext;
    const isStated = rulebook.indices.some(({ code }) => market.baskets(code).length > 0);
    return !isStated && !!historySpan(runContext);
  }

  /** What a review runs in, and with it every search that runs that review again. */
  reviewContext(choice: ReviewChoice): RunContext {
    return cached(this.results.reviewContexts, this.keyOfReview(choice), () => {
      const runContext = this.runContext(choice);
      if (!this.followsBacktest(choice)) return runContext;
      const review = scheduledReview(runContext, choice.review);
      const { code } = required(runContext.rulebook.indices[0], 'a definition’s index');
      const plan = planOfHistory(runContext, { rulebook: choice.rulebook, scenario: choice.scenario, index: code });
      return withBacktestBasket(runContext, finish(this.replaying(runContext, plan, code)), review);
    });
  }

  review(choice: ReviewChoice): Review {
    return cached(this.results.reviews, this.keyOfReview(choice), () => {
      const review = runReview(this.reviewContext(choice), choice.review);
      return this.followsBacktest(choice) ? sayingItFollowsBacktest(review) : review;
    });
  }

  /** The review by the rules alone, where the committee has decided anything on the way to it. */
  reviewByRulesAlone(choice: ReviewChoice): Review | undefined {
    const alone = this.review(choice).decisions.length > 0 ? this.byRulesAlone(choice) : undefined;
    return alone && this.review(alone);
  }

  indexReview(request: ReviewRequest): IndexReview {
    const { code } = indexOf(this.rulebook(request.rulebook), request.index);
    const found = this.review(request).indices.find((index) => index.code === code);
    return required(found, `the review of ${code}`);
  }

  /** A review's warnings, less those that cannot touch this index. */
  indexWarnings(request: ReviewRequest): Warning[] {
    const family = this.rulebook(request.rulebook).indices;
    const { code, members, removed } = this.indexReview(request);
    return warningsOn(code, family, this.review(request).warnings, [...tickersOf(members), ...removed]);
  }

  /** `priced` is the day of the closes, which is earlier where the day itself has none. */
  weights(request: WeightsRequest): Weights & { index: string; priced: Day } {
    const { date } = request;
    const runContext = this.runContext(request);
    const { code: index } = indexOf(runContext.rulebook, request.index);
    const weights = weightsOn(runContext, index, date);
    if (weights.members.length === 0)
      throw new Refusal(note('refusal.nothingWeighed', { index, day: date }), ...weights.warnings);
    const { calendar } = runContext.market;
    const priced = calendar.days[calendar.positionUpTo(date)] ?? date;
    const earlierCloses = warning(note('warning.earlierCloses', { day: date, priced }), { index, days: [priced] });
    const warnings = [
      ...(priced === date ? [] : [earlierCloses]),
      ...weights.warnings,
      ...carriedCounts(runContext, index, date),
    ];
    return { ...weights, index, priced, warnings };
  }

  /** What a definition is tested against. It runs on the same data and decisions, and under the real rules, as its parent does. */
  benchmarkOf({ rulebook, scenario }: RulesChoice): IndexChoice | undefined {
    const benchmark = benchmarkOf(this.rulebook(rulebook));
    return (
      benchmark && {
        rulebook: benchmark.rulebook.id,
        index: benchmark.index,
        scenario: scenario && {
          ...changesToData(scenario),
          decisions: decisionsOnParent(scenario, this.rulebook(rulebook)),
        },
      }
    );
  }

  planOf(request: HistoryRequest): HistoryPlan {
    return planOfHistory(this.runContext(request), request);
  }

  /** Every history, backtest and baseline is this one. */
  async history(request: HistoryRequest, job: Job): Promise<History> {
    const runContext = this.runContext(request);
    const plan = planOfHistory(runContext, request);
    const replayed = await job.run(this.replaying(runContext, plan, plan.index));
    return {
      plan,
      runContext,
      replay: replayed,
      record: recordOf(replayed, plan.index),
      levels: historyOf(runContext, replayed, plan.index, plan.currency),
    };
  }

  /** The whole family over a history's days, which is quicker than a replay for each of several indices. */
  familyReplay({ runContext, plan }: History, job: Job): Promise<Replay> {
    return job.run(this.replaying(runContext, plan));
  }

  private *replaying(family: RunContext, plan: HistoryPlan, only?: string): Generator<number, Replay> {
    const { from, to, baskets, start, base } = plan;
    const key = this.keyOf(plan, from, to, baskets, start, base, only);
    const known = this.results.replays.get(key);
    if (known) return known;
    const replayed = yield* replay(only ? narrowedTo(family, only) : family, { from, to, baskets, start, base, only });
    this.results.replays.set(key, replayed);
    return replayed;
  }

  private followsBacktest(choice: ReviewChoice): boolean {
    return choice.previous !== 'stated' && this.hasOnlyBacktest(choice);
  }

  private keyOfReview(choice: ReviewChoice): string {
    return this.keyOf(choice, choice.review, choice.previous === 'stated');
  }

  private inTodaysTickers(scenario: Scenario | undefined): Scenario | undefined {
    return scenario && this.isSample ? withPoliteTickers(scenario) : scenario;
  }
}
