import type { CellObject, WorkBook } from '@e965/xlsx';
import { fromDayNumber } from '../market/day';
import { note, Refusal } from '../messages/note';
import type { Cell, Grid, InputFile } from './grid';

/** Excel's serial numbers of 1970-01-01, in its two date systems. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
const DAY_SECONDS = 86_400;

/** Worked out from the serial number, since a `Date` would bring in the machine's time zone. */
function isoOf(serial: number, epoch: number): string {
  const seconds = Math.round(serial * DAY_SECONDS);
  const day = fromDayNumber(Math.floor(seconds / DAY_SECONDS) - epoch);
  const time = new Date((seconds % DAY_SECONDS) * 1000).toISOString().slice(11, 19);
  return serial < 1 ? time : time === '00:00:00' ? day : `${day} ${time}`;
}

export async function workbookGrids({ name, blob }: InputFile): Promise<Grid[]> {
  const { read, SSF } = await import('@e965/xlsx');
  let book: WorkBook;
  try {
    book = read(new Uint8Array(await blob.arrayBuffer()), { dense: true, raw: true, cellNF: true, cellText: false });
  } catch {
    throw new Refusal(note('input.damagedWorkbook', { file: name }));
  }
  const epoch = EPOCH[book.Workbook?.WBProps?.date1904 ? 1904 : 1900];
  const isDateFormat = (SSF as { is_date: (format: string) => boolean }).is_date;
  const valueOf = (cell: CellObject | undefined): Cell => {
    if (cell?.v === undefined) return '';
    if (cell.t === 'e') return '#ERROR';
    if (typeof cell.v !== 'number') return String(cell.v);
    return typeof cell.z === 'string' && isDateFormat(cell.z) ? isoOf(cell.v, epoch) : cell.v;
  };
  return book.SheetNames.map((title) => ({
    name: book.SheetNames.length > 1 ? `${name} [${title}]` : name,
    title,
    batches: () => [Array.from(book.Sheets[title]?.['!data'] ?? [], (row) => Array.from(row ?? [], valueOf))],
  }));
}
