import type { Rulebook } from '../engine/rulebook';
import { note, Refusal } from '../text/note';
import { ftseVietnam } from './ftse-vietnam';
import { hnx30, hnx30Of2012 } from './hnx30';
import { hose, hose31, hose40 } from './hose';
import { vnxWomenCeo } from './vnx-women-ceo';

export const RULEBOOKS: readonly [Rulebook, ...Rulebook[]] = [
  hose,
  hose40,
  hose31,
  hnx30,
  hnx30Of2012,
  ftseVietnam,
  vnxWomenCeo,
];

/** One rulebook of each family: the one that the list has first. */
export const FAMILY_HEADS = RULEBOOKS.filter(
  ({ family }, at) => RULEBOOKS.findIndex((other) => other.family === family) === at,
);

/** The rulebook of an index: the head of its family, unless `preferred` has the index and is not one of the head's versions. */
export function rulebookOfIndex(index: string, preferred?: string): Rulebook | undefined {
  const [head, ...others] = RULEBOOKS.filter(({ indices }) => indices.some(({ code }) => code === index));
  return others.find((other) => other.id === preferred && !head?.versions?.includes(other)) ?? head;
}

export function rulebookOf(id: string): Rulebook {
  const rulebook = RULEBOOKS.find((candidate) => candidate.id === id);
  if (rulebook) return rulebook;
  throw new Refusal(note('refusal.noSuchRulebook', { id, ids: RULEBOOKS.map((candidate) => candidate.id) }));
}
