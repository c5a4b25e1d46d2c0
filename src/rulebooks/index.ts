import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../messages/note';
import { ftseVietnam } from './ftse-vietnam';
import { hnx30 } from './hnx30';
import { hose31, hose40 } from './hose';
import { vnxWomenCeo } from './vnx-women-ceo';

export const RULEBOOKS: readonly [Rulebook, ...Rulebook[]] = [hose40, hose31, hnx30, ftseVietnam, vnxWomenCeo];

export function rulebookOf(id: string): Rulebook {
  const rulebook = RULEBOOKS.find((candidate) => candidate.id === id);
  if (rulebook) return rulebook;
  throw new Refusal(note('refusal.noSuchRulebook', { id, ids: RULEBOOKS.map((candidate) => candidate.id) }));
}
