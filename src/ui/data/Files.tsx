import type { ReactNode } from 'react';
import { t } from '../../messages/say';
import type { FileSummary } from '../../worker/types';
import { figureColumn, type Column } from '../components/columns';
import { DataTable } from '../components/DataTable';
import { removeFiles } from '../state/workbench';

const columns: Column<FileSummary>[] = [
  { title: t('data.file'), value: (file) => file.name },
  { title: t('data.table'), value: (file) => file.table, width: 100 },
  figureColumn(t('data.rows'), 'count', (file) => file.rows),
  { title: t('data.columnsRead'), value: (file) => file.columns.join(', ') },
  { title: t('data.columnsIgnored'), value: (file) => file.ignored.join(', ') },
  {
    title: t('data.remove'),
    value: () => undefined,
    width: 90,
    cell: ({ file }) => (
      <button className="link" aria-label={t('data.removeFile', { file })} onClick={() => void removeFiles([file])}>
        {t('data.remove')}
      </button>
    ),
  },
];

export function Files({ files }: { files: FileSummary[] }): ReactNode {
  return (
    <section className="card">
      <DataTable title={t('data.files')} rows={files} columns={columns}>
        <button onClick={() => void removeFiles(files.map(({ file }) => file))}>{t('data.backToSample')}</button>
      </DataTable>
    </section>
  );
}
