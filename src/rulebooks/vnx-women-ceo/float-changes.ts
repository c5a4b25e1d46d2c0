import { describeFloatChange, floatChange, floatDates, movesOver } from '../../engine/timeline/float-changes';
import type { BasketEditor, Reaction } from '../../engine/upkeep-rules';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import type { RoundedFloat } from '../../engine/basket';
import { note } from '../../text/note';
import { TOP_10, TOP_INDICES, type Values } from './parameters';
import { weightingOf } from './weighting';

/** 3.2: before rounding, the float is the lower of the free float and the foreign limit. */
const unrounded = (float: RoundedFloat | undefined): number | undefined => float?.limit ?? float?.exact;

/** 4.3: a change of more than 10 points applies after two days' notice. A member with nothing left to buy leaves. */
export function floatChanges(market: Market, p: Values): Reaction[] {
  const { calendar } = market;
  const { round } = weightingOf(TOP_10, p).float;
  const onDate = (security: Security, date: Day): Reaction[] => {
    const before = round(security, eveOf(date));
    const after = round(security, date);
    const change = floatChange(unrounded(before), unrounded(after));
    if (!after || !change || !movesOver(change, p.upkeep.floatChange)) return [];
    const isLimited = (before?.limit ?? after.limit) !== undefined;
    const what = isLimited ? note('vnx.newLimitedFloat', { ...change }) : describeFloatChange(change);
    const cause = { clause: '4.3', what };
    const act = (edit: BasketEditor): void => {
      if (after.factor === 0) edit.leave(security, cause, { indices: TOP_INDICES });
      for (const index of TOP_INDICES)
        edit.restate(index, security, { freeFloat: after.factor, restatedOn: edit.day }, cause);
    };
    return [{ day: calendar.shift(calendar.onOrAfter(date), p.upkeep.noticeDays), act }];
  };
  return market.securities.flatMap((security) => {
    const dates = new Set([...floatDates(security), ...security.changesOf('foreign_limit')]);
    return [...dates].sort().flatMap((date) => onDate(security, date));
  });
}
