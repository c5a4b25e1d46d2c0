import { lazy, Suspense, type ReactNode } from 'react';
import { t } from '../../text/say';
import type { ReviewView } from '../../worker/types';
import { DownloadButton } from '../components/DownloadButton';
import { Waiting } from '../components/Feedback';
import { Tabs } from '../components/Tabs';
import { hrefOf, useAddress } from '../state/address';
import { useFunds } from '../state/scenarios';
import { ask } from '../state/workbench';
import { Result, ResultHeading } from './Result';

const TABS = {
  result: Result,
  decisions: lazy(async () => ({ default: (await import('../committee/DecisionsTab')).DecisionsTab })),
  trades: lazy(async () => ({ default: (await import('../committee/TradesTab')).TradesTab })),
  announcement: lazy(async () => ({ default: (await import('../committee/AnnouncementTab')).AnnouncementTab })),
  calendar: lazy(async () => ({ default: (await import('../committee/CalendarTab')).CalendarTab })),
};
const TAB_IDS = Object.keys(TABS) as (keyof typeof TABS)[];

/** The last step of a review: its result, and what a committee does with it. */
export function ResultStage({ view }: { view: ReviewView }): ReactNode {
  const params = useAddress((address) => address.params);
  const funds = useFunds((state) => state.funds);
  const current = TAB_IDS.find((id) => id === params.tab) ?? 'result';
  const Tab = TABS[current];
  const { request } = view;
  return (
    <>
      <ResultHeading view={view}>
        <DownloadButton
          name={`${request.rulebook}-${request.review}.xlsx`}
          make={() => ask('pack', { ...request, funds })}
        >
          {t('pack.download')}
        </DownloadButton>
        <a className="button" href={hrefOf('review', { ...params, view: 'report' })}>
          {t('report.open')}
        </a>
      </ResultHeading>
      <Tabs label={t('result.tabs')} tabs={TAB_IDS.map((id) => [id, t(`tab.${id}`)])} current={current}>
        <Suspense fallback={<Waiting />}>
          <Tab view={view} />
        </Suspense>
      </Tabs>
    </>
  );
}
