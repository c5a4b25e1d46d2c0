import { NONE } from '../../market/basics/collections';
import { addDays, type Day } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note } from '../../text/note';
import { carried, mapHoldings, type Basket } from '../basket';
import { runContextAt, type RunContext } from '../rulebook';
import { warning, type Warning } from '../warning';
import { runContextIn, type TimelineContext } from './context';
import { completed } from './fill-blanks';
import { reviewBehind } from './schedule';
import type { FamilyState } from './state';
import { reviewStatedOn, statesReservesOn, withDerived } from './stated-baskets';
import { causeOf, wholeAndNew, type IndexBasket, type StatedToday } from './stated-today';
import { logged, underItsIndex, withoutThoseUnder, type LoggedWarning } from './warning-log';

/** A reserve list stands until the data state another, or a review chooses new members. */
function reservesOf(
  state: FamilyState,
  [index, basket]: IndexBasket,
  runContext: RunContext,
): Pick<Basket, 'reserve' | 'reserveSince'> {
  const inForce = state.baskets.get(index);
  const renewed =
    statesReservesOn(runContext, index, basket.date) || reviewStatedOn(runContext, basket.date)?.kind === 'review';
  const { reserve, reserveSince } = inForce?.reserve.length && !renewed ? inForce : basket;
  return { reserve: reserve.filter((security) => !basket.members.has(security)), reserveSince };
}

function sizeWarnings(index: string, { date, members }: Basket, size = 0): Warning[] {
  const count = members.size;
  if (size === 0 || count === size) return [];
  const code = count < size ? 'warning.shortStated' : 'warning.longStated';
  return [warning(note(code, { index, date, count, size }), { index, days: [date] })];
}

function takenForReview({ date }: Basket, { runContext, source }: TimelineContext): Warning[] {
  const review = source === 'rules' ? reviewStatedOn(runContext, date) : undefined;
  if (!review || date === review.dates.effective) return [];
  const { month, dates } = review;
  return [warning(note('warning.takenForReview', { date, month, effective: dates.effective }), { days: [date] })];
}

/** An index's first basket, if it is dated after a review's data date, is all that the review can know of its members. */
function asPrevious(state: FamilyState, index: string, basket: Basket, runContext: RunContext): FamilyState {
  const { pending, reviews } = state;
  const [review] = reviews;
  if (!pending || !review || pending.previous.has(index) || reviewStatedOn(runContext, basket.date)) return state;
  const { month, kind, dates } = review;
  const members = carried(basket.members, state.day, dates.data);
  const what = note('warning.takenForPrevious', { index, date: basket.date, month, data: dates.data });
  const isInDoubt = kind === 'review' && runContext.market.baskets(index).length > 0;
  return {
    ...state,
    pending: { ...pending, previous: new Map(pending.previous).set(index, { ...basket, members }) },
    warnings: logged(state.warnings, isInDoubt ? [underItsIndex(warning(what, { index, days: [basket.date] }))] : NONE),
  };
}

function inForceFrom(state: FamilyState, [index, basket]: IndexBasket, day: Day, runContext: RunContext): FamilyState {
  return {
    ...state,
    // The basket stands for its review, which may not have been run, and so brings in that review's text.
    rules: runContextAt(runContext, reviewBehind(runContext, basket.date).month).rules,
    baskets: new Map(state.baskets).set(index, basket),
    changes: [...state.changes, { day, index, basket, kind: 'stated', cause: causeOf(runContext, basket) }],
  };
}

/** Puts one stated basket in force, with its blanks filled and the counts of the last close. */
function install(state: FamilyState, stated: IndexBasket, day: Day, context: TimelineContext): FamilyState {
  const runContext = runContextIn(state, context);
  const [index, given] = stated;
  const filled = completed(runContext, index, given, state.baskets);
  const basket = {
    ...filled.basket,
    ...reservesOf(state, stated, runContext),
    members: carried(filled.basket.members, eveOf(given.date), state.day),
  };
  const met: LoggedWarning[] = [
    ...takenForReview(basket, context).map(underItsIndex),
    ...filled.warnings.map((found) => ({ warning: found, listedUnder: index, historyOnly: true })),
    ...sizeWarnings(index, basket, runContext.rules.sizes?.[index]).map(underItsIndex),
  ];
  // What an earlier basket met has no bearing on a question that starts from this one.
  const earlierLog = given.date <= context.statedUpTo ? withoutThoseUnder(state.warnings, index) : state.warnings;
  const installed = inForceFrom({ ...state, warnings: logged(earlierLog, met) }, [index, basket], day, runContext);
  return asPrevious(installed, index, basket, runContext);
}

/** A factor that is published for one index gives the stock's band in those that are not stated with it. */
function withBandsOf(stated: readonly IndexBasket[], state: FamilyState): FamilyState {
  const published = stated.flatMap(([, { members }]) => [...members].filter(([, held]) => held.freeFloat && held.band));
  if (published.length === 0) return state;
  const bands = new Map(published.map(([security, { band }]) => [security, band]));
  const baskets = new Map(state.baskets);
  for (const [index, basket] of state.baskets) {
    if (stated.some(([code]) => code === index)) continue;
    const members = mapHoldings(basket.members, (held, security) => ({
      ...held,
      band: bands.get(security) ?? held.band,
    }));
    baskets.set(index, { ...basket, members });
  }
  return { ...state, baskets };
}

/** Puts in force the baskets that the data state from a day. */
export function takeOver(before: FamilyState, stated: StatedToday, day: Day, context: TimelineContext): FamilyState {
  const runContext = runContextIn(before, context);
  const eve = before.day;
  let state = before;
  for (const [index, basket] of stated.confirming) {
    const { members } = state.baskets.get(index) ?? basket;
    const reserves = reservesOf(state, [index, basket], runContext);
    state = inForceFrom(state, [index, { ...basket, ...reserves, members }], day, runContext);
  }
  for (const basket of stated.replacing) state = install(state, basket, day, context);
  state = withBandsOf(stated.replacing, state);

  // A part that is stated for the first time may complete a whole.
  const inForce = state.baskets;
  if (inForce.size === before.baskets.size || inForce.size <= stated.replacing.length) return state;
  const redated = new Map([...inForce].map(([index, basket]) => [index, { ...basket, date: addDays(eve, 1) }]));
  const derived = wholeAndNew(withDerived(runContext, redated, day), eve).filter(([index]) => !inForce.has(index));
  for (const basket of derived) state = install(state, basket, day, context);
  return state;
}

/** Gives the baskets in force the reserve lists that the data state on their own from a day. */
export function takeReserveLists(state: FamilyState, day: Day, context: TimelineContext): FamilyState {
  const lists = context.due.reserveLists.get(day);
  if (!lists) return state;
  const baskets = new Map(state.baskets);
  for (const { index, reserve, reserveSince } of lists) {
    const basket = baskets.get(index);
    if (basket) baskets.set(index, { ...basket, reserve, reserveSince });
  }
  return { ...state, baskets };
}
