import type { IndexDefinition } from '../../engine/rulebook';
import type { Note } from '../../text/note';

const isNote = (value: unknown): value is Note => typeof value === 'object' && value !== null && 'code' in value;

/** A family's warnings, less those about an index whose members have no bearing on this one's. */
export function warningsOn(code: string, family: readonly IndexDefinition[], warnings: readonly Note[]): Note[] {
  const at = family.findIndex((index) => index.code === code);
  const own = family[at]!;
  // A tier takes what the tiers above it leave, and a sector index is cut out of them all.
  const bearsOn = (index: IndexDefinition, place: number): boolean =>
    index === own ||
    (!index.sector && (!!own.sector || !!index.partOf?.includes(code) || !index.tier || (!!own.tier && place < at)));
  const others = family.filter((index, place) => !bearsOn(index, place));
  const isAboutOther = ({ values: { index, subject, what } = {} }: Note): boolean =>
    others.some(({ code: other, name }) =>
      [index, subject].some((named) => named === other || JSON.stringify(named) === JSON.stringify(name)),
    ) ||
    (isNote(what) && isAboutOther(what));
  return warnings.filter((warning) => !isAboutOther(warning));
}
