import { monthOf, type Day } from '../../market/calendar/day';
import { eveOf, type Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { carried, holdingIn, isCounted, type Basket, type Holding } from '../basket';
import { byCommittee } from '../decisions';
import { dataWarnings } from '../selection/data-warnings';
import { weigh, type Weighed } from '../weighting/weigh';
import type { Coming } from './settle-review';
import type { Settling } from './late-changes';
import { warning, type Warning } from '../warning';

export interface NewBasket extends Weighed {
  weighedOn: Day;
  /** As it comes into force, with the counts of the trading day before. */
  basket: Basket;
}

export interface NewBaskets {
  indices: Map<string, NewBasket>;
  /** What the steps could not test or had to drop. */
  gaps: Warning[];
  warnings: Warning[];
}

/** Weighs the coming baskets, on the counts that they will have. */
export function newBaskets(
  { runContext, context, decisions }: Settling,
  coming: Coming,
  wanted?: (index: string) => boolean,
): NewBaskets {
  const { market, rules } = runContext;
  const { dates, current } = context;
  const [countedOn, eve] = [
    market.calendar.shift(market.calendar.onOrAfter(dates.effective), -1),
    eveOf(dates.effective),
  ];
  const indices = new Map<string, NewBasket>();
  const warnings = [...(coming.warnings ?? [])];
  for (const [index, selected] of coming.indices) {
    if (wanted && !wanted(index)) continue;
    const {
      closes = dates.capping,
      counts,
      floats,
      stated,
      unapplied,
      weighting = rules.weighting(index, market),
    } = selected;
    const [inForce, own] = [current.get(index)?.members, coming.baskets.get(index)];
    const standing = (security: Security): Holding | undefined => {
      const late = own?.members.get(security) ?? holdingIn(coming.baskets, security);
      const held = inForce?.get(security) ?? (late && isCounted(late) ? late : holdingIn(current, security));
      return late?.restatedOn && late !== held ? { ...held, restatedOn: late.restatedOn } : held;
    };
    const figures = decisions.filter((decision) => 'value' in decision && (decision.index ?? index) === index);
    const decided = (security: Security, action: string): { value: number; reason: Note } | undefined => {
      const decision = figures.findLast((one) => one.action === action && market.security(one.ticker) === security);
      return decision && 'value' in decision ? { value: decision.value, reason: byCommittee(decision) } : undefined;
    };
    const plan = { weighting, closes, counts, floats, stated, unapplied, standing, countedOn };
    const weighed = weigh(market, selected, figures.length > 0 ? { ...plan, decided } : plan);
    const reserve = (selected.reserve ?? []).map((ticker) => market.security(ticker));
    const basket = { date: dates.effective, members: weighed.holdings, reserve, reserveSince: own?.reserveSince };
    const holdings = countedOn === eve ? weighed.holdings : carried(weighed.holdings, countedOn, eve);
    indices.set(index, { ...weighed, holdings, weighedOn: closes, basket });
    const [count, size = 0] = [holdings.size, rules.sizes?.[index]];
    if (count > 0 && size > 0 && count !== size)
      warnings.push(
        warning(note(count < size ? 'warning.shortBasket' : 'warning.longBasket', { index, count, size }), { index }),
      );
  }
  const [{ first }, { from, to }] = [market.calendar, coming.selection.window];
  if (first && first <= to && monthOf(first) > monthOf(from))
    warnings.unshift(warning(note('warning.shortWindow', { first, from })));
  return { indices, gaps: dataWarnings(indices), warnings };
}
