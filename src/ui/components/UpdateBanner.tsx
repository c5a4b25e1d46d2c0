import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { useAutosave } from '../state/autosave';
import { useUpdate } from '../state/offline';

/** An update reloads the page, so it is only offered while all work is stored. */
export function UpdateBanner(): ReactNode {
  const apply = useUpdate((state) => state.apply);
  const unsaved = useAutosave((state) => state.unsaved);
  if (!apply || unsaved) return null;
  return (
    <div className="banner" role="status">
      <span>{t('app.update')}</span>
      <button onClick={apply}>{t('app.updateNow')}</button>
    </div>
  );
}
