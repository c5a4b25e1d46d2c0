import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import type { EventRow } from '../../market/tables';
import { note } from '../../text/note';
import type { BasketEditor } from './basket-editor';
import { dayAfterFirstTrade, otherOf, type Incident } from './corporate-events';

/** A company that a spin-off or a split-up creates, and that trades in the data. */
export interface Offspring {
  parent: Security;
  child: Security;
  event: EventRow;
  /** The trading day after its first trade. */
  traded: Day | undefined;
}

export function offspringIn(market: Market): Offspring[] {
  return market.securities.flatMap((parent) =>
    parent.events.flatMap((event) => {
      const child = event.type === 'spin_off' || event.type === 'split_up' ? otherOf(market, event) : undefined;
      return child?.series ? [{ parent, child, event, traded: dayAfterFirstTrade(child, event.date) }] : [];
    }),
  );
}

/**
 * The new company joins those of these indices that hold its parent. With a ratio and a price it joins on the ex-date,
 * as the parent's holders get it; without them, after its first close. List these before the parent's own ending.
 */
export function joinsParent(
  { parent, child, event, traded }: Offspring,
  indices: readonly string[],
  clause: string,
): Incident[] {
  const { date, held, received, price } = event;
  const why = note('cause.bornOf', { parent: event.ticker });
  let homes: string[] = [];
  const onExDate = (edit: BasketEditor): void => {
    homes = indices.filter((index) => edit.holding(index, parent) && !edit.holding(index, child));
    if (!held || !received || !price) return;
    for (const index of homes.splice(0)) {
      const holding = edit.holding(index, parent)!;
      edit.put(
        index,
        { ...holding, ticker: child.tickerOn(edit.day), shares: (holding.shares * received) / held },
        clause,
        why,
        price,
      );
    }
  };
  const onceTraded = (edit: BasketEditor): void => {
    for (const index of homes) {
      const holding = edit.fromMarket(index, child);
      if (holding) edit.put(index, holding, clause, why);
    }
  };
  return [{ day: date, act: onExDate }, ...(traded ? [{ day: traded, act: onceTraded }] : [])];
}
