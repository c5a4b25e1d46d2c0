import { addDays, type Day } from '../../market/calendar/day';
import { eveOf } from '../../market/securities/security';
import { note } from '../../text/note';
import { carried, type Basket, type Baskets } from '../basket';
import type { Cause } from '../upkeep-rules';
import type { Change, Editing, Editor } from './basket-editor';
import { completed, statedFamily, withDerived } from './stated-baskets';
import { warning } from '../warning';

interface Arrival {
  upTo: Day;
  /** A review has just chosen the other indices around the stated ones. */
  reviewed: boolean;
  /** Each index simply follows the table. */
  published: boolean;
}

/** Puts in force the baskets that the data state from the editor's day. The rest of the family makes way for them. */
export function takeOver(
  baskets: Map<string, Basket>,
  edit: Editor,
  { runContext, upkeep }: Editing,
  arrival: Arrival,
): Change[] {
  const { rulebook, rules } = runContext;
  const { eve, day } = edit;
  const causeOf = ({ date }: Basket): Cause => ({
    clause: rulebook.clauses.review,
    what: note('cause.published', { date }),
  });
  const whole = (family: Baskets): [string, Basket][] =>
    [...family].filter(([, { partial, date }]) => !partial && date > eve);
  const stated = whole(statedFamily(runContext, arrival.upTo, arrival.published ? undefined : eve));

  const known = arrival.published || arrival.reviewed ? [] : stated.filter(([index]) => baskets.has(index));
  for (const [index, basket] of known)
    for (const security of basket.members.keys())
      if (!edit.holds(index, security)) edit.admit(index, security, causeOf(basket));
  for (const [index, basket] of known)
    for (const security of edit.members(index).keys())
      if (!basket.members.has(security)) edit.dismiss(index, security, causeOf(basket));
  for (const [index] of known) edit.forget(index);
  edit.fillVacancies();
  upkeep.watch?.(edit);
  const changes = edit.changes();

  const install = ([index, given]: [string, Basket]): void => {
    const { basket, warnings } = completed(runContext, index, given);
    const members = carried(basket.members, eveOf(basket.date), eve);
    const size = rules.sizes?.[index] ?? 0;
    for (const what of warnings) edit.warn(what, true);
    if (members.size < size)
      edit.warn(
        warning(note('warning.shortStated', { index, date: basket.date, count: members.size, size }), {
          index,
          days: [basket.date],
        }),
      );
    baskets.set(index, { ...basket, members });
    changes.push({ day, index, basket: baskets.get(index)!, kind: 'stated', cause: causeOf(basket) });
  };
  stated.forEach(install);
  // A part that is stated for the first time may complete a whole.
  const date = addDays(eve, 1);
  const inForce = new Map(
    [...baskets].flatMap(([index, own]) => (own.standIn ? [] : [[index, { ...own, date }] as const])),
  );
  if (inForce.size > stated.length)
    whole(withDerived(runContext, inForce, day))
      .filter(([index]) => !inForce.has(index))
      .forEach(install);
  return changes;
}
