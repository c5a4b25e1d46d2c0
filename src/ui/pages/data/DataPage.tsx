import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { Answered } from '../../controls/Feedback';
import { Headline } from '../../results/Headline';
import { useOverview } from '../../state/overview';
import { useQuestion } from '../../state/useQuestion';
import { useReviewRequest } from '../../state/useReviewRequest';
import { Checklist } from './Checklist';
import { dataFinding } from './data-finding';
import { DropZone } from './DropZone';
import { Files } from './Files';
import { Health } from './Health';
import { HeldLoad } from './HeldLoad';
import { LoadSummary } from './LoadSummary';
import { ManualEntries } from './ManualEntries';
import { Readiness } from './Readiness';
import { SameName } from './SameName';
import { LoadedTables } from './LoadedTables';
import { YourWork } from './YourWork';

export function DataPage(): ReactNode {
  const { sample, stocks } = useOverview();
  const request = useReviewRequest();
  const answer = useQuestion('data', undefined, { keepStale: true });
  const checklist = useQuestion('checklist', request, { keepStale: true });
  return (
    <div className="page stack">
      <Headline
        subject={t(sample ? 'data.sampleTitle' : 'data.ownTitle', { stocks })}
        finding={sample ? t('headline.sample') : checklist.value && dataFinding(checklist.value, request)}
      />
      <DropZone />
      <SameName />
      <HeldLoad />
      <LoadSummary request={request} />
      <Checklist request={request} answer={checklist} />
      <ManualEntries />
      <YourWork />
      <Answered answer={answer}>
        {({ sheets, tables, findings, readiness }) => (
          <>
            <Health findings={findings} />
            {sheets.length > 0 && <Files sheets={sheets} />}
            <div className="halves">
              <LoadedTables tables={tables} />
              <Readiness readiness={readiness} />
            </div>
          </>
        )}
      </Answered>
    </div>
  );
}
