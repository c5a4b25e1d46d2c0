import type { KeysUnder, Unit } from '../../text/note';
import type { NumberKind } from './kinds';

/** The sets of columns in What if's table of facts, in the order that it offers them. */
export const EDITOR_GROUPS = ['size', 'class', 'company', 'statistics'] as const;
export type EditorGroup = (typeof EDITOR_GROUPS)[number];

interface AnyColumn {
  /**
   * The headers that mean it, best first. Its own name always does, and outranks them. Each is a regular expression
   * for a whole header, in lower case and without accents, spaces, punctuation or unit.
   */
  headers: readonly string[];
  /** Where What if shows it. Without a `place`, it comes last in its group. `false` keeps it out of the editor. */
  editor: { group: EditorGroup; place?: number } | false;
  /** A scenario may change any column that does not say `false` here. */
  patchable?: false;

  /** A step can name it among its inputs, which puts it on the checklist and in `check`. */
  onChecklist?: true;
  /** Most stocks have no value, so a single one shows that the column was filled in. */
  sparse?: true;
  /** It comes early on the checklist, and a stock's sources name the row that gave it. */
  prominent?: true;
  /** A rule or a definition can test its value as it stands, and rank by it if it is a number. */
  screenable?: true;
  /** The id of a definition's screen on it. Without one, the step goes by the column's name. */
  step?: KeysUnder<'step'>;
  /** It changes often and sways a review, so a backtest on a value without a date is warned of as hindsight. */
  goesStale?: true;

  /**
   * How it is read from a sheet of prices, if at all. A `dated` value holds from its row's day. A `standing` one that
   * never changes holds before the sheet's first day too. So does an `incidental` one, but many price files have
   * those, and they alone are not worth a second reading.
   */
  besidePrices?: 'dated' | 'standing' | 'incidental';
  /** Where a sheet lacks it and has columns that were not understood, the receipt asks for it. 1 is asked for first. */
  askedFor?: number;
}

interface NumberColumn extends AnyColumn {
  kind: NumberKind;
  /** How it is shown and typed. */
  unit: Unit;
  /** It replaces a statistic that would be computed from prices. */
  readyMade?: true;
  /** Two far-apart values. Where a stock is out for lack of it, further reasons are those found under both. */
  standIns?: readonly [number, number];
}

interface WordColumn extends AnyColumn {
  kind: readonly string[];
  /** Other spellings of each word, as regular expressions for a whole cell that is written as the headers are. */
  spellings?: Readonly<Record<string, string>>;
  /** For cells of prose, the phrases that mean each word. import/values/phrases.ts gives their syntax. */
  phrases?: Readonly<Record<string, string>>;
}

interface TextColumn extends AnyColumn {
  kind: 'text' | 'date';
}

/** All that the program knows of one column of `securities`, but for its words: see docs/adding-a-column.md. */
export type ColumnDescriptor = NumberColumn | WordColumn | TextColumn;

/** The same with every property open to reading, whatever the kind. */
export type AnyDescriptor = Pick<ColumnDescriptor, 'kind'> &
  AnyColumn &
  Partial<Omit<NumberColumn, 'kind'> & Omit<WordColumn, 'kind'>>;
