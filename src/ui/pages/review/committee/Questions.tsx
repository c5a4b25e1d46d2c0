import type { ReactNode } from 'react';
import { formatClause } from '../../../../text/format';
import { heading } from '../../../../text/headers/heading';
import { describeUntested } from '../../../../workbench/page/words';
import { capitalise, say, t } from '../../../../text/say';
import type { ReviewView } from '../../../../workbench/page/types';
import { tickerColumn } from '../../../tables/columns';
import { Answered } from '../../../controls/Feedback';
import { PlainTable } from '../../../tables/PlainTable';
import { TickerButton } from '../../../results/marks';
import { useQuestion } from '../../../state/useQuestion';

/** What the rules leave to the committee in this review, and what could not be tested. */
export function Questions({ view }: { view: ReviewView }): ReactNode {
  const answer = useQuestion('questions', view.request);
  const clause = { ...heading('clause'), value: (row: { clause: string }) => formatClause(row.clause) };
  return (
    <Answered answer={answer}>
      {({ stocks, untested, general }) => (
        <>
          {stocks.length === 0 ? (
            <p className="muted">{t('decisions.noneOpen')}</p>
          ) : (
            <PlainTable
              title={t('decisions.open')}
              rows={stocks}
              columns={[
                { ...tickerColumn(), cell: ({ ticker }) => <TickerButton ticker={ticker} /> },
                clause,
                { ...heading('why'), value: ({ what }) => capitalise(say(what)) },
              ]}
            />
          )}
          {untested.length > 0 && (
            <PlainTable
              title={t('decisions.untested')}
              rows={untested}
              columns={[clause, { ...heading('what'), value: describeUntested }]}
            />
          )}
          {general.length > 0 && (
            <PlainTable
              title={t('decisions.general')}
              rows={general}
              columns={[clause, { ...heading('what'), value: ({ what }) => say(what) }]}
            />
          )}
        </>
      )}
    </Answered>
  );
}
