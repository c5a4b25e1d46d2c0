import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import { useAutosave } from '../state/autosave';
import { ask } from '../state/workbench';
import { currentWorkspace, WORKSPACE_ENDING } from '../state/workspace-file';
import { DownloadButton } from './DownloadButton';

export function SaveWorkspace(): ReactNode {
  return (
    <DownloadButton name={`workspace${WORKSPACE_ENDING}`} make={() => ask('packWorkspace', currentWorkspace())}>
      {t('store.save')}
    </DownloadButton>
  );
}

export function StoreBanner(): ReactNode {
  const trouble = useAutosave((state) => state.trouble);
  if (!trouble) return null;
  return (
    <div className="banner" role="alert">
      <span>{say(trouble)}</span>
      <SaveWorkspace />
    </div>
  );
}
