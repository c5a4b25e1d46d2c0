import { definitionOf, type IndexDefinition } from './rulebook';
import type { Warning } from './warning';

/** The other indices whose members have a bearing on this one's. */
function drawnFrom(index: IndexDefinition, family: readonly IndexDefinition[]): IndexDefinition[] {
  return family.filter((other, place) => {
    if (other === index || other.sector) return false;
    // A sector index is cut out of all the rest, and a whole is made of its parts.
    if (index.sector || !other.tier || other.partOf?.includes(index.code)) return true;
    // A tier takes what the tiers above it leave.
    return !!index.tier && place < family.indexOf(index);
  });
}

/**
 * The warnings that can touch one index: its own, those about the members of an index that it is drawn from, and those
 * with no index. Given its `members`, a warning about the weights of other stocks is left out too.
 */
export function warningsOn(
  code: string,
  family: readonly IndexDefinition[],
  warnings: readonly Warning[],
  members?: readonly string[],
): Warning[] {
  const definition = definitionOf({ indices: family }, code);
  const sources = drawnFrom(definition, family).map((index) => index.code);
  return warnings.filter(({ index, tickers, weightsOnly }) => {
    if (index) return index === code || (!weightsOnly && sources.includes(index));
    if (weightsOnly && tickers && members) return tickers.some((ticker) => members.includes(ticker));
    return true;
  });
}
