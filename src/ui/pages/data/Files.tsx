import type { ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { required } from '../../../text/required';
import { t } from '../../../text/say';
import type { SheetView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { go, useAddress } from '../../state/address';
import { removeFiles } from '../../state/data-set';
import { SheetEditor } from './SheetEditor';

const MOST_COLUMNS_NAMED = 12;

const columns = perLanguage((): Column<SheetView>[] => [
  { ...heading('file'), value: (sheet) => sheet.name },
  {
    ...heading('table'),
    value: ({ leftOut, previews }) => (leftOut ? t('sheet.leftOut') : previews.map(({ table }) => table).join(', ')),
    width: 130,
  },
  figureColumn(heading('rows'), 'count', ({ previews }) => previews.reduce((sum, { count }) => sum + count, 0)),
  {
    ...heading('columnsRead'),
    value: (sheet) => [...new Set(sheet.columns.flatMap(({ field, fact }) => field ?? fact ?? []))].join(', '),
  },
  {
    ...heading('columnsIgnored'),
    value: (sheet) =>
      sheet.columns
        .flatMap(({ use, label }) => (use === 'used' || !label ? [] : label))
        .slice(0, MOST_COLUMNS_NAMED)
        .join(', '),
  },
  {
    ...heading('remove'),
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
  const chosen = sheets.find(({ name }) => name === named) ?? required(sheets[0], 'the first sheet');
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
