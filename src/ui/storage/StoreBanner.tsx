import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import { WORKSPACE_ENDING } from '../../workbench/page/vocabulary';
import { isShared } from '../state/shared-review';
import { storeThisWork, takeStoredWork, useAutosave } from './autosave';
import { ask } from '../state/workbench';
import { currentWorkspace } from './workspace-file';
import { DownloadButton } from '../downloads/DownloadButton';

export function SaveWorkspace(): ReactNode {
  return (
    <DownloadButton name={`workspace${WORKSPACE_ENDING}`} make={() => ask('packWorkspace', currentWorkspace())}>
      {t('store.save')}
    </DownloadButton>
  );
}

export function StoreBanner(): ReactNode {
  const { trouble, diverged } = useAutosave();
  if (!trouble) return null;
  const reading = trouble.code === 'share.reading';
  return (
    <div className={reading ? 'banner calm' : 'banner'} role={reading ? 'note' : 'alert'}>
      <span className="grow">{say(trouble)}</span>
      {trouble === diverged && (
        <>
          <button onClick={() => void storeThisWork()}>{t('store.keepThis')}</button>
          <button onClick={() => void takeStoredWork()}>
            {t(trouble.code === 'store.erasedElsewhere' ? 'store.eraseHere' : 'store.takeStored')}
          </button>
        </>
      )}
      {!isShared && <SaveWorkspace />}
    </div>
  );
}
