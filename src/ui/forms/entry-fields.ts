// The fields of an entry form, and the reading of what was typed into them.
import { titleWithUnit } from '../../text/headers/heading';
import { note, type Note } from '../../text/note';
import { fromTyped, type TypedRange } from '../../text/typed';
import type { Choices } from '../controls/Fields';

export interface EntryField {
  name: string;
  label: string;
  kind: 'text' | 'ticker' | 'date' | TypedRange | { choices: Choices };
  optional?: boolean;
  initial?: string;
}

/** What has been typed or chosen, by the field's name. */
export type Texts = Readonly<Record<string, string | undefined>>;
export type Entry = Record<string, string | number>;

type Kind = EntryField['kind'];

const isFigure = (kind: Kind): kind is TypedRange => typeof kind === 'object' && 'unit' in kind;
const isChoice = (kind: Kind): kind is { choices: Choices } => typeof kind === 'object' && 'choices' in kind;

export const labelOf = ({ label, kind }: EntryField): string =>
  isFigure(kind) ? titleWithUnit(label, kind.unit) : label;

/** What a field shows. A list starts at its first choice. */
export function textOf({ name, kind, initial }: EntryField, texts: Texts): string {
  const firstChoice = isChoice(kind) ? kind.choices[0]?.[0] : undefined;
  return texts[name] ?? initial ?? firstChoice ?? '';
}

/** The entry, without its blank fields, and why any field cannot be taken. */
export function readEntry(
  fields: readonly EntryField[],
  texts: Texts,
  isHalfTyped: (field: EntryField) => boolean,
): { entry: Entry; faults: Note[] } {
  const entry: Entry = {};
  const faults: Note[] = [];
  for (const field of fields) {
    const { name, label, kind, optional } = field;
    const text = textOf(field, texts).trim();
    const mayBeBlank = optional || isChoice(kind);
    if (isHalfTyped(field) || (text === '' && !mayBeBlank)) {
      faults.push(note('form.needed', { field: label }));
      continue;
    }
    if (text === '') continue;
    const typed = isFigure(kind) ? fromTyped(text, kind) : { value: text };
    if ('fault' in typed) faults.push(note('warning.about', { subject: label, what: typed.fault }));
    else entry[name] = typed.value;
  }
  return { entry, faults };
}
