import type { ReactNode } from 'react';
import { formatPercent } from '../../../text/format';
import { t } from '../../../text/say';
import type { ComparisonView, ReviewRequest } from '../../../workbench/page/types';
import { Answered } from '../../controls/Feedback';
import { Figures } from '../../results/Figures';
import { MemberDifferences } from '../../results/MemberDifferences';
import { hrefOf } from '../../state/address';
import type { Answer } from '../../state/useQuestion';

/** The review under the scenario against the same review without it. */
export function Effect({ request, answer }: { request: ReviewRequest; answer: Answer<ComparisonView> }): ReactNode {
  const { scenario: _scenario, ...plain } = request;
  const title = t('effect.title', { index: request.index });
  return (
    <section className="card" aria-label={title} aria-live="polite" aria-busy={answer.pending}>
      <h2>{title}</h2>
      <Answered answer={answer}>
        {({ differences, turnover, concentration: [before, after] }) => (
          <>
            <Figures
              items={[
                [t('result.members'), after.members],
                [t('effect.turnover'), formatPercent(turnover)],
                [
                  t('compare.largest'),
                  <>
                    {formatPercent(after.largest)}{' '}
                    {formatPercent(after.largest) !== formatPercent(before.largest) && (
                      <small>{t('effect.was', { value: formatPercent(before.largest) })}</small>
                    )}
                  </>,
                ],
              ]}
            />
            {differences.length === 0 ? (
              <p className="muted">{t('effect.same')}</p>
            ) : (
              <MemberDifferences label={t('result.changes')} differences={differences} />
            )}
            <a href={hrefOf('review', plain)}>{t('effect.review')}</a>
          </>
        )}
      </Answered>
    </section>
  );
}
