import type { ReactNode } from 'react';
import { t } from '../../messages/say';
import { Answered, NoteList } from '../components/Feedback';
import { hrefOf } from '../state/address';
import { useAnswer } from '../state/useAnswer';
import { useWorkbench } from '../state/workbench';
import { DropZone } from './DropZone';
import { Files } from './Files';
import { Readiness } from './Readiness';
import { Tables } from './Tables';

export function DataPage(): ReactNode {
  const { sample, stocks } = useWorkbench((state) => state.overview!);
  const answer = useAnswer('data', undefined);
  return (
    <div className="page stack">
      <DropZone />
      <div className="row">
        <h1 className="grow">{t(sample ? 'data.sampleTitle' : 'data.ownTitle', { stocks })}</h1>
        <a className="button primary" href={hrefOf('review')}>
          {t('data.toReview')}
        </a>
      </div>
      <Answered answer={answer}>
        {({ files, tables, findings, readiness }) => (
          <>
            <div className="halves">
              <Tables tables={tables} />
              <Readiness readiness={readiness} />
            </div>
            <section className="card">
              <h2>{t('data.gaps')}</h2>
              {findings.length > 0 ? <NoteList notes={findings} /> : <p className="muted">{t('data.noGaps')}</p>}
            </section>
            {files.length > 0 && <Files files={files} />}
          </>
        )}
      </Answered>
    </div>
  );
}
