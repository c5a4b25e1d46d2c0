import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { t } from '../../text/say';
import { describeManualEntry } from '../../workbench/page/words';
import type { Definition } from '../../workbench/page/types';
import { DownloadButton } from '../downloads/DownloadButton';
import { pendingFiles } from '../state/data-set';
import { useSavedName } from '../state/subject';
import { useWorkbench } from '../state/workbench';
import { currentWorkspace } from '../storage/workspace-file';
import { sharedReviewFile } from '../storage/shared-copy';

function Contents(): ReactNode {
  const { files, scenarios, funds, manualEntries, definitions } = currentWorkspace().manifest;
  const name = useSavedName(t('share.name'));
  const unfinished = useWorkbench(({ loading, held }) => !!(loading ?? held)) || pendingFiles().length > 0;
  const lists = {
    files: files.map((file) => file.name),
    scenarios: scenarios.map(({ scenario }) => scenario.name),
    funds: funds.map((fund) => t('trades.fund', fund)),
    manualEntries: manualEntries.map((entry) => describeManualEntry(entry)),
    definitions: (definitions as Definition[]).map((definition) => definition.name || definition.code),
  };
  return (
    <>
      <h2>{t('share.title')}</h2>
      <p>{t('share.about')}</p>
      <div className="notice stack">
        <strong>{t(files.length > 0 ? 'share.hasData' : 'share.sampleOnly')}</strong>
        <section className="disclosed" tabIndex={0} aria-label={t('share.contents')}>
          {Object.entries(lists).map(
            ([kind, items]) =>
              items.length > 0 && <p key={kind}>{t(`share.${kind as keyof typeof lists}`, { items })}</p>,
          )}
        </section>
      </div>
      {unfinished && <p className="failed">{t('share.unfinished')}</p>}
      <div className="row">
        <DownloadButton className="primary" name={`${name}.html`} make={sharedReviewFile}>
          {t('share.save')}
        </DownloadButton>
        <Button slot="close">{t('checklist.close')}</Button>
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
