import { addDays, earlier, type Day } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note } from '../../text/note';
import { carried, mapHoldings, withoutStandIns, type Basket, type Baskets } from '../basket';
import type { RunContext } from '../rulebook';
import type { Cause } from '../upkeep-rules';
import { warning } from '../warning';
import { runContextIn, type TimelineContext } from './context';
import { afterEdit, editorOf } from './maintenance';
import type { FamilyState } from './state';
import { completed, statedFamily, withDerived } from './stated-baskets';
import { logged, underItsIndex, type LoggedWarning } from './warning-log';

type IndexBasket = [index: string, basket: Basket];

const causeOf = ({ rulebook }: RunContext, { date }: Basket): Cause => ({
  clause: rulebook.clauses.review,
  what: note('cause.published', { date }),
});

const wholeAndNew = (family: Baskets, eve: Day): IndexBasket[] =>
  [...family].filter(([, { partial, date }]) => !partial && date > eve);

/** Moves the stocks that the stated baskets have gained and lost, so that the rest of the family follows. */
function makeWay(state: FamilyState, stated: readonly IndexBasket[], day: Day, context: TimelineContext): FamilyState {
  const edit = editorOf(state, day, context);
  for (const [index, basket] of stated) {
    for (const security of basket.members.keys())
      if (!edit.holds(index, security)) edit.admit(index, security, causeOf(context.runContext, basket));
  }
  for (const [index, basket] of stated) {
    for (const security of edit.members(index).keys())
      if (!basket.members.has(security)) edit.dismiss(index, security, causeOf(context.runContext, basket));
  }
  for (const [index] of stated) edit.forget(index);
  edit.fillVacancies();
  context.upkeep.watch?.(edit);
  return afterEdit(state, edit);
}

/** Puts one stated basket in force, with its blanks filled and the counts of the last close. */
function install(state: FamilyState, [index, given]: IndexBasket, day: Day, runContext: RunContext): FamilyState {
  const filled = completed(runContext, index, given);
  const { date } = filled.basket;
  const basket = { ...filled.basket, members: carried(filled.basket.members, eveOf(date), state.day) };
  const met = filled.warnings.map((found): LoggedWarning => ({
    warning: found,
    listedUnder: index,
    historyOnly: true,
  }));
  const count = basket.members.size;
  const size = runContext.rules.sizes?.[index] ?? 0;
  if (count < size)
    met.push(
      underItsIndex(warning(note('warning.shortStated', { index, date, count, size }), { index, days: [date] })),
    );
  return {
    ...state,
    baskets: new Map(state.baskets).set(index, basket),
    changes: [...state.changes, { day, index, basket, kind: 'stated', cause: causeOf(runContext, basket) }],
    warnings: logged(state.warnings, met),
  };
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

/**
 * Puts in force the baskets that the data state from a day. The rest of the family makes way for them, unless it has
 * just been `reviewed` around them, or follows the table as well.
 */
export function takeOver(before: FamilyState, day: Day, context: TimelineContext, reviewed: boolean): FamilyState {
  const runContext = runContextIn(before, context);
  const eve = before.day;
  const published = context.source === 'published';
  const family = published
    ? statedFamily(runContext, day)
    : statedFamily(runContext, earlier(day, context.statedUpTo), eve);
  const stated = wholeAndNew(family, eve);
  const replacing = published || reviewed ? [] : stated.filter(([index]) => before.baskets.has(index));

  let state = makeWay(before, replacing, day, context);
  for (const basket of stated) state = install(state, basket, day, runContext);
  state = withBandsOf(stated, state);

  // A part that is stated for the first time may complete a whole.
  const inForce = withoutStandIns(state.baskets);
  if (inForce.size <= stated.length) return state;
  const redated = new Map([...inForce].map(([index, basket]) => [index, { ...basket, date: addDays(eve, 1) }]));
  const derived = wholeAndNew(withDerived(runContext, redated, day), eve).filter(([index]) => !inForce.has(index));
  for (const basket of derived) state = install(state, basket, day, runContext);
  return state;
}
