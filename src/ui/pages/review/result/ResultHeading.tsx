import type { ReactNode } from 'react';
import { t } from '../../../../text/say';
import { describeMembers, reviewHeadline } from '../../../../workbench/page/words';
import type { ReviewView } from '../../../../workbench/page/types';
import { Headline } from '../../../results/Headline';
import { hrefOf } from '../../../state/address';
import { isCompared } from './Changes';
import { useOpenNeed } from '../../../state/open-need';

export function ResultHeading({ view, actions }: { view: ReviewView; actions?: ReactNode }): ReactNode {
  const { index, name, month, kind, dates, previewOf } = view;
  const { previous, weighedOn, members } = index;
  return (
    <Headline
      subject={[t(`result.title.${kind}`, { index: name, month }), previewOf && t('review.preview')]
        .filter(Boolean)
        .join(' · ')}
      finding={reviewHeadline(index)}
      actions={actions}
    >
      <p className="muted">
        {describeMembers(members)}{' '}
        {t('result.inForce', {
          effective: dates.effective,
          weighed: previewOf && previewOf < weighedOn ? previewOf : weighedOn,
        })}{' '}
        {!previewOf && weighedOn > dates.capping && `${t('result.weighedLate')} `}
        {previous && isCompared(index) && t('result.comparedWith', previous)}
      </p>
      {!isCompared(index) && (
        <p className="notice">
          {t(previous ? 'result.partial' : 'result.first')}{' '}
          <a
            className="no-print"
            href={hrefOf('data', { rulebook: view.request.rulebook, index: index.code, review: month })}
            onClick={() => useOpenNeed.setState({ need: 'baskets' })}
          >
            {t('manual.giveBasket')}
          </a>
        </p>
      )}
    </Headline>
  );
}
