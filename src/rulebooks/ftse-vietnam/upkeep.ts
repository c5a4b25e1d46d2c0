import {
  onEndings,
  onSuspensions,
  otherOf,
  reviewAtLastClose,
  upkeepFrom,
} from '../../engine/timeline/corporate-events';
import { joinsParent, offspringIn } from '../../engine/timeline/spin-offs';
import type { Upkeep, UpkeepContext } from '../../engine/rulebook';
import { describeEnding, describeSpell } from '../../engine/selection/universe';
import { note } from '../../text/note';
import { suspensionRule } from './all-share';
import { INDICES, type Values } from './parameters';
import { select } from './review';
import { weightingOf } from './weighting';

/** Section 6. No vacancy is filled before the next review (5.8.5). */
export function upkeepOf(context: UpkeepContext, p: Values): Upkeep {
  const { market } = context;
  const { suspendedAtZero } = p.upkeep;

  const splits = offspringIn(market).flatMap((offspring) => joinsParent(offspring, INDICES, '6.3.3'));

  const endings = onEndings(context, (edit, event, security) => {
    const acquirer = event.type === 'merger' ? otherOf(market, event) : undefined;
    const homes = INDICES.filter((index) => edit.holding(index, security));
    const outsider = acquirer && homes.some((index) => !edit.holding(index, acquirer));
    const wouldBe = outsider ? select(reviewAtLastClose(edit, context.exchanges), p).indices : undefined;
    for (const index of homes) {
      const inside = !!acquirer && !!edit.holding(index, acquirer);
      const clause =
        event.type === 'merger' ? (inside ? '6.3.1' : '6.3.2') : event.type === 'split_up' ? '6.3.3' : '6.2.1';
      edit.remove(index, security, clause, describeEnding(event));
      if (inside) edit.absorb(index, acquirer, clause);
      const qualifies = acquirer && !inside && wouldBe?.get(index)?.tickers.includes(acquirer.tickerOn(edit.day));
      const successor = qualifies ? edit.fromMarket(index, acquirer) : undefined;
      if (successor) edit.put(index, successor, clause, note('cause.acquirer', { ticker: event.ticker }));
    }
  });

  // 6.4.2: a harmless suspension never costs the price.
  const suspensions = onSuspensions(market, suspensionRule(p), (edit, spell, security) => {
    const price = suspendedAtZero && spell.status === 'suspended' ? 0 : undefined;
    for (const index of INDICES) edit.remove(index, security, '6.4.2', describeSpell(spell), price);
  });

  return upkeepFrom(context, (index, factorOf) => weightingOf(index, p, factorOf), [
    ...splits,
    ...endings,
    ...suspensions,
  ]);
}
