import type { ReactNode } from 'react';
import { formatMonth } from '../../text/format';
import { say, t } from '../../text/say';
import type { RulebookOptions, ReviewRequest, Warning } from '../../workbench/page/types';
import { go } from '../state/address';
import { useSubjectOfPage } from '../state/subject';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { WarningsButton } from '../controls/Feedback';
import { IndexField, RulebookField, SelectField, type Choices } from '../controls/Fields';
import { Toolbar } from '../controls/Toolbar';

const NOTHING_CHOSEN = { index: undefined, review: undefined, stock: undefined };

export function reviewChoices({ reviews }: RulebookOptions): Choices {
  return reviews.toReversed().map(({ month, kind, preview }) => {
    const parts = [formatMonth(month), kind === 'update' && t('review.update'), preview && t('review.preview')];
    return [month, parts.filter(Boolean).join(' · ')];
  });
}

interface ToolbarProps {
  request: ReviewRequest;
  warnings: readonly Warning[] | undefined;
  children?: ReactNode;
}

/** The bar above a page that is about one review. */
export function ReviewToolbar({ request, warnings = [], children }: ToolbarProps): ReactNode {
  const { index, review } = request;
  const { options } = useRulebookOptions();
  useSubjectOfPage(index, review);
  return (
    <Toolbar chosen={[index, formatMonth(review), say(options.name)]} aside={<WarningsButton warnings={warnings} />}>
      <ReviewFields request={request} />
      {children}
    </Toolbar>
  );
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
          const kept = rulebooks.find((candidate) => candidate.id === id)?.family === options.family;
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
