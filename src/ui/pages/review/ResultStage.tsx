import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '../../../text/say';
import type { ReviewView } from '../../../workbench/page/types';
import { DownloadButton } from '../../downloads/DownloadButton';
import { Waiting } from '../../controls/Feedback';
import { Tabs } from '../../controls/Tabs';
import { hrefOf, useAddress } from '../../state/address';
import { useFunds } from '../../state/scenarios';
import { useSavedName } from '../../state/subject';
import { ask } from '../../state/workbench';
import { Result } from './result/Result';
import { ResultHeading } from './result/ResultHeading';

const TABS = {
  result: Result,
  decisions: lazy(async () => ({ default: (await import('./committee/DecisionsTab')).DecisionsTab })),
  trades: lazy(async () => ({ default: (await import('./committee/TradesTab')).TradesTab })),
  announcement: lazy(async () => ({ default: (await import('./committee/AnnouncementTab')).AnnouncementTab })),
  calendar: lazy(async () => ({ default: (await import('./committee/CalendarTab')).CalendarTab })),
};
const TAB_IDS = Object.keys(TABS) as (keyof typeof TABS)[];

/** The last step of a review: its result, and what a committee does with it. */
export function ResultStage({ view, notices }: { view: ReviewView; notices: ReactNode }): ReactNode {
  const params = useAddress((address) => address.params);
  const funds = useFunds((state) => state.funds);
  const current = TAB_IDS.find((id) => id === params.tab) ?? 'result';
  const Tab = TABS[current];
  const name = useSavedName(t('pack.download'));
  return (
    <>
      <ResultHeading
        view={view}
        actions={
          <>
            <DownloadButton name={`${name}.xlsx`} make={() => ask('pack', { ...view.request, funds })}>
              {t('pack.download')}
            </DownloadButton>
            <a className="button primary" href={hrefOf('review', { ...params, view: 'report' })}>
              {t('paper.report')}
            </a>
          </>
        }
      />
      {notices}
      <Tabs label={t('result.tabs')} tabs={TAB_IDS.map((id) => [id, t(`tab.${id}`)])} current={current}>
        <Suspense fallback={<Waiting />}>
          <Tab view={view} />
        </Suspense>
      </Tabs>
    </>
  );
}
