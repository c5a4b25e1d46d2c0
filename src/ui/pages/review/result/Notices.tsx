import type { ReactNode } from 'react';
import { say, t } from '../../../../text/say';
import type { ReviewView } from '../../../../workbench/page/types';
import { hrefOf } from '../../../state/address';

export function PreviewNotice({ view: { previewOf: last, dates } }: { view: ReviewView }): ReactNode {
  return (
    last && (
      <p className="notice">{t(last < dates.data ? 'review.previewNotice' : 'review.previewWeights', { last })}</p>
    )
  );
}

/** Stocks that a step could not test, or left out, for want of data. They qualify the finding, so they stand beside it. */
export function DataGaps({ view: { warnings, index, request, month } }: { view: ReviewView }): ReactNode {
  const lacking = new Set(index.steps.flatMap(({ checks }) => checks.flatMap(({ missing }) => missing ?? [])));
  const gaps = warnings.filter(({ input, review }) => input && lacking.has(input) && !review);
  if (gaps.length === 0) return null;
  return (
    <p className="notice">
      {gaps.map(say).join(' ')}{' '}
      <a href={hrefOf('data', { rulebook: request.rulebook, index: index.code, review: month })}>
        {t('result.fillGaps')}
      </a>
    </p>
  );
}
