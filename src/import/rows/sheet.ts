import type { Finding, Remedy } from '../../market/schema/finding';
import type { PriceRows } from '../../market/prices/price-rows';
import type { Origin, TableName } from '../../market/schema/tables';
import type { KeysUnder, Note } from '../../text/note';
import type { Spelling } from '../input/choices';
import type { Cell } from '../input/grid';
import type { Column } from '../layout/column';

export type CleanRow = Origin & Record<string, string | number | null | undefined>;

/** Rows of one clean table. A sheet may give several: an index among stocks gives levels beside prices. */
export interface Extract {
  table: TableName;
  rows: CleanRow[] | PriceRows;
}

/** Something that a sheet cannot settle, so that the user must. */
export interface Question {
  about: 'dateOrder' | 'decimalMark' | 'unit' | 'ticker' | 'figure' | 'column';
  field?: string;
  what: Note;
}

/** What became of a sheet's rows. The parts add up to the total. */
export interface RowReceipt {
  total: number;
  /** The header, and whatever is above it. */
  header: number;
  read: number;
  bad: number;
  leftOut: Partial<Record<KeysUnder<'left-out'>, number>>;
}

/** What was understood of one sheet. Good rows and failures come back together. */
export interface Sheet {
  /** The file that the user gave, and the sheet's own name within it. */
  file: string;
  name: string;
  signature: string;
  table?: TableName;
  /** The spreadsheet's number for the first row under the header. */
  firstRow: number;
  /** The first few rows, as they are written. */
  head: Cell[][];
  columns: Column[];
  spelling: Spelling;
  /** The ticker, index or currency, where it comes from a name and not from a column. */
  subject?: string;
  /** For a list of constituents: the index and date that make it a basket, as far as they are known. */
  list?: { index?: string; date?: string };
  extracts: Extract[];
  /** Why none of it can be used. */
  failures: Note[];
  /** What would most likely mend that. */
  remedy?: Remedy;
  questions: Question[];
  /** The first of the rows that cannot be read. */
  faults: NonNullable<Finding['rows']>;
  /** Nothing until the rows have been read. */
  receipt?: RowReceipt;
  findings: Finding[];
  /** It is not loaded: the user said so, or it is no table of ours and came with others that are. */
  leftOut?: boolean;
  incidental?: boolean;
  hidden?: boolean;
}

export const countOf = ({ rows }: Extract): number => (Array.isArray(rows) ? rows.length : rows.count);
