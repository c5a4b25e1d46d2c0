import type { ReviewRequest } from '../../worker/types';
import { useAddress } from './address';
import { useScenario } from './scenarios';
import { useOffer } from './useRulebookOptions';

/** The review that the address names, under the active scenario. */
export function useReviewRequest(): ReviewRequest {
  const { offer, rulebook } = useOffer();
  const params = useAddress((address) => address.params);
  return {
    rulebook,
    index: params.index?.toUpperCase() ?? offer.indices[0]!.code,
    review: params.review ?? offer.firstReview,
    scenario: useScenario(),
  };
}
