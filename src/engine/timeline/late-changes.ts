import { groupBy } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import type { Baskets } from '../basket';
import type { Reaction } from '../upkeep-rules';
import type { Warning } from '../warning';
import { Editor } from './basket-editor';
import { entrantOf, type Ruling } from './committee';
import type { ReviewInputs } from './review-inputs';
import type { Family, Move } from './state';

/** Who had left or entered an index by the announcement, when its ranking can still fill the place. */
export function knownByAnnouncement(index: string, inputs: ReviewInputs): Map<Security, Ruling> {
  const { upkeep, moves, excludes } = inputs;
  const { data, announcement } = inputs.context.dates;
  const known = new Map<Security, Ruling>();
  for (const { day, leaver } of upkeep.reactions) {
    if (leaver && day > data && day <= announcement) known.set(leaver.security, { admits: false, reason: leaver.why });
  }
  for (const move of moves) {
    if (move.lasting && move.index === index && move.day <= announcement && !excludes?.(index, move.security))
      known.set(move.security, { admits: !!move.holding, reason: move.cause.what });
  }
  return known;
}

/** What began by the data date and still holds. The committee may admit a stock under a status that it knew of. */
function stillLasting({ context: { market, exchanges, dates }, upkeep, decisions }: ReviewInputs): Reaction[] {
  const admitted = decisions
    .map((decision) => entrantOf(market, decision))
    .filter((entrant) => entrant?.isListed(dates.effective, exchanges));
  return upkeep.reactions.filter(
    ({ day, until = '', leaver }) =>
      day <= dates.data && until >= dates.effective && !(leaver && admitted.includes(leaver.security)),
  );
}

/** The reactions that the coming baskets meet, by trading day. */
function reactionsDue(inputs: ReviewInputs, last: readonly Reaction[]): Map<Day, Reaction[]> {
  const { market, kind, dates } = inputs.context;
  const effective = market.calendar.onOrAfter(dates.effective);
  const since = inputs.upkeep.reactions.filter(
    ({ day, chosenOnly }) => day > dates.data && day <= effective && (!chosenOnly || kind === 'review'),
  );
  const due = groupBy(since, ({ day }) => market.calendar.onOrAfter(day));
  return due.set(effective, [...(due.get(effective) ?? []), ...stillLasting(inputs), ...last]);
}

/** Makes a move of the baskets in force in the coming ones. */
function follow(edit: Editor, { index, security, cause, holding }: Move, kept: Baskets, inputs: ReviewInputs): void {
  const { runContext, upkeep, excludes } = inputs;
  if (!holding) {
    edit.leave(security, cause, { indices: [index] });
    return;
  }
  if (excludes?.(index, security)) return;
  if (runContext.rulebook.indices.some(({ code, tier }) => tier && code === index)) {
    edit.admit(index, security, cause);
    return;
  }
  if (!kept.has(index) && !edit.holds(index, security)) upkeep.makeRoom?.(edit, index, security, cause.clause);
  edit.enter(index, security, cause, holding);
}

export interface LateChanges {
  family: Family;
  moves: Move[];
  warnings: Warning[];
}

/**
 * Takes the coming baskets through the days since the data date. Each day they first follow the baskets in force, so that
 * a leaver stays out and an entrant stays in, and then meet the day's events themselves. The `last` reactions come after all.
 */
export function lateChanges(
  coming: Baskets,
  kept: Baskets,
  inputs: ReviewInputs,
  last: readonly Reaction[],
): LateChanges {
  const { calendar } = inputs.context.market;
  const toFollow = inputs.moves.filter(({ index, lasting }) => coming.has(index) && (lasting || kept.has(index)));
  const movesOn = groupBy(toFollow, ({ day }) => day);
  const reactionsOn = reactionsDue(inputs, last);

  let family: Family = { baskets: coming, parentHomes: new Map() };
  const moves: Move[] = [];
  const warnings: Warning[] = [];
  for (const day of [...new Set([...movesOn.keys(), ...reactionsOn.keys()])].sort()) {
    const edit = new Editor(family, calendar.shift(day, -1), day, inputs);
    for (const move of movesOn.get(day) ?? []) follow(edit, move, kept, inputs);
    for (const { act } of reactionsOn.get(day) ?? []) act(edit);
    edit.fillVacancies();
    family = { baskets: edit.baskets, parentHomes: edit.parentHomes };
    moves.push(...edit.moves);
    warnings.push(...edit.warnings);
  }
  return { family, moves, warnings };
}
