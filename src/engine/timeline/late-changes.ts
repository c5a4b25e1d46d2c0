import { groupBy } from '../../market/basics/collections';
import type { Security } from '../../market/securities/security';
import type { Basket, Baskets } from '../basket';
import type { StockDecision } from '../decisions';
import type { ReviewContext } from '../review-rules';
import type { Reaction } from '../upkeep-rules';
import { Editor, type Editing, type Move } from './basket-editor';
import { entrantOf, type Ruling } from './committee';

/** A review at its effective date. */
export interface Settling extends Editing {
  context: ReviewContext;
  /** What the baskets in force have gone through since the data date. */
  moves: readonly Move[];
  decisions: readonly StockDecision[];
  /** The baskets that the data state for this review. The others are chosen around them. */
  stated: Baskets;
}

export function knownByAnnouncement(
  index: string,
  { context: { dates }, upkeep, moves, excludes }: Settling,
): Map<Security, Ruling> {
  const known = new Map<Security, Ruling>();
  for (const { day, leaver } of upkeep.reactions)
    if (leaver && day > dates.data && day <= dates.announcement)
      known.set(leaver.security, { admits: false, reason: leaver.why });
  for (const move of moves)
    if (move.lasting && move.index === index && move.day <= dates.announcement && !excludes?.(index, move.security))
      known.set(move.security, { admits: !!move.holding, reason: move.cause.what });
  return known;
}

/** What began by the data date and still holds. The committee may admit a stock under a status that it knew of. */
function stillLasting({ context: { market, exchanges, dates }, upkeep, decisions }: Settling): Reaction[] {
  const admitted = decisions
    .map((decision) => entrantOf(market, decision))
    .filter((own) => own?.isListed(dates.effective, exchanges));
  return upkeep.reactions.filter(
    ({ day, until = '', leaver }) =>
      day <= dates.data && until >= dates.effective && !(leaver && admitted.includes(leaver.security)),
  );
}

/**
 * Takes the coming baskets through the days since the data date. Each day they first follow the baskets in force, so that
 * a leaver stays out and an entrant stays in, and then meet the day's events themselves.
 */
export function lateChanges(
  coming: Map<string, Basket>,
  kept: Baskets,
  under: Settling,
  last: readonly Reaction[],
): Move[] {
  const { runContext, upkeep, context } = under;
  const { market, kind, dates } = context;
  const { calendar } = market;
  const effective = calendar.onOrAfter(dates.effective);
  const followed = under.moves.filter(({ index, lasting }) => coming.has(index) && (lasting || kept.has(index)));
  const since = upkeep.reactions.filter(
    ({ day, chosenOnly }) => day > dates.data && day <= effective && (!chosenOnly || kind === 'review'),
  );
  const [moves, due] = [groupBy(followed, ({ day }) => day), groupBy(since, ({ day }) => calendar.onOrAfter(day))];
  due.set(effective, [...(due.get(effective) ?? []), ...stillLasting(under), ...last]);

  return [...new Set([...moves.keys(), ...due.keys()])].sort().flatMap((day) => {
    const edit = new Editor(coming, calendar.shift(day, -1), day, under);
    for (const { index, security, cause, holding } of moves.get(day) ?? []) {
      if (!holding) edit.leave(security, cause, { indices: [index] });
      else if (under.excludes?.(index, security)) continue;
      else if (runContext.rulebook.indices.some(({ code, tier }) => tier && code === index))
        edit.admit(index, security, cause);
      else {
        if (!kept.has(index) && !edit.holds(index, security)) upkeep.makeRoom?.(edit, index, security, cause.clause);
        edit.enter(index, security, cause, holding);
      }
    }
    for (const { act } of due.get(day) ?? []) act(edit);
    edit.fillVacancies();
    return edit.moves;
  });
}
