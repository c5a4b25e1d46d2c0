import type { ReactNode } from 'react';
import { say, t } from '../../../text/say';
import { WORKSPACE_ENDING } from '../../../workbench/page/vocabulary';
import { DownloadButton } from '../../downloads/DownloadButton';
import { pickFiles } from '../../controls/pick-files';
import { SaveWorkspace } from '../../storage/StoreBanner';
import { singleFileText } from '../../storage/shared-copy';
import { SINGLE_FILE } from '../../storage/single-file-page';
import { isShared } from '../../state/shared-review';
import { eraseAll, useAutosave } from '../../storage/autosave';
import { openWorkspace } from '../../storage/workspace-file';

export function YourWork(): ReactNode {
  const { trouble, unsaved, evictable } = useAutosave();
  return (
    <section className="card">
      <div className="row">
        <h2>{t('store.title')}</h2>
        <p className="muted grow">
          {trouble ? (
            say(trouble)
          ) : (
            <>
              {t('store.about')} <output>{t(unsaved ? 'store.storing' : 'store.stored')}</output>
            </>
          )}
        </p>
        <SaveWorkspace />
        <button onClick={() => pickFiles({ accept: WORKSPACE_ENDING }, ([file]) => file && void openWorkspace(file))}>
          {t('store.open')}
        </button>
        {!isShared && (
          <button onClick={() => confirm(t('store.confirmErase')) && void eraseAll()}>{t('store.erase')}</button>
        )}
      </div>
      {evictable && !trouble && <p className="excepted">{t('store.evictable')}</p>}
      {location.protocol === 'file:' && !trouble && <p className="excepted">{t('single.onDisk')}</p>}
      <div className="row">
        <h2>{t('single.title')}</h2>
        <p className="muted grow">{t('single.about')}</p>
        <DownloadButton name={SINGLE_FILE} make={async () => new Blob([await singleFileText()], { type: 'text/html' })}>
          {t('single.download')}
        </DownloadButton>
      </div>
    </section>
  );
}
