import type { ReviewContext } from '../../engine/review-rules';
import { choose } from '../../engine/timeline/choose';
import { joinsParent, onEndings, onSuspensions, spinOffsIn, type Merger } from '../../engine/timeline/corporate-events';
import type { BasketEditor, Upkeep } from '../../engine/upkeep-rules';
import type { Market } from '../../market/market';
import { required } from '../../text/required';
import { investmentCompany } from './eligibility';
import { floatChanges } from './float-changes';
import type { Memory } from './measures';
import { EXCHANGES, INDICES, type Values } from './parameters';
import { select } from './selection';

/**
 * 3.2.3: a member that becomes an investment company by a merger leaves with it.
 * 6.3.2: an acquirer from outside enters if a review at the last close would choose it.
 */
function onMerger(edit: BasketEditor, { acquirer, homes, cause }: Merger, p: Values): void {
  const reclassified = acquirer.changesOf('icb').some((date) => date > edit.eve && date <= edit.day);
  const ineligible = reclassified && investmentCompany(acquirer, edit.day);
  if (ineligible) {
    edit.leave(acquirer, { clause: '3.2.3, 2.2', what: ineligible });
    return;
  }
  if (homes.every((index) => edit.holds(index, acquirer))) return;
  const trial = edit.trial() as ReviewContext<Memory>;
  const chosen = choose(select(trial, p), trial);
  for (const index of homes) {
    const { tickers } = required(chosen.get(index), `the trial basket of ${index}`);
    if (tickers.includes(acquirer.tickerOn(edit.day))) edit.enter(index, acquirer, cause);
  }
}

/** Section 6. No vacancy is filled before the next review (5.8.5). */
export function upkeepOf(market: Market, p: Values): Upkeep {
  const { suspensionDays, suspendedAtZero } = p.upkeep;
  const splits = spinOffsIn(market).flatMap((spinOff) => joinsParent(spinOff, INDICES, '6.3.3'));
  const endings = onEndings(market, EXCHANGES, {
    indices: INDICES,
    clauses: { delisting: '6.2.1', merger: '6.3.1', takeover: '6.3.2', split_up: '6.3.3' },
    onMerger: (edit, merger) => onMerger(edit, merger, p),
    countsEveryMerger: true, // 4.2.3
  });
  // 6.4.2: a suspension into the tenth trading day means deletion on the eleventh. A harmless one never costs the price.
  const suspensions = onSuspensions(market, {
    clause: '6.4.2',
    lasts: suspensionDays,
    leavesAfter: suspensionDays,
    priceOf: ({ status }) => (suspendedAtZero && status === 'suspended' ? 0 : undefined),
  });
  // A company that is split off takes its parent's factor from before the day.
  const floats = market.securities.flatMap((security) => floatChanges(security, p));
  return {
    reactions: [...splits, ...endings, ...suspensions, ...floats],
    waitAfterRemoval: { clause: '6.2.3', months: p.upkeep.waitingMonths },
  };
}
