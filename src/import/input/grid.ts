import type { PlainLines } from './plain-lines';

/** A file as the page and the command line both can give it. Its name may start with folders. */
export interface InputFile {
  name: string;
  blob: Blob;
  /** It came with a folder or an archive, where a stray note is no fault. */
  incidental?: boolean;
}

/** A cell as its container stores it. A workbook's date arrives as ISO text, and a percentage with its sign. */
export type Cell = string | number;

/** What a workbook's cell becomes if it has a formula and no saved value, or shows an error. */
export const UNSAVED_FORMULA = '#FORMULA';
export const isErrorCell = (text: string): boolean => /^#(FORMULA|ERROR|REF!|VALUE!|DIV\/0!|NAME\?|NUM!)$/.test(text);

export type Batch = Cell[][] | PlainLines;

/** A text file, or one sheet of a workbook. */
export interface Grid {
  /** The file, and the sheet where there are several. */
  name: string;
  /** The sheet's, file's and folder's own names, nearest first. They may hint at the table or the ticker. */
  titles: string[];
  incidental?: boolean;
  /** A workbook's sheet that its user does not see. */
  hidden?: boolean;
  /** Its serial dates count from 1904. */
  from1904?: boolean;
  /** Its rows are lines of text, which may be cut short or split in the wrong place. */
  isText?: boolean;
  /** These three are known once the text has been read. */
  delimiter?: string;
  codePage?: string;
  /** About how many lines it has, going by the first. */
  lines?: number;
  /** The rows from the first on, in batches, so that a long file is never held whole. */
  batches: (onProgress?: (done: number) => void) => AsyncIterable<Batch> | Iterable<Cell[][]>;
}

export const isBlankRow = (row: readonly Cell[]): boolean =>
  row.every((cell) => typeof cell === 'string' && cell.trim() === '');

/** The rows at these positions, counted from 0. */
export async function rowsOf(grid: Grid, start: number, end: number): Promise<Cell[][]> {
  const rows: Cell[][] = [];
  let seen = 0;
  for await (const batch of grid.batches())
    for (const cells of batch) {
      if (seen >= start) rows.push(cells);
      if (++seen >= end) return rows;
    }
  return rows;
}
