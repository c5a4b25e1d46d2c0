import type { ReactNode } from 'react';
import { formatMonth } from '../../text/format';
import { t } from '../../text/say';
import type { Offer, ReviewRequest } from '../../worker/types';
import { go } from '../state/address';
import { useOffer } from '../state/useRulebookOptions';
import { IndexField, RulebookField, SelectField, type Choices } from './Fields';

export function reviewChoices({ reviews }: Offer): Choices {
  return reviews
    .map(
      ({ month, kind, preview }) =>
        [
          month,
          [formatMonth(month), kind === 'update' && t('review.update'), preview && t('review.preview')]
            .filter(Boolean)
            .join(' · '),
        ] as const,
    )
    .reverse();
}

/** Chooses the rulebook, the index and the review in the address. */
export function ReviewFields({ request: { rulebook, index, review } }: { request: ReviewRequest }): ReactNode {
  const { offers, offer } = useOffer();
  return (
    <>
      <RulebookField
        offers={offers}
        value={rulebook}
        onChange={(id) =>
          go({ rulebook: id, index: undefined, review: undefined, stock: undefined, a: undefined, b: undefined })
        }
      />
      <IndexField offer={offer} value={index} onChange={(code) => go({ rulebook, index: code, review })} />
      <SelectField
        label={t('field.review')}
        value={review}
        choices={reviewChoices(offer)}
        onChange={(month) => go({ rulebook, index, review: month })}
      />
    </>
  );
}
