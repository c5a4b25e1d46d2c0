import type { Market } from '../../market/market';
import { schemaOf, TABLE_NAMES } from '../../market/schema/tables';
import { heading } from '../../text/headers/heading';
import { t } from '../../text/say';
import { cleanCsv, columnsOf } from '../clean-tables';
import { BYTE_ORDER_MARK } from '../csv';
import { HEADER } from './sheet';

/** A workbook with a sheet of headers for each table, after a sheet that explains them. */
export async function templateWorkbook(): Promise<Blob> {
  const { default: writeWorkbook } = await import('write-excel-file/universal');
  const guide = TABLE_NAMES.flatMap((table) => {
    const { columns, required } = schemaOf(table);
    return Object.entries(columns).map(([column, kind], at) => [
      at === 0 ? table : null,
      at === 0 ? t(`table.${table}`) : null,
      column,
      required.includes(column) ? t('template.yes') : null,
      typeof kind === 'string' ? t(`kind.${kind}`) : kind.join(', '),
    ]);
  });
  const titles = (['sheet', 'sheetHolds', 'column', 'required', 'whatToEnter'] as const).map((key) => ({
    value: heading(key).header,
    ...HEADER,
  }));
  return writeWorkbook([
    {
      sheet: 'guide',
      data: [titles, ...guide],
      columns: [12, 60, 22, 10, 70].map((width) => ({ width })),
      stickyRowsCount: 1,
    },
    ...TABLE_NAMES.map((table) => ({
      sheet: table,
      data: [columnsOf(table).map((value) => ({ value, ...HEADER }))],
      columns: columnsOf(table).map((column) => ({ width: Math.max(13, column.length + 3) })),
      stickyRowsCount: 1,
    })),
  ]).toBlob();
}

/** Every table that has rows, as clean CSV files in one ZIP archive. */
export async function tablesArchive(market: Market): Promise<Blob> {
  const { strToU8, zipSync } = await import('fflate');
  const filled = TABLE_NAMES.filter(
    (table) => (table === 'prices' ? market.calendar.days : market.tables[table]).length > 0,
  );
  const files = filled.map(
    (table) => [`${table}.csv`, strToU8(BYTE_ORDER_MARK + [...cleanCsv(market, table)].join(''))] as const,
  );
  return new Blob([zipSync(Object.fromEntries(files), { level: 3 })], { type: 'application/zip' });
}
