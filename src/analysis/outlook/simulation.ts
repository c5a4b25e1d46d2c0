import { narrowedTo, type RunContext } from '../../engine/rulebook';
import { advanceTo, advanceToReview } from '../../engine/timeline/advance';
import type { TimelineContext } from '../../engine/timeline/context';
import { reviewInputs, type ReviewInputs } from '../../engine/timeline/review-inputs';
import { settleReview } from '../../engine/timeline/settle-review';
import { weighReview } from '../../engine/timeline/weigh-review';
import { reviewsEffectiveIn, scheduledReview, type ScheduledReview } from '../../engine/timeline/schedule';
import type { FamilyState } from '../../engine/timeline/state';
import type { Pool, StatisticMeasure } from '../../engine/trace';
import { required } from '../../market/basics/collections';
import type { Day, Month } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { proForma, type ProForma } from '../review/fund-trades';
import { indexReview, outgoingFrom, timelineTo, type IndexReview } from '../review/review';
import { Paths, type Path } from './paths';
import { Shortlist } from './shortlist';

export interface Question {
  runContext: RunContext;
  month: Month;
  index: string;
}

/** Whether trading days remain between the last price and the data date. */
export function isOpen({ runContext, month }: Question): boolean {
  const { calendar } = runContext.market;
  return !!calendar.last && calendar.shift(calendar.last, 1) <= scheduledReview(runContext, month).dates.data;
}

interface Outcome {
  result: IndexReview;
  proForma: ProForma;
}

/** One index's review, run by the real rules on any path of the days that remain. */
export class Simulation {
  readonly paths: Paths;
  /** On the market of the paths. */
  readonly runContext: RunContext;
  readonly review: ScheduledReview;
  readonly index: string;
  /** The trading days up to the data date. */
  readonly daysLeft: Day[];
  readonly steady: IndexReview;
  shortlist?: Shortlist;
  /** The last state that all paths share. Each goes on from it. */
  private readonly shared: FamilyState;
  private readonly context: TimelineContext;
  /** What the review goes by, for its statistics. These read whichever path is drawn. */
  private inputs?: ReviewInputs;

  constructor({ runContext: known, month, index }: Question, seed = 1) {
    const asOf = required(known.market.calendar.last, 'the last day with prices');
    this.index = index;
    this.review = scheduledReview(known, month);
    const { data, effective } = this.review.dates;
    this.paths = new Paths(known.market, eveOf(effective), seed);
    this.runContext = narrowedTo({ ...known, market: this.paths.market }, index);
    this.daysLeft = this.paths.days.filter((day) => day <= data);
    // An update keeps its members, so the way to the first review that chooses any is the steady path's for all.
    const first = reviewsEffectiveIn(known, { from: asOf, to: effective }).find(
      ({ kind, dates }) => kind === 'review' && dates.data > asOf,
    );
    const { state: empty, context } = timelineTo(this.runContext, this.review);
    this.context = context;
    this.shared = advanceTo(empty, first?.dates.data ?? data, context).state;
    this.steady = this.run('steady').result;
    const shortlist = new Shortlist(this.paths.market, asOf, this.steady);
    const tried = this.run('steady', shortlist.securities).result;
    // An index of no fixed size would take in a small stock without any sign that it was missed, and a definition need not rank by size.
    const fixed = !!known.rules.sizes?.[index] && !known.rulebook.defined;
    this.shortlist =
      fixed && Shortlist.agree(tried, this.steady) && shortlist.suffices(tried, 0) ? shortlist : undefined;
  }

  /** Who is chosen, and the steps that led there. */
  chosenOn(path: Path): Pool {
    this.paths.draw(path);
    const { review, context, index } = this;
    const { state } = advanceToReview(this.shared, review, context);
    return required(settleReview(state, review, context).indices.get(index), `the selection of ${index}`);
  }

  reviewOn(path: number): Outcome {
    const { shortlist, steady } = this;
    const short = shortlist && this.run(path, shortlist.securities);
    return short && shortlist.suffices(short.result, steady.members.length) ? short : this.run(path);
  }

  private run(path: Path, shortlist?: readonly Security[]): Outcome {
    this.paths.draw(path, shortlist);
    const { review, index } = this;
    const context = { ...this.context, runContext: { ...this.runContext, shortlist } };
    const { eve, state } = advanceToReview(this.shared, review, context);
    const settled = settleReview(state, review, context);
    const { indices } = weighReview(settled, (code) => code === index);
    const result = indexReview(settled, index, required(indices.get(index), `the basket of ${index}`));
    const outgoing = outgoingFrom(eve, review, this.paths.market);
    return { result, proForma: proForma(this.runContext, { dates: review.dates, outgoing }, result) };
  }

  /** The rulebook's statistics as they are for one stock on a path. */
  statisticsOn(path: Path, security: Security): readonly StatisticMeasure[] {
    const { review, context } = this;
    this.inputs ??= reviewInputs(advanceToReview(this.shared, review, context).state, review, context);
    this.paths.draw(path, [security]);
    return this.inputs.runContext.rules.select(this.inputs.context).statistics;
  }
}
