import type { ReactNode } from 'react';
import { t } from '../../text/say';
import { useSavedName } from '../state/subject';
import { ask } from '../state/workbench';
import { DownloadButton } from './DownloadButton';

export type CsvRows = (string | number | undefined)[][];

export function CsvButton({ title, rows }: { title: string; rows: () => CsvRows }): ReactNode {
  return (
    <DownloadButton
      className="quiet save"
      name={`${useSavedName(title)}.csv`}
      label={t('download.csvOf', { title })}
      make={() => ask('csv', rows())}
    >
      CSV
    </DownloadButton>
  );
}
