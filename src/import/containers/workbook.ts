import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { PACK_SHEETS } from '../../market/schema/tables';
import { note, Refusal } from '../../text/note';
import { UNSAVED_FORMULA, type Cell, type Grid, type InputFile } from '../input/grid';
import { fromSerial } from '../values/dates';

/** Opens any spreadsheet format. `content` is text for HTML and XML, whose encoding is settled beforehand. */
export async function workbookGrids(file: InputFile, content: Uint8Array | string, titles: string[]): Promise<Grid[]> {
  const { read, SSF } = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    // Without `raw`, 61,5 in an HTML table becomes 615, and 3 April becomes 4 March.
    book = read(content, {
      type: typeof content === 'string' ? 'string' : 'array',
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      // A formula without a saved value only shows as a stub.
      sheetStubs: true,
      UTC: true,
    });
  } catch (error) {
    throw new Refusal(
      note(/password|encrypt/i.test(String(error)) ? 'input.protected' : 'input.damaged', { file: file.name }),
    );
  }
  const from1904 = !!book.Workbook?.WBProps?.date1904;
  const isDateFormat = (SSF as { is_date: (format: string) => boolean }).is_date;

  const valueOf = (cell: CellObject | undefined): Cell => {
    if (cell?.t === 'e') return cell.v === 0x2a ? '#N/A' : '#ERROR';
    if (cell?.v === undefined || cell.t === 'z') return cell?.f ? UNSAVED_FORMULA : '';
    if (cell.v instanceof Date) return cell.v.toISOString().slice(0, 19).replace('T', ' ');
    if (typeof cell.v !== 'number') return String(cell.v);
    // Excel itself keeps 15 digits; the rest is binary noise.
    const value = Number.isInteger(cell.v) ? cell.v : Number(cell.v.toPrecision(15));
    if (typeof cell.z !== 'string' || cell.z === 'General') return value;
    if (isDateFormat(cell.z)) return fromSerial(value, from1904) ?? value;
    return /%/.test(cell.z.replace(/"[^"]*"|\\./g, '')) ? `${(value * 100).toFixed(10)}%` : value;
  };

  // The rows themselves are read, never the range that the sheet declares, which may be wrong.
  const rowsOf = (sheet: WorkSheet | undefined): Cell[][] => {
    const rows = Array.from(sheet?.['!data'] ?? [], (row) => Array.from(row ?? [], valueOf));
    // A cell merged downwards, such as one date over several tickers, stands in each of its rows.
    for (const { s: first, e: last } of sheet?.['!merges'] ?? []) {
      for (const row of rows.slice(first.r + 1, last.r + 1)) {
        while (row.length < first.c) row.push('');
        row[first.c] = rows[first.r]?.[first.c] ?? '';
      }
    }
    return rows;
  };

  const several = book.SheetNames.length > 1;
  const isPack = Object.values(PACK_SHEETS).every((title) => book.SheetNames.includes(title));
  return (isPack ? [PACK_SHEETS.basket] : book.SheetNames).map((title) => {
    const rows = rowsOf(book.Sheets[title]);
    return {
      name: several ? `${file.name} [${title}]` : file.name,
      titles: [title, ...titles],
      incidental: several || file.incidental,
      hidden: !!book.Workbook?.Sheets?.[book.SheetNames.indexOf(title)]?.Hidden,
      from1904,
      batches: () => [rows],
    };
  });
}
