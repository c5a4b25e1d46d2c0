import type { BasketEditor } from '../../engine/timeline/basket-editor';
import { sumOf } from '../../market/collections';
import { quotient } from '../../market/exact';
import { priceMove } from '../../market/price-moves';
import type { Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import { INDEX, type Values } from './parameters';

function causeOf(security: Security, { market, eve }: BasketEditor, { upkeep }: Values): Note | undefined {
  if (!upkeep.recapNeedsCause) return note('hnx.anyCause');
  const at = market.calendar.positionUpTo(eve);
  const rising = Array.from({ length: upkeep.recapRises }).every(
    (_, back) => (priceMove(security, at - back)?.change ?? 0) > 0,
  );
  if (rising) return note('hnx.rises', { days: upkeep.recapRises });
  const changes = security.events.filter(
    ({ type, date }) => type === 'share_change' && market.calendar.positionFrom(date) === at,
  );
  const change =
    quotient(
      sumOf(changes, ({ shares = 0 }) => shares),
      security.sharesOn(market.calendar.shift(eve, -1)),
    ) ?? 0;
  return changes.length > 0 && Math.abs(change) >= upkeep.recapShareChange
    ? note('hnx.shareChange', { change })
    : undefined;
}

/** V.2.c: a weight above 20% is capped again the day after a run of rises or a large change in shares. */
export function recapIfHeavy(edit: BasketEditor, p: Values): void {
  for (const [security, weight] of edit.weights(INDEX)) {
    const why = weight > p.upkeep.recapAbove ? causeOf(security, edit, p) : undefined;
    if (why)
      return edit.recap(INDEX, {
        clause: 'V.2.c',
        what: note('hnx.recapped', { ticker: security.tickerOn(edit.day), weight, why }),
      });
  }
}
