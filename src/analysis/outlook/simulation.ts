import { narrowedTo, type RunContext } from '../../engine/rulebook';
import { comingBaskets } from '../../engine/timeline/settle-review';
import { newBaskets } from '../../engine/timeline/weigh-review';
import { reviewsEffectiveIn, scheduledReview, type ScheduledReview } from '../../engine/timeline/schedule';
import type { Timeline } from '../../engine/timeline/timeline';
import type { Pool, StatisticMeasure } from '../../engine/trace';
import type { Day, Month } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { proForma, type ProForma } from '../review/fund-trades';
import { approach, indexReview, timelineTo, type IndexReview } from '../review/review';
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
  private readonly timeline: Timeline;
  private settling?: ReturnType<typeof approach>['settling'];

  constructor({ runContext: known, month, index }: Question, seed = 1) {
    const asOf = known.market.calendar.last;
    this.index = index;
    this.review = scheduledReview(known, month);
    const { data, effective } = this.review.dates;
    this.paths = new Paths(known.market, eveOf(effective), seed);
    this.runContext = narrowedTo({ ...known, market: this.paths.market }, index);
    this.daysLeft = this.paths.days.filter((day) => day <= data);
    // An update keeps its members, so the way to the first review that chooses any is the steady path's for all.
    const first = reviewsEffectiveIn(known, { from: asOf!, to: effective }).find(
      ({ kind, dates }) => kind === 'review' && dates.data > asOf!,
    );
    this.timeline = timelineTo(this.runContext, this.review);
    this.timeline.runTo(first?.dates.data ?? data);
    this.steady = this.run('steady').result;
    const shortlist = new Shortlist(this.paths.market, asOf!, this.steady);
    const tried = this.run('steady', shortlist.securities).result;
    // An index of no fixed size would take in a small stock without any sign that it was missed, and a definition need not rank by size.
    const fixed = !!known.rules.sizes?.[index] && !known.rulebook.defined;
    this.shortlist =
      fixed && Shortlist.agree(tried, this.steady) && shortlist.suffices(tried, 0) ? shortlist : undefined;
  }

  /** Who is chosen, and the steps that led there. */
  chosenOn(path: Path): Pool {
    this.paths.draw(path);
    return comingBaskets(approach(this.timeline.fork(), this.review).settling).indices.get(this.index)!;
  }

  reviewOn(path: number): Outcome {
    const { shortlist, steady } = this;
    const short = shortlist && this.run(path, shortlist.securities);
    return short && shortlist.suffices(short.result, steady.members.length) ? short : this.run(path);
  }

  private run(path: Path, shortlist?: readonly Security[]): Outcome {
    this.paths.draw(path, shortlist);
    const timeline = this.timeline.fork();
    timeline.runContext = { ...timeline.runContext, shortlist };
    const { settling, outgoing } = approach(timeline, this.review);
    const { indices } = newBaskets(settling, comingBaskets(settling), (code) => code === this.index);
    const result = indexReview(settling, this.index, indices.get(this.index)!);
    return { result, proForma: proForma(this.runContext, { dates: this.review.dates, outgoing }, result) };
  }

  /** The rulebook's statistics as they are for one stock on a path. */
  statisticsOn(path: Path, security: Security): readonly StatisticMeasure[] {
    const { runContext, context } = (this.settling ??= approach(this.timeline.fork(), this.review).settling);
    this.paths.draw(path, [security]);
    return runContext.rules.select(context).statistics;
  }
}
