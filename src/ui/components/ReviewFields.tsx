import type { ReactNode } from 'react';
import { formatMonth } from '../../text/format';
import { t } from '../../text/say';
import type { RulebookOptions, ReviewRequest } from '../../worker/types';
import { go } from '../state/address';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { IndexField, RulebookField, SelectField, type Choices } from './Fields';

const NOTHING_CHOSEN = { index: undefined, review: undefined, stock: undefined };

export function reviewChoices({ reviews }: RulebookOptions): Choices {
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
  const { rulebooks, options } = useRulebookOptions();
  return (
    <>
      <RulebookField
        rulebooks={rulebooks}
        value={rulebook}
        onChange={(id) => {
          // Another version of the same rules has the same indices and reviews.
          const kept = rulebooks.find((own) => own.id === id)?.family === options.family;
          go({ rulebook: id, a: undefined, b: undefined, ...(kept ? { index, review } : NOTHING_CHOSEN) });
        }}
      />
      <IndexField options={options} value={index} onChange={(code) => go({ rulebook, index: code, review })} />
      <SelectField
        label={t('field.review')}
        value={review}
        choices={reviewChoices(options)}
        onChange={(month) => go({ rulebook, index, review: month })}
      />
    </>
  );
}
