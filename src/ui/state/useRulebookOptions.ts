import type { RulebookOptions } from '../../workbench/page/types';
import { itemAt } from '../../text/required';
import { useAddress, USUAL_RULEBOOK } from './address';
import { useOverview } from './overview';

/** The rulebook that the address names, with what the loaded data let it run. For a `review`, it is the version in force then. */
export function useRulebookOptions(review?: string): {
  rulebooks: RulebookOptions[];
  options: RulebookOptions;
  rulebook: string;
} {
  const { rulebooks } = useOverview();
  const named = useAddress((address) => address.params.rulebook ?? USUAL_RULEBOOK);
  const chosen = rulebooks.find(({ id }) => id === named) ?? itemAt(rulebooks, 0);
  const version = chosen.reviews.find(({ month }) => month === review)?.version;
  const options = rulebooks.find(({ id }) => id === version) ?? chosen;
  // An unknown name goes on to the worker, which says what is wrong with it.
  return { rulebooks, options, rulebook: named };
}
