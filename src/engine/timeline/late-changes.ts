import { groupBy } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { carried, hasShares, type Baskets } from '../basket';
import { isWithin } from '../rulebook';
import type { Reaction } from '../upkeep-rules';
import type { Warning } from '../warning';
import { Editor } from './basket-editor';
import type { Ruling } from './committee';
import type { ComingInputs } from './coming-inputs';
import type { Family, Move } from './state';

/** Who had left or entered an index by the announcement, when its ranking can still fill the place. */
export function knownByAnnouncement(index: string, inputs: ComingInputs): Map<Security, Ruling> {
  const { runContext, upkeep, moves, excludes } = inputs;
  const { data, announcement } = inputs.context.dates;
  const known = new Map<Security, Ruling>();
  for (const { day, leaver } of upkeep.reactions) {
    const isKnown = leaver && day > data && day <= announcement;
    if (isKnown && isWithin(runContext.rulebook, index, leaver.index))
      known.set(leaver.security, { admits: false, reason: leaver.why });
  }
  for (const move of moves) {
    if (
      move.lasting &&
      move.index === index &&
      move.day <= announcement &&
      !excludes?.(index, move.security, announcement)
    )
      known.set(move.security, { admits: !!move.holding, reason: move.cause.what });
  }
  return known;
}

/** What began by the data date and still holds. The committee may admit a stock under a status that it knew of. */
function stillLasting({ context: { exchanges, dates }, upkeep, places }: ComingInputs): Reaction[] {
  const admitted = places.fresh
    .filter(({ admits, security }) => admits && security.isListed(dates.effective, exchanges))
    .map(({ security }) => security);
  return upkeep.reactions.filter(
    ({ day, until = '', leaver }) =>
      day <= dates.data && until >= dates.effective && !(leaver && admitted.includes(leaver.security)),
  );
}

/** The reactions that the coming baskets meet, by trading day. */
function reactionsDue(inputs: ComingInputs, last: readonly Reaction[]): Map<Day, Reaction[]> {
  const { market, kind, dates } = inputs.context;
  const effective = market.calendar.onOrAfter(dates.effective);
  const since = inputs.upkeep.reactions.filter(
    ({ day, chosenOnly }) => day > dates.data && day <= effective && (!chosenOnly || kind === 'review'),
  );
  const due = groupBy(since, ({ day }) => market.calendar.onOrAfter(day));
  return due.set(effective, [...(due.get(effective) ?? []), ...stillLasting(inputs), ...last]);
}

/** Makes a move of the baskets in force in the coming ones. */
function follow(edit: Editor, { index, security, cause, holding }: Move, kept: Baskets, inputs: ComingInputs): void {
  const { runContext, upkeep, excludes } = inputs;
  if (!holding) {
    edit.leave(security, cause, { indices: [index] });
    return;
  }
  if (excludes?.(index, security, edit.day)) return;
  if (runContext.rulebook.indices.some(({ code, tier }) => tier && code === index)) {
    edit.admit(index, security, cause);
    return;
  }
  if (!kept.has(index) && !edit.holds(index, security)) upkeep.makeRoom?.(edit, index, security, cause.clause);
  edit.enter(index, security, cause, holding);
}

/** An editor values its members on the counts of its eve. A stated basket has those of the effective date already. */
function withCountsCarried(family: Family, from: Day, to: Day, { stated }: ComingInputs): Family {
  const baskets = new Map(family.baskets);
  for (const [index, basket] of family.baskets) {
    const hasCounts = from !== to && !stated.has(index) && [...basket.members.values()].some(hasShares);
    if (hasCounts) baskets.set(index, { ...basket, members: carried(basket.members, from, to) });
  }
  return { ...family, baskets };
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
  inputs: ComingInputs,
  last: readonly Reaction[],
): LateChanges {
  const { calendar } = inputs.context.market;
  const toFollow = inputs.moves.filter(({ index, lasting }) => coming.has(index) && (lasting || kept.has(index)));
  const movesOn = groupBy(toFollow, ({ day }) => day);
  const reactionsOn = reactionsDue(inputs, last);

  let family: Family = { baskets: coming, parentHomes: new Map() };
  let countedOn = inputs.context.dates.data;
  const moves: Move[] = [];
  const warnings: Warning[] = [];
  for (const day of [...new Set([...movesOn.keys(), ...reactionsOn.keys()])].sort()) {
    const eve = calendar.shift(day, -1);
    const edit = new Editor(withCountsCarried(family, countedOn, eve, inputs), eve, day, inputs);
    countedOn = eve;
    for (const move of movesOn.get(day) ?? []) follow(edit, move, kept, inputs);
    for (const { act } of reactionsOn.get(day) ?? []) act(edit);
    edit.fillVacancies();
    family = { baskets: edit.baskets, parentHomes: edit.parentHomes };
    moves.push(...edit.moves);
    warnings.push(...edit.warnings);
  }
  return { family, moves, warnings };
}
