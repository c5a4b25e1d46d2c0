import type { Cell } from '../input/grid';

/** One column of a sheet, and what it is taken for. */
export interface Column {
  position: number;
  label: string;
  /** The first cells under the header that are not blank. */
  samples: string[];
  field?: string;
  /** Its header is the field's clean name. */
  clean?: boolean;
  /** The unit that its header states, as a power of ten. */
  power?: number;
  /** In a wide sheet, the ticker or the date that the whole column is about. */
  ticker?: string;
  date?: Cell;
  /** Its header names a ticker, and not what the figures are. */
  bare?: boolean;
  /** What gave it its field, where its header alone did not. */
  chosenBy?: 'words' | 'steps' | 'smaller' | 'product';
  /** A rival has as good a claim to its field, and other figures. */
  tied?: boolean;
  /** The field that it could be, and that another column has. */
  rivalFor?: string;
  /** No rule reads it, or the user has left it out. */
  notNeeded?: boolean;
  /** Its closes are adjusted for corporate actions, as its header or the user says. */
  adjusted?: boolean;
  /** On a sheet of prices, the field of `securities` that it gives. */
  fact?: string;
  /** It gives no field, but changes what a row says: that it was cancelled, say. */
  qualifies?: boolean;
}

export type ColumnUse = 'used' | 'notNeeded' | 'notUnderstood';

/** Nothing for a column without a header or cells, which is only a margin. */
export function usageOf({
  field,
  fact,
  qualifies,
  rivalFor,
  notNeeded,
  label,
  samples,
}: Column): ColumnUse | undefined {
  if (field ?? fact ?? qualifies) return 'used';
  if (!label && samples.length === 0) return undefined;
  return rivalFor || notNeeded ? 'notNeeded' : 'notUnderstood';
}

export const labelOf = ({ label, position }: Pick<Column, 'label' | 'position'>): string => label || `#${position + 1}`;
