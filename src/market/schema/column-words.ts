import type { MessageKey } from '../../text/note';
import type { Exchange, Sector } from './classifications';
import type { ChecklistFact, Fact, Facts, FactWith, ListedFact, MeasureFact } from './facts';

/** Exchanges need no translation, and sectors have words of their own. */
type Choice = Exclude<Facts[FactWith<{ kind: readonly string[] }>], Exchange | Sector>;

/** The messages that the descriptors call for. */
type ColumnWord =
  | `fact.${Fact}`
  | `word.${Choice}`
  | `${'input-name' | 'need' | 'without' | 'published'}.${ChecklistFact}`
  | `checklist.${FactWith<{ sparse: true }>}`
  | `measure.${MeasureFact}`
  | `defined.field.${ListedFact}`;

type NoneOf<Missing extends Record<string, never>> = Missing;

/** A type error here names the messages to add to text/en/columns.ts. */
export type EveryColumnHasItsWords = NoneOf<{ [Key in Exclude<ColumnWord, MessageKey>]: Key }>;
