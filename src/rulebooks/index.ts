import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../messages/note';
import { hose40 } from './hose';

export const RULEBOOKS: readonly [Rulebook, ...Rulebook[]] = [hose40];

export function rulebookOf(id: string): Rulebook {
  const rulebook = RULEBOOKS.find((candidate) => candidate.id === id);
  if (rulebook) return rulebook;
  throw new Refusal(note('refusal.noSuchRulebook', { id, ids: RULEBOOKS.map((candidate) => candidate.id) }));
}
