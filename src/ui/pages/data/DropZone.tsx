import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { DownloadButton } from '../../downloads/DownloadButton';
import { Problems, ProgressBar } from '../../controls/Feedback';
import { pickFiles } from '../../controls/pick-files';
import { ask, useWorkbench } from '../../state/workbench';
import { intoView } from './into-view';
import { loadFiles } from './load-files';

export function DropZone(): ReactNode {
  const loading = useWorkbench((state) => state.loading);
  const problems = useWorkbench((state) => state.loadProblems);
  return (
    <section className="stack">
      <label className="drop-zone">
        <input
          type="file"
          multiple
          className="visually-hidden"
          onChange={({ target }) => {
            loadFiles(target.files ?? []);
            // So that a corrected file of the same name can be chosen again.
            target.value = '';
          }}
        />
        <strong>{t('data.drop')}</strong>
        <span>{t('data.dropDetail')}</span>
      </label>
      <div className="row">
        <span className="muted grow">{t('data.private')}</span>
        <button onClick={() => pickFiles({ webkitdirectory: true }, loadFiles)}>{t('data.folder')}</button>
        <DownloadButton name="index-workbench-template.xlsx" make={() => ask('template', undefined)}>
          {t('data.template')}
        </DownloadButton>
        <DownloadButton name="index-workbench-sample.zip" make={() => ask('sampleFiles', undefined)}>
          {t('data.sampleFiles')}
        </DownloadButton>
      </div>
      {loading && <ProgressBar progress={loading} onCancel={loading.cancel} />}
      {problems.length > 0 && (
        <div ref={intoView}>
          <Problems title={t('data.refused')} problems={problems} />
        </div>
      )}
    </section>
  );
}
