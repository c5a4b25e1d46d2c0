import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../text/note';
import { ftseVietnam } from './ftse-vietnam';
import { hnx30 } from './hnx30';
import { hose, hose31, hose40 } from './hose';
import { vnxWomenCeo } from './vnx-women-ceo';

export const RULEBOOKS: readonly [Rulebook, ...Rulebook[]] = [hose, hose40, hose31, hnx30, ftseVietnam, vnxWomenCeo];

/** One rulebook of each family: the one that the list has first. */
export const FAMILY_HEADS = RULEBOOKS.filter(
  ({ family }, at) => RULEBOOKS.findIndex((other) => other.family === family) === at,
);

export function rulebookOf(id: string): Rulebook {
  const rulebook = RULEBOOKS.find((candidate) => candidate.id === id);
  if (rulebook) return rulebook;
  throw new Refusal(note('refusal.noSuchRulebook', { id, ids: RULEBOOKS.map((candidate) => candidate.id) }));
}
