import type { Day } from '../../market/calendar/day';
import type { TableName } from '../../market/schema/tables';

export type DateOrder = 'dmy' | 'mdy';
export type DecimalMark = 'dot' | 'comma';

/** What a user may call a column of closes, in place of `close`, to have their adjustment undone. */
export const ADJUSTED_CLOSE = 'adjusted_close';

/** How a file spells its values. */
export interface Spelling {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  /** What each field's figures are multiplied by: 1,000 for thousands, 0.01 for per cent. */
  units?: Record<string, number>;
}

/** A user's correction, which is remembered for every file with the same header. */
export interface Correction extends Spelling {
  /** The sheet that it was made on, where its spelling is final. Elsewhere it yields to what a file itself shows. */
  madeFor: string;
  table?: TableName;
  /** The field of each column, by position. An empty name leaves the column out. */
  columns?: Record<string, string>;
}

/** What the user has said of one sheet. */
export interface SheetChoice {
  ticker?: string;
  /** With these two, a list of constituents is also a basket. */
  index?: string;
  date?: Day;
  /** The date of its undated facts, where dated ones of an earlier file would hide them. */
  factsFrom?: Day;
  dropBadRows?: boolean;
  leaveOut?: boolean;
}

/** Everything that decides how files are read, beside the files. */
export interface Choices {
  /** For any file that cannot settle these itself. */
  fallback?: Spelling & Pick<SheetChoice, 'index' | 'date'>;
  /** The field of any column with one of these headers. */
  columns?: Record<string, string>;
  /** Closes are adjusted, wherever the prices do not plainly show otherwise. */
  adjustedCloses?: boolean;
  /** By the signature of a header. */
  corrections?: Record<string, Correction>;
  /** By the name of a sheet. */
  sheets?: Record<string, SheetChoice>;
  /** Which of two rows that contradict each other to keep. Without it they are refused. */
  conflicts?: 'first' | 'last';
}
