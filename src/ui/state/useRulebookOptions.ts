import type { Offer } from '../../worker/types';
import { useAddress } from './address';
import { useWorkbench } from './workbench';

/** The rulebook that the address names, as the loaded data offer it. Pages are only shown once there are data. */
export function useOffer(): { offers: Offer[]; offer: Offer; rulebook: string } {
  const { offers } = useWorkbench((state) => state.overview!);
  const named = useAddress((address) => address.params.rulebook);
  const offer = offers.find(({ id }) => id === named) ?? offers[0]!;
  // An unknown name goes on to the worker, which says what is wrong with it.
  return { offers, offer, rulebook: named ?? offer.id };
}
