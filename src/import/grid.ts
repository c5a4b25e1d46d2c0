/** A file as the page and the command line both can give it. */
export interface InputFile {
  name: string;
  blob: Blob;
}

/** A cell as its container stores it. A workbook's date arrives as ISO text. */
export type Cell = string | number;

/** A CSV file, or one sheet of a workbook. */
export interface Grid {
  /** The file, and the sheet where there are several. */
  name: string;
  /** The sheet's or file's own name, which may hint at the table. */
  title: string;
  /** The rows from the first on, in batches, so that a long file is never held whole. */
  batches: () => AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}

export const isBlankRow = (row: readonly Cell[]): boolean => row.every((cell) => String(cell).trim() === '');
