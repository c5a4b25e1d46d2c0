import type { RulebookOptions } from '../../worker/types';
import { useAddress } from './address';
import { useWorkbench } from './workbench';

/** The rulebook that the address names, with what the loaded data let it run. Pages are only shown once there are data. */
export function useRulebookOptions(): { rulebooks: RulebookOptions[]; options: RulebookOptions; rulebook: string } {
  const { rulebooks } = useWorkbench((state) => state.overview!);
  const named = useAddress((address) => address.params.rulebook);
  const options = rulebooks.find(({ id }) => id === named) ?? rulebooks[0]!;
  // An unknown name goes on to the worker, which says what is wrong with it.
  return { rulebooks, options, rulebook: named ?? options.id };
}
