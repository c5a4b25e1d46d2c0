import { note, type Note } from '../../text/note';

/** `positive` is above zero, `amount` is zero or more, `number` may be negative, and `ratio` is from 0 to 1. */
export type NumberKind = 'positive' | 'amount' | 'number' | 'ratio' | 'place';

/** What a column's cells hold. A list gives the only words that are allowed. */
export type ColumnKind = NumberKind | 'code' | 'text' | 'date' | 'month' | 'time' | readonly string[];

export type ValueOf<Kind> = Kind extends NumberKind ? number : Kind extends readonly (infer Word)[] ? Word : string;

export const YES_NO = ['yes', 'no'] as const;

const RANGES: Record<NumberKind, { allows: (value: number) => boolean; fault: Note }> = {
  ratio: { allows: (value) => value >= 0 && value <= 1, fault: note('cell.notARatio') },
  place: { allows: (value) => Number.isInteger(value) && value > 0, fault: note('cell.notAPlace') },
  positive: { allows: (value) => value > 0, fault: note('cell.notPositive') },
  amount: { allows: (value) => value >= 0, fault: note('cell.negative') },
  number: { allows: Number.isFinite, fault: note('cell.notANumber') },
};

export const isNumberKind = (kind: ColumnKind): kind is NumberKind => typeof kind === 'string' && kind in RANGES;

/** Why a number is not of its kind, whether it comes from a file, a scenario or a typed entry. */
export function rangeFault(kind: NumberKind, value: number): Note | undefined {
  const { allows, fault } = RANGES[kind];
  return allows(value) ? undefined : fault;
}
