import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { note } from '../../text/note';
import { t } from '../../text/say';
import { DownloadButton } from '../components/DownloadButton';
import { useSavedName } from '../state/subject';
import { currentWorkspace } from '../state/workspace-file';
import { sharedReviewFile } from './copy';

function Contents(): ReactNode {
  const { files, scenarios, funds, manualEntries, definitions } = currentWorkspace().manifest;
  const name = useSavedName(t('share.name'));
  const rest = Object.entries({ scenarios, funds, manualEntries, definitions }).flatMap(([kind, { length: count }]) =>
    count > 0 ? note(`share.${kind as 'scenarios' | 'funds' | 'manualEntries' | 'definitions'}`, { count }) : [],
  );
  return (
    <>
      <p>{t('share.about')}</p>
      <p className="notice">
        {files.length > 0 ? (
          <>
            <strong>{t('share.hasData')}</strong> {t('share.files', { files: files.map((file) => file.name) })}
          </>
        ) : (
          t('share.sampleOnly')
        )}{' '}
        {rest.length > 0 && t('share.also', { rest })}
      </p>
      <div className="row">
        <DownloadButton className="primary" name={`${name}.html`} make={sharedReviewFile}>
          {t('share.save')}
        </DownloadButton>
      </div>
    </>
  );
}

/** Says what a shared review holds before it is saved. */
export function Share(): ReactNode {
  return (
    <DialogTrigger>
      <Button className="quiet">{t('share.open')}</Button>
      <Popover className="popover meaning" placement="bottom end">
        <Dialog aria-label={t('share.open')} className="stack">
          <Contents />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
