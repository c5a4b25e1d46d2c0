import { describeDecision, type Decision } from '../../engine/decisions';
import { warningsOn } from '../../engine/index-warnings';
import type { ReviewContext } from '../../engine/review-rules';
import { narrowedTo, runContextOf, type Rulebook, type RunContext } from '../../engine/rulebook';
import { advance, dayAfter } from '../../engine/timeline/advance';
import { startTimeline, type TimelineContext } from '../../engine/timeline/context';
import type { Change, FamilyState } from '../../engine/timeline/state';
import { eveOfOwnBasket, statedDates } from '../../engine/timeline/stated-baskets';
import { info, reworded, type Warning } from '../../engine/warning';
import { cached } from '../../market/basics/collections';
import { addMonths, earlier, later, monthNumber, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note } from '../../text/note';
import { rulebookOfIndex } from '..';
import type { Definition } from './definition';

/** An index whose members a definition chooses from. */
export interface Parent {
  rulebook: Rulebook;
  index: string;
}

export function parentOf({ universe: { index }, basedOn }: Definition): Parent | undefined {
  if (index === undefined) return undefined;
  const rulebook = rulebookOfIndex(index, basedOn);
  return rulebook && { rulebook, index };
}

/** A parent's members, with the warnings that were met in choosing them and since. */
export interface ParentBasket {
  members: ReadonlySet<Security>;
  warnings: readonly Warning[];
}

/** The parent's timeline as far as it has been advanced, with what it was on each day that changed it. */
interface Run {
  state: FamilyState;
  context: TimelineContext;
  baskets: readonly (ParentBasket & { day: Day })[];
}

/** A run looks this far past the last price, so that it serves the coming reviews too. */
const MONTHS_AHEAD = 12;

function advanced(run: Run, index: string, to: Day): Run {
  const { context } = run;
  const { schedule } = context.runContext.rulebook;
  const choosesMembers = ({ kind, review }: Change): boolean =>
    review ? schedule[monthNumber(review)] === 'review' : kind !== 'change';
  const baskets = [...run.baskets];
  let { state } = run;
  for (let day = dayAfter(state, context); day <= to; day = dayAfter(state, context)) {
    // Each day has a log of its own, or a gap would only be named at the first review that met it.
    state = advance({ ...state, warnings: new Map() }, day, context);
    const changes = state.changes.filter((change) => change.index === index);
    const members = state.baskets.get(index)?.members;
    if (!members || changes.length + state.warnings.size === 0) continue;
    const standing = changes.some(choosesMembers) ? [] : (baskets.at(-1)?.warnings ?? []);
    const met = [...state.warnings.values()].flatMap(({ warning, listedUnder = index }) =>
      warning.index || listedUnder === index ? warning : [],
    );
    baskets.push({ day, members: new Set(members.keys()), warnings: [...standing, ...met] });
  }
  return { state, context, baskets };
}

/** One timeline serves every review from one stated basket on, or a long history would run the parent's again for each. */
function broughtForward(runContext: RunContext, index: string, stated: Day, day: Day): ParentBasket | undefined {
  const { market, rulebook, decisions } = runContext;
  const key = `runs ${rulebook.id} ${index} ${JSON.stringify(decisions)}`;
  const runs = cached(market.derived, key, () => new Map()) as Map<Day, Run>;
  const known = runs.get(stated);
  const to = addMonths(later(day, market.calendar.last ?? day), MONTHS_AHEAD);
  const started =
    known && known.context.to >= day
      ? known
      : { ...startTimeline(runContext, { source: 'rules', statedUpTo: stated, from: stated, to }), baskets: [] };
  const run = advanced(started, index, day);
  runs.set(stated, run);
  return run.baskets.findLast((basket) => basket.day <= day);
}

/** A parent that has no basket is built on the data date's facts: by its own review if one is under way, else at that close. */
function firstBuilt(runContext: RunContext, index: string, statedUpTo: Day, data: Day, day: Day): ParentBasket {
  const from = earlier(runContext.market.calendar.shift(data, 1), day);
  const { state, context } = startTimeline(runContext, { source: 'rules', statedUpTo, from, to: day });
  const reviews = state.reviews.filter(({ dates }) => dates.data <= data);
  const isUnderWay = reviews.some(({ kind, dates }) => kind === 'review' && dates.effective >= from);
  const run = { state: { ...state, reviews }, context: { ...context, levelsFrom: isUnderWay ? undefined : from } };
  return advanced({ ...run, baskets: [] }, index, day).baskets.at(-1) ?? { members: new Set(), warnings: [] };
}

/** The parent's members on the effective date: those chosen at the same review, or else at its latest one. */
export function parentBasket({ rulebook, index }: Parent, context: ReviewContext): ParentBasket {
  const { market, dates, parentDecisions: decisions } = context;
  const day = market.calendar.onOrAfter(dates.effective);
  const runContext = narrowedTo({ ...runContextOf(market, rulebook), decisions }, index);
  // The basket that is stated for the review itself only counts where a history starts with it.
  const statedUpTo = later(eveOfOwnBasket(runContext, dates), earlier(context.statedUpTo ?? '', day));
  const stated = statedDates(runContext).findLast((date) => date <= statedUpTo);
  const key = `parent ${rulebook.id} ${index} ${stated} ${dates.data} ${day} ${JSON.stringify(decisions)}`;
  const find = (): ParentBasket =>
    (stated && broughtForward(runContext, index, stated, day)) ||
    firstBuilt(runContext, index, statedUpTo, dates.data, day);
  // The parent may read corporate actions otherwise, and then it has securities of its own.
  const inThisMarket = ({ members, warnings }: ParentBasket): ParentBasket => ({
    members: new Set([...members].map((member) => market.security(member.tickerOn(day)))),
    warnings,
  });
  return cached(market.derived, key, () => inThisMarket(find())) as ParentBasket;
}

/** What a definition says of its parent: the warnings that bear on its members, and the decisions that it is under. */
export function parentWarnings(parent: Parent, code: string, context: ReviewContext): Warning[] {
  const { rulebook, index } = parent;
  const met = warningsOn(index, rulebook.indices, parentBasket(parent, context).warnings);
  const decided = (decision: Decision): Warning => info(describeDecision(decision));
  return [...met.filter(({ weightsOnly }) => !weightsOnly), ...(context.parentDecisions ?? []).map(decided)].map(
    // The definition's own history names the review.
    ({ review, wording, ...found }) =>
      reworded({ ...found, wording: review ? undefined : wording, index: code, parent: index }, (what) =>
        note('defined.inParent', { index, what }),
      ),
  );
}
