import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { Answered } from '../components/Feedback';
import { hrefOf } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { useWorkbench } from '../state/workbench';
import { DropZone } from './DropZone';
import { Files } from './Files';
import { Health } from './Health';
import { HeldLoad } from './HeldLoad';
import { Readiness } from './Readiness';
import { Tables } from './Tables';
import { YourWork } from './YourWork';

export function DataPage(): ReactNode {
  const { sample, stocks } = useWorkbench((state) => state.overview!);
  const answer = useAnswer('data', undefined, { keepStale: true });
  return (
    <div className="page stack">
      <DropZone />
      <HeldLoad />
      <YourWork />
      <div className="row">
        <h1 className="grow">{t(sample ? 'data.sampleTitle' : 'data.ownTitle', { stocks })}</h1>
        <a className="button primary" href={hrefOf('review')}>
          {t('data.toReview')}
        </a>
      </div>
      <Answered answer={answer}>
        {({ sheets, tables, findings, readiness }) => (
          <>
            <div className="halves">
              <Tables tables={tables} />
              <Readiness readiness={readiness} />
            </div>
            <Health findings={findings} />
            {sheets.length > 0 && <Files sheets={sheets} />}
          </>
        )}
      </Answered>
    </div>
  );
}
