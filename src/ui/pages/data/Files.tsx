import type { ReactNode } from 'react';
import { perLanguage } from '../../../text/language';
import { t } from '../../../text/say';
import type { SheetView } from '../../../workbench/page/types';
import { figureColumn, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { go, useAddress } from '../../state/address';
import { removeFiles } from '../../state/data-set';
import { SheetEditor } from './SheetEditor';

const columns = perLanguage((): Column<SheetView>[] => [
  { title: t('data.file'), value: (sheet) => sheet.name },
  {
    title: t('data.table'),
    value: ({ leftOut, previews }) => (leftOut ? t('sheet.leftOut') : previews.map(({ table }) => table).join(', ')),
    width: 130,
  },
  figureColumn(t('data.rows'), 'count', ({ previews }) => previews.reduce((sum, { count }) => sum + count, 0)),
  {
    title: t('data.columnsRead'),
    value: (sheet) => [...new Set(sheet.columns.flatMap(({ field, fact }) => field ?? fact ?? []))].join(', '),
  },
  {
    title: t('data.columnsIgnored'),
    value: (sheet) =>
      sheet.columns
        .flatMap(({ use, label }) => (use === 'used' || !label ? [] : label))
        .slice(0, 12)
        .join(', '),
  },
  {
    title: t('data.remove'),
    value: () => undefined,
    width: 90,
    cell: ({ file }) => (
      <button className="link" aria-label={t('data.removeFile', { file })} onClick={() => removeFiles([file])}>
        {t('data.remove')}
      </button>
    ),
  },
]);

export function Files({ sheets }: { sheets: SheetView[] }): ReactNode {
  const named = useAddress((address) => address.params.file);
  const chosen = sheets.find(({ name }) => name === named) ?? sheets[0]!;
  return (
    <section className="card">
      <DataTable
        title={t('data.files')}
        rows={sheets}
        columns={columns()}
        onChoose={({ name }) => go({ file: name }, 'replace')}
        isChosen={(sheet) => sheet === chosen}
      >
        <span className="muted">{t('sheet.choose')}</span>
        <button onClick={() => removeFiles(sheets.map(({ file }) => file))}>{t('data.backToSample')}</button>
      </DataTable>
      <SheetEditor sheet={chosen} />
    </section>
  );
}
