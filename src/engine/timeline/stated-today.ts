import { earlier, type Day } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note } from '../../text/note';
import { carried, mapHoldings, type Basket, type Baskets } from '../basket';
import type { RunContext } from '../rulebook';
import type { Cause } from '../upkeep-rules';
import type { Editor } from './basket-editor';
import { runContextIn, type TimelineContext } from './context';
import { confirms, filledFrom } from './fill-blanks';
import { afterEdit, editorOf } from './maintenance';
import { reviewBehind } from './schedule';
import type { FamilyState } from './state';
import { reviewStatedOn, statedBaskets, statedFamily, withDerived } from './stated-baskets';

export type IndexBasket = [index: string, basket: Basket];

/** What the data state from one day. */
export interface StatedToday {
  /** Those that only say what is in force already, which stays as it is. */
  confirming: readonly IndexBasket[];
  /** The others, with the baskets that follow from them. */
  replacing: readonly IndexBasket[];
}

/** A basket that brings in a larger part of its members is a new selection, and not a replacement. */
const MOST_REPLACED = 0.2;

export const causeOf = ({ rulebook }: RunContext, { date }: Basket): Cause => ({
  clause: rulebook.clauses.review,
  what: note('cause.published', { date }),
});

export const wholeAndNew = (family: Baskets, eve: Day): IndexBasket[] =>
  [...family].filter(([, { partial, date }]) => !partial && date > eve);

/** The basket in force that a stated one goes on from, unless a review or an update lies between them. */
function continued(state: FamilyState, [index, { date }]: IndexBasket, runContext: RunContext): Basket | undefined {
  const inForce = state.baskets.get(index);
  if (!inForce || reviewStatedOn(runContext, date)) return undefined;
  return reviewBehind(runContext, inForce.date).month === reviewBehind(runContext, date).month ? inForce : undefined;
}

/** `state` is the one after the morning's maintenance. */
export function statedToday(state: FamilyState, day: Day, context: TimelineContext): StatedToday {
  const runContext = runContextIn(state, context);
  const eve = state.day;
  const isConfirming = (stated: IndexBasket): boolean => {
    const inForce = continued(state, stated, runContext);
    const [, { members, date }] = stated;
    return !!inForce && confirms(carried(members, eveOf(date), eve), inForce.members);
  };
  const published = context.source === 'published';
  const given = wholeAndNew(
    published ? statedFamily(runContext, day) : statedBaskets(runContext, earlier(day, context.statedUpTo), eve),
    eve,
  );
  const confirming = given.filter(isConfirming);
  const others = given.filter((stated) => !confirming.includes(stated));
  const family = published ? others : wholeAndNew(withDerived(runContext, new Map(others), day), eve);
  const replacing = family.filter(([index]) => !confirming.some(([code]) => code === index));
  return { confirming, replacing: filledAsReplaced(state, replacing, day, context) };
}

/** An editor that has moved the stocks which the stated baskets gain and lose. */
function withStatedMoves(
  state: FamilyState,
  stated: readonly IndexBasket[],
  day: Day,
  context: TimelineContext,
): Editor {
  const edit = editorOf(state, day, context);
  for (const [index, basket] of stated) {
    for (const security of basket.members.keys())
      if (!edit.holds(index, security)) edit.admit(index, security, causeOf(context.runContext, basket));
  }
  for (const [index, basket] of stated) {
    for (const security of [...edit.members(index).keys()])
      if (!basket.members.has(security)) edit.dismiss(index, security, causeOf(context.runContext, basket));
  }
  return edit;
}

/** Fills the blanks of the baskets that show a replacement, as that replacement would fill them. */
function filledAsReplaced(
  state: FamilyState,
  replacing: readonly IndexBasket[],
  day: Day,
  context: TimelineContext,
): readonly IndexBasket[] {
  const runContext = runContextIn(state, context);
  const replacements = replacing.filter((stated) => {
    const inForce = continued(state, stated, runContext);
    const members = [...stated[1].members.keys()];
    const entrants = members.filter((security) => !inForce?.members.has(security));
    return !!inForce && entrants.length <= Math.max(1, MOST_REPLACED * members.length);
  });
  if (replacements.length === 0) return replacing;

  const edit = withStatedMoves(state, replacements, day, context);
  for (const [index, { members, date }] of replacements) {
    for (const [security, holding] of carried(members, eveOf(date), state.day))
      edit.restate(index, security, filledFrom(holding, edit.members(index).get(security)));
  }
  context.recapChanged?.(edit);
  const filled = ([index, basket]: IndexBasket): IndexBasket => {
    const replaced = carried(edit.members(index), state.day, eveOf(basket.date));
    const members = mapHoldings(basket.members, (holding, security) => filledFrom(holding, replaced.get(security)));
    return [index, { ...basket, members }];
  };
  return replacing.map((stated) => (replacements.includes(stated) ? filled(stated) : stated));
}

/** The rest of the family follows the stated baskets: a stock that they take leaves its tier, and a reserve has its place. */
export function makeWay(state: FamilyState, stated: StatedToday, day: Day, context: TimelineContext): FamilyState {
  const { replacing } = stated;
  const isStated = (index: string): boolean => replacing.some(([code]) => code === index);
  if (context.source === 'published' || [...state.baskets.keys()].every(isStated)) return state;
  const edit = withStatedMoves(state, replacing, day, context);
  for (const [index] of replacing) edit.forget(index);
  // The day's triggers have been looked at once, and a second look would bring tomorrow's capping forward.
  if (edit.edited().length === 0) return state;
  edit.fillVacancies();
  context.upkeep.watch?.(edit);
  return afterEdit(state, edit);
}
