import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { useAutosave } from '../storage/autosave';
import { recover, useDeployment } from '../storage/deployment';
import { useUpdate } from '../storage/offline';
import { SaveWorkspace } from '../storage/StoreBanner';

const WORDS = {
  reloaded: 'app.reloaded',
  unreachable: 'app.unreachable',
  unsaved: 'app.mustReload',
  failedAgain: 'app.partMissing',
} as const;

function Remedy({ state }: { state: keyof typeof WORDS }): ReactNode {
  switch (state) {
    case 'reloaded':
      return <button onClick={() => useDeployment.setState({ state: undefined })}>{t('app.dismiss')}</button>;
    case 'unsaved':
      return (
        <>
          <SaveWorkspace />
          <button onClick={() => location.reload()}>{t('app.reload')}</button>
        </>
      );
    default:
      return <button onClick={() => void recover({ asked: true })}>{t('app.retry')}</button>;
  }
}

/** An update reloads the page, so it is only offered while all work is stored. */
export function UpdateBanner(): ReactNode {
  const apply = useUpdate((state) => state.apply);
  const unsaved = useAutosave((state) => state.unsaved);
  const { state } = useDeployment();
  if (state)
    return (
      <div className="banner" role="status">
        <span className="grow">{t(WORDS[state])}</span>
        <Remedy state={state} />
      </div>
    );
  if (!apply || unsaved) return null;
  return (
    <div className="banner" role="status">
      <span>{t('app.update')}</span>
      <button onClick={apply}>{t('app.updateNow')}</button>
    </div>
  );
}
