import { useMemo, type ReactNode } from 'react';
import { formatPercent, signed } from '../../../text/format';
import { note } from '../../../text/note';
import { t } from '../../../text/say';
import { dividendGap } from '../../../workbench/page/words';
import type { HistoryView } from '../../../workbench/page/types';
import { Headline } from '../../results/Headline';
import { hrefOf } from '../../state/address';
import { useSubjectOfPage } from '../../state/subject';
import { useZoom } from './useZoom';

const MOST_PAYERS = 3;

/** The two returns over the days in view, and what made the gap between them. */
export function HistoryHeadline({ view }: { view: HistoryView }): ReactNode {
  const { code: index, request } = view;
  const { first, last, period } = useZoom(view.days);
  const { price, total, dividends, payers } = useMemo(() => dividendGap(view, first, last), [view, first, last]);
  useSubjectOfPage(index, period.from, period.to);
  return (
    <Headline
      subject={t('history.title', { index, ...period })}
      finding={t('headline.returns', {
        index,
        price: signed(formatPercent(price)),
        total: signed(formatPercent(total)),
      })}
      actions={
        <a className="button" href={hrefOf('design', { rulebook: request.rulebook, index, view: 'factsheet' })}>
          {t('paper.factsheet')}
        </a>
      }
    >
      <p className="muted">
        {dividends === 0
          ? t('headline.noGap')
          : t('headline.gap', {
              // The difference of the two figures as they are shown.
              gap: (Math.round(1e4 * total) - Math.round(1e4 * price)) / 100,
              count: dividends,
              payers: payers
                .slice(0, MOST_PAYERS)
                .map(({ ticker, part }) => note('headline.payer', { ticker, part: 100 * part })),
            })}
      </p>
    </Headline>
  );
}
