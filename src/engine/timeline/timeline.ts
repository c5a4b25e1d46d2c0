import { cached, groupBy } from '../../market/basics/collections';
import { addDays, earlier, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { note } from '../../text/note';
import { copied, isCounted, real, type Basket, type Baskets, type Holding } from '../basket';
import { describeDecision } from '../decisions';
import { actionsIn, type Actions } from '../levels/corporate-actions';
import { takeActions, type Taken } from '../levels/deferred-shares';
import type { ReviewContext, ReviewDates, ReviewKind } from '../review-rules';
import { runContextAt, type IndexTreatment, type RunContext } from '../rulebook';
import type { Reaction, Upkeep } from '../upkeep-rules';
import { Editor, type Change, type Editing, type Move } from './basket-editor';
import { reviewContext } from './choose';
import { comingBaskets } from './settle-review';
import { carryOut, datedDecisions, decisionsFor } from './committee';
import { onEndings } from './corporate-events';
import type { Settling } from './late-changes';
import { isMember, revealedBy, wasStated } from './memory';
import { newBaskets } from './weigh-review';
import { reviewBehind, reviewsEffectiveIn, type ScheduledReview } from './schedule';
import { eveOfOwnBasket, startOf, statedDates, statedFamily } from './stated-baskets';
import { takeOver } from './take-over';
import { identityOf, info, reworded, warning, type Warning } from '../warning';

export interface TimelineRequest {
  /** `rules` starts from the stated baskets and `fresh` from none. `published` runs no review, and only follows the table. */
  source: 'rules' | 'fresh' | 'published';
  /** Stated baskets are taken up to this day, and the timeline starts from the latest that it can. */
  statedUpTo: Day;
  /** The days that must be covered. */
  from: Day;
  to: Day;
}

interface LoggedWarning {
  what: Warning;
  index?: string;
  gap?: boolean;
}

/** A family of indices moving through trading days. A review, the weights of a day and a history are all views of it. */
export class Timeline {
  /** The baskets in force, with the counts of the end of `eve`. */
  readonly baskets = new Map<string, Basket>();
  /** The last day that is done. */
  eve: Day;
  /** The day of the stated baskets that it starts from. */
  readonly start: Day | undefined;
  readonly warnings = new Map<string, LoggedWarning>();
  readonly upkeep: Upkeep;
  /** Under the text in force. */
  runContext: RunContext;
  /** Whether to keep a basket for an index that the data do not state, so that it has a level. */
  standIns = false;
  /** The reviews to come. Once the first is under way: the baskets of its data date, and the moves since. */
  private readonly reviews: ScheduledReview[];
  private underWay?: { previous: Baskets; moves: Move[]; recapped: Map<string, Day> };
  private memory: unknown;
  /** Whether each stock whose listing has ended on the way was a member then. */
  private readonly ended = new Map<Security, boolean | undefined>();
  private readonly arrivals: Day[];
  private readonly reactions: Map<Day, Reaction[]>;
  private readonly actions: Map<Day, Actions[]>;
  private readonly treatments = new Map<string, IndexTreatment>();

  constructor(
    runContext: RunContext,
    private readonly request: TimelineRequest,
  ) {
    const { market, rulebook, rules } = runContext;
    const { calendar } = market;
    const { source, statedUpTo, to } = request;
    const start = (this.start = source === 'fresh' ? undefined : startOf(runContext, statedUpTo));
    const from = calendar.onOrAfter(earlier(start ?? request.from, request.from));
    this.eve = calendar.shift(from, -1);
    this.runContext = runContextAt(runContext, reviewBehind(runContext, from).month);
    const reviews = source === 'published' ? [] : reviewsEffectiveIn(runContext, { from: addDays(this.eve, 1), to });
    this.reviews = reviews.filter(({ dates }) => !start || eveOfOwnBasket(runContext, dates) >= start);
    for (const { month, dates } of reviews.slice(0, reviews.length - this.reviews.length))
      if (start! < dates.effective)
        this.warn(
          warning(note('warning.takenForReview', { date: start!, month, effective: dates.effective }), {
            days: [start!],
          }),
        );
    this.memory = start && source === 'rules' ? revealedBy(runContext, start) : undefined;
    const lastStated = { rules: statedUpTo, published: to, fresh: '' }[source];
    this.arrivals = statedDates(runContext).filter((date) => date > this.eve && date <= lastStated);
    // Whatever the table says, a stock that is no longer listed leaves.
    const removal = { indices: [], clauses: { delisting: rulebook.clauses.removal } };
    this.upkeep =
      source === 'published' ? { reactions: onEndings(market, rulebook.exchanges, removal) } : rules.upkeep(market);
    const due = this.upkeep.reactions.filter(({ day, chosenOnly }) => day > this.eve && day <= to && !chosenOnly);
    this.reactions = groupBy(due, ({ day }) => calendar.onOrAfter(day));
    this.actions = actionsIn(market, { from: addDays(this.eve, 1), to });
  }

  /** A copy that goes on apart from this one. */
  fork(): Timeline {
    const { baskets, reviews, underWay, ended, arrivals, warnings } = this;
    return Object.assign(Object.create(Timeline.prototype) as Timeline, this, {
      baskets: copied(baskets),
      reviews: [...reviews],
      underWay: underWay && { ...underWay, moves: [...underWay.moves], recapped: new Map(underWay.recapped) },
      ended: new Map(ended),
      arrivals: [...arrivals],
      warnings: new Map(warnings),
    });
  }

  get nextDay(): Day {
    return this.runContext.market.calendar.shift(this.eve, 1);
  }

  /** What it met on its way, without the gaps in the data of earlier days. */
  warningsAbout(wanted?: string): Warning[] {
    return [...this.warnings.values()].flatMap(({ what, index = wanted, gap }) =>
      gap || index !== (wanted ?? index) ? [] : what,
    );
  }

  treatment(index: string): IndexTreatment {
    const { rules, market } = this.runContext;
    return cached(this.treatments, index, () =>
      rules.treatment(index, market, (what) => this.warn({ ...what, index }, index)),
    );
  }

  /** Goes through every trading day up to this one. */
  runTo(last: Day): Change[] {
    const changes: Change[] = [];
    for (let day = this.nextDay; day <= last; day = this.nextDay) {
      changes.push(...this.changeBaskets(day));
      this.applyActions(day);
    }
    return changes;
  }

  /** All that changes the baskets before a day's open: its events, then a review, then a basket that the data state. */
  changeBaskets(day: Day): Change[] {
    const changes = this.react(day);
    const reviewed = !!this.reviews[0] && this.reviews[0].dates.effective <= day;
    if (reviewed) changes.push(...this.review(day));
    if (!this.arrivals[0] || this.arrivals[0] > day) return changes;
    while (this.arrivals[0] && this.arrivals[0] <= day) this.arrivals.shift();
    const published = this.request.source === 'published';
    const upTo = published ? day : earlier(day, this.request.statedUpTo);
    const edit = this.editor(day);
    const stated = takeOver(this.baskets, edit, this.editing(), { upTo, reviewed, published });
    this.record(edit);
    return [...changes, ...stated, ...this.react(day, 'afresh')];
  }

  /** The rulebook's reactions to the day, then the committee's decisions. A stated basket meets those that still last, too. */
  react(day: Day, afresh?: 'afresh'): Change[] {
    if (!this.underWay && this.reviews[0] && this.reviews[0].dates.data < day)
      this.underWay = { previous: copied(real(this.baskets)), moves: [], recapped: new Map() };
    const lasting = afresh
      ? this.upkeep.reactions.filter((own) => own.day <= this.eve && (own.until ?? '') >= day)
      : [];
    const edit = this.editor(day);
    edit.lasting = true;
    for (const { leaver, act } of [...lasting, ...(this.reactions.get(day) ?? [])]) {
      if (
        leaver?.security.isListed(this.eve, this.runContext.rulebook.exchanges) &&
        this.ended.get(leaver.security) !== true
      )
        this.ended.set(leaver.security, isMember(this.runContext, real(this.baskets), leaver.security));
      act(edit);
    }
    edit.lasting = false;
    edit.fillVacancies();
    this.upkeep.watch?.(edit);
    const decisions = this.request.source === 'published' ? [] : datedDecisions(this.runContext, this.eve, day);
    if (decisions.length === 0) return this.record(edit);
    const [byRules, decided] = [this.record(edit), this.editor(day)];
    carryOut(this.runContext, decided, decisions);
    return [...byRules, ...this.record(decided)];
  }

  /** Carries the counts through the day's corporate actions, and ends the day. */
  applyActions(day: Day, observe?: (index: string, actions: Actions, taken: Taken) => void): void {
    for (const actions of this.actions.get(day) ?? []) {
      const { security, events, merger } = actions;
      const on = { price: security.closeOn(eveOf(events[0]!.date)) ?? NaN, day, merger };
      this.baskets.forEach(({ members }, index) => {
        const holding = members.get(security);
        if (holding?.shares === undefined) return;
        const taken = takeActions(holding as Holding & { shares: number }, events, this.treatment(index), on);
        // Copying a basket for each event would double the time of a long history.
        (members as Map<Security, Holding>).set(security, taken.holding);
        if (isCounted(holding)) observe?.(index, actions, taken);
      });
    }
    this.eve = day;
  }

  /** The review that takes effect on the day about to open, once that day's events have been reacted to. */
  settling(review: ScheduledReview): Settling {
    const { month, kind, dates } = review;
    const { previous = new Map(), moves = [], recapped } = this.underWay ?? {};
    const runContext = runContextAt(this.runContext, month);
    const upTo = this.request.source === 'rules' ? earlier(this.request.statedUpTo, dates.effective) : '';
    const stated = new Map(
      [...statedFamily(runContext, upTo, eveOfOwnBasket(runContext, dates))].filter(([, { partial }]) => !partial),
    );
    const trial: Editing['trial'] = (_, eve, day) => this.editing().trial(previous, eve, day);
    const context = { ...this.context(kind, dates, previous), recapped };
    return {
      ...this.editing(),
      runContext,
      trial,
      context,
      moves,
      stated,
      decisions: decisionsFor(runContext, review),
    };
  }

  /** Builds a first basket at the last close for each index that has none. */
  construct(day: Day): Change[] {
    const { rulebook } = this.runContext;
    const lacks = (index: string): boolean => !this.baskets.has(index);
    if (!rulebook.indices.some(({ code }) => lacks(code))) return [];
    const dates = { data: this.eve, capping: this.eve, announcement: this.eve, effective: day };
    const context = this.context('start', dates, real(this.baskets));
    const settling = { ...this.editing(), warn: () => undefined, context, moves: [], stated: new Map(), decisions: [] };
    const { indices, warnings, gaps } = newBaskets(settling, comingBaskets(settling), lacks);
    return [...indices].map(([index, { basket }]) => {
      const what =
        this.request.source === 'fresh'
          ? note('warning.freshStart', { day: dates.data })
          : note('warning.firstConstruction', { index, day: dates.data });
      for (const met of [info(what, { index, days: [dates.data] }), ...warnings, ...gaps]) this.warn(met, index);
      this.baskets.set(index, { ...basket, standIn: context.current.size > 0 || basket.members.size === 0 });
      return { day, index, basket, kind: 'start', cause: { clause: rulebook.clauses.review, what } };
    });
  }

  private review(day: Day): Change[] {
    const review = this.reviews.shift()!;
    const { month, kind, dates } = review;
    const settling = this.settling(review);
    const { runContext, context, stated, decisions } = settling;
    const { rulebook, rules } = (this.runContext = runContext);
    this.underWay = undefined;
    if (stated.size > 0 && [...context.current.keys()].every((index) => stated.has(index))) {
      this.memory = rules.remember?.(context, stated, true);
      return [];
    }
    const standsIn = (index: string): boolean =>
      kind === 'update' && context.current.size > 0 && !context.current.has(index);
    const wanted = (index: string): boolean => !stated.has(index) && (this.standIns || !standsIn(index));
    const { indices, warnings, gaps } = newBaskets(settling, comingBaskets(settling), wanted);

    // An index that the data cannot fill keeps its basket. A sector may well run out of stocks.
    const empty = [...indices].flatMap(([index, { members }]) => (members.length === 0 ? index : []));
    const unfilled = rulebook.indices.flatMap(({ code, sector }) =>
      !sector && empty.includes(code) && this.baskets.get(code)?.members.size ? code : [],
    );
    if (unfilled.length > 0)
      this.warn(
        warning(note('warning.reviewSkipped', { month, data: dates.data, indices: unfilled }), {
          index: unfilled.length === 1 ? unfilled[0] : undefined,
          days: [dates.data],
          review: month,
        }),
      );
    if (empty.length === indices.size) return [];
    // The same gap in the data would otherwise be reported at every review.
    for (const met of [...warnings, ...gaps]) {
      const dated = reworded({ ...met, review: month }, (what) => note('warning.inReview', { month, what }));
      this.warn(dated, undefined, gaps.includes(met), [met.code, met.input ?? [met.index, met.values]]);
    }

    const what = note('list.sentences', {
      items: [note(`cause.${kind}`, { month }), ...decisions.filter(({ date }) => !date).map(describeDecision)],
    });
    const changes = [...indices].flatMap(([index, { basket }]): Change[] => {
      if (unfilled.includes(index)) return [];
      this.baskets.set(index, { ...basket, standIn: standsIn(index) });
      return [{ day, index, basket, kind: 'review', review: month, cause: { clause: rulebook.clauses[kind], what } }];
    });
    this.memory = rules.remember?.(context, new Map([...real(this.baskets), ...stated]), false);
    return changes;
  }

  private context(kind: ReviewKind, dates: ReviewDates, previous: Baskets): ReviewContext {
    const { runContext, memory, ended, request } = this;
    const wasMember = (security: Security, day: Day): boolean | undefined =>
      ended.get(security) ?? (request.source === 'fresh' ? undefined : wasStated(runContext, security, day));
    return reviewContext(runContext, { kind, dates, previous, current: real(this.baskets), memory, wasMember });
  }

  private editing(): Editing {
    return {
      runContext: this.runContext,
      upkeep: this.upkeep,
      warn: (what, gap) => this.warn(what, what.index, gap),
      trial: (baskets, eve, day) =>
        this.context('trial', { data: eve, capping: eve, announcement: eve, effective: day }, real(baskets)),
    };
  }

  private editor(day: Day): Editor {
    return new Editor(this.baskets, this.eve, day, this.editing());
  }

  private record(edit: Editor): Change[] {
    this.underWay?.moves.push(...edit.moves.filter(({ index }) => !this.baskets.get(index)!.standIn));
    for (const [index, closes] of edit.recapped) this.underWay?.recapped.set(index, closes);
    return edit.changes();
  }

  private warn(what: Warning, index?: string, gap?: boolean, subject: unknown = identityOf(what)): void {
    cached(this.warnings, JSON.stringify([index, subject]), () => ({ what, index, gap }));
  }
}
