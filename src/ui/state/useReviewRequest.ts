import type { ReviewRequest } from '../../workbench/page/types';
import { itemAt } from '../../text/required';
import { useAddress } from './address';
import { useScenario } from './scenarios';
import { useRulebookOptions } from './useRulebookOptions';

/** The review that the address names, under the active scenario. */
export function useReviewRequest(): ReviewRequest {
  const { options, rulebook } = useRulebookOptions();
  const params = useAddress((address) => address.params);
  return {
    rulebook,
    index: params.index?.toUpperCase() ?? itemAt(options.indices, 0).code,
    review: params.review ?? options.firstReview,
    scenario: useScenario(),
  };
}
