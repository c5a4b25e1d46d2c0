import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, Refusal, type Note } from '../../text/note';
import type { Baskets } from '../basket';
import { byCommittee, type FigureDecision, type StockDecision } from '../decisions';
import { definitionOf, type Rulebook, type RunContext } from '../rulebook';
import type { Input } from '../trace';
import type { BasketEditor, Cause, Reaction } from '../upkeep-rules';
import type { Editor } from './basket-editor';
import { setsFigureIn } from './committee';
import { outsideReview, tiersWithin, type PlaceDecision } from './place-decisions';

const causeOf = ({ clauses }: Rulebook, what: Note): Cause => ({ clause: clauses.discretion, what });

export const cannotWeigh = (ticker: string, index: string, day: Day, input: Input): Refusal =>
  new Refusal(note('decision.cannotWeigh', { ticker, index, day, input: note(`input-name.${input}`) }));

export const notListed = ({ security, index = '' }: PlaceDecision, day: Day): Note =>
  note('decision.notListed', { ticker: security.tickerOn(day), index, day });

function lackingInput(security: Security, { eve, day }: BasketEditor): Input {
  if (security.closeOn(eve) === undefined) return 'close';
  return security.sharesOn(day) === undefined ? 'shares' : 'free_float';
}

function bringIn(rulebook: Rulebook, edit: BasketEditor, decision: PlaceDecision): void {
  const { security, reason } = decision;
  const { code, sector, partOf = [] } = definitionOf(rulebook, decision.index);
  if (edit.holds(code, security)) return;
  if (!security.isListed(edit.day, rulebook.exchanges)) throw new Refusal(notListed(decision, edit.day));
  // An index that is made of tiers, or drawn from one that is, takes a stock through the lowest.
  const tiers = tiersWithin(rulebook, sector ? partOf.at(-1) : code);
  const way = tiers.some((tier) => edit.holds(tier, security)) ? [] : tiers.slice(-1);
  for (const index of [...way, code]) {
    if (!edit.admit(index, security, causeOf(rulebook, reason)))
      throw cannotWeigh(security.tickerOn(edit.day), code, edit.day, lackingInput(security, edit));
  }
}

/** A decision on a place as a reaction, so that all that follows from it is what would follow from a rule. */
export function reactionTo(rulebook: Rulebook, baskets: Baskets, decision: PlaceDecision, day: Day): Reaction {
  if (decision.admits) return { day, act: (edit) => bringIn(rulebook, edit, decision) };
  const { security, index, reason } = outsideReview(rulebook, baskets, decision);
  return {
    day,
    leaver: { security, index, why: reason },
    act: (edit) => edit.dismiss(index, security, causeOf(rulebook, reason)),
  };
}

/** Puts the committee's removals where a rulebook has its own, so that a day's entrant finds the place open. */
export function withRemovals(reactions: readonly Reaction[], removals: readonly Reaction[]): readonly Reaction[] {
  if (removals.length === 0) return reactions;
  const at = reactions.findLastIndex(({ beforeRemovals }) => beforeRemovals) + 1;
  return [...reactions.slice(0, at), ...removals, ...reactions.slice(at)];
}

/** A replacement between reviews needs a member to go and an outsider to come, or the basket would change its size. */
export function checkReplacements(
  { market }: RunContext,
  baskets: Baskets,
  decisions: readonly StockDecision[],
  day: Day,
): void {
  for (const decision of decisions) {
    if (decision.action !== 'replace') continue;
    const { ticker, by, index = '' } = decision;
    const basket = baskets.get(index);
    if (!basket || basket.partial) continue;
    const said = { ticker, by, index, day };
    if (!basket.members.has(market.security(ticker))) throw new Refusal(note('decision.notMember', said));
    if (basket.members.has(market.security(by))) throw new Refusal(note('decision.memberAlready', said));
  }
}

/** Where the rulebook does not cap again after a change, the committee's entrant still does not come in over the cap. */
export function capEntrants(
  { market, rulebook, rules }: RunContext,
  edit: Editor,
  entrants: readonly Security[],
): void {
  for (const index of edit.edited().filter((code) => entrants.length > 0 && !edit.recapped.has(code))) {
    const cap = rules.weighting(index, market).capping?.limits.stock ?? 1;
    const weights = edit.weights(index);
    const entered = entrants.filter((security) => !edit.members(index, 'before').has(security));
    if (entered.some((security) => (weights.get(security) ?? 0) > cap))
      edit.recap(index, causeOf(rulebook, note('cause.recapped')));
  }
}

/** Gives members the floats, or the capping factors, that a day's decisions set. */
export function setFigures(
  { market, rulebook }: RunContext,
  edit: BasketEditor,
  decisions: readonly StockDecision[],
  action: FigureDecision['action'],
): void {
  for (const decision of decisions) {
    if (!('value' in decision) || decision.action !== action) continue;
    const security = market.security(decision.ticker);
    const figures = action === 'float' ? { freeFloat: decision.value } : { cappingFactor: decision.value };
    for (const { code } of rulebook.indices) {
      if (!edit.holds(code, security) || !setsFigureIn(rulebook, decision, code)) continue;
      edit.restate(code, security, figures, causeOf(rulebook, byCommittee(decision)));
      // A factor that the committee sets is a capping, and no weight has drifted from it.
      if (action === 'factor')
        for (const member of edit.members(code).keys()) edit.restate(code, member, { cappedWeight: undefined });
    }
  }
}
