import type { english } from './en';

type CommonWords = typeof english;

/** Every English message. The rulebooks add their own to it. */
export interface Messages extends CommonWords {}

export type MessageKey = keyof Messages;

export type Unit =
  'VND' | 'USD' | 'price' | 'shares' | 'ratio' | 'months' | 'days' | 'rank' | 'count' | 'factor' | 'points';

/** A figure and its unit. With `against`, it is shown with enough digits to tell the two apart. */
export interface Quantity {
  value: number;
  unit: Unit;
  against?: number;
  /** In place of the unit's usual decimals, so that a column lines up. */
  digits?: number;
  /** It is a rule's own figure, and is shown without trailing zeros. */
  exact?: boolean;
}

export type NoteValue = string | number | Note | Quantity | readonly (string | Note)[];

/** A message as a code and its values. Words are made at the edge, in the reader's language. */
export interface Note {
  code: MessageKey;
  values?: Record<string, NoteValue>;
  /** A longer sentence that quotes this message, and is said in its place. */
  wording?: Note;
}

type Slots<Text> = Text extends `${string}{${infer Slot}}${infer Rest}` ? Slot | Slots<Rest> : never;
type SlotName<Slot> = Slot extends `${infer Name}:${string}` ? Name : Slot & string;
type SlotValue<Slot> = Slot extends `${string}:${'date' | 'month'}`
  ? string
  : Slot extends `${string}:${'all' | 'and'}`
    ? readonly (string | Note)[]
    : Slot extends `${string}:${string}`
      ? number
      : NoteValue;

/** The values that the `{name}` and `{name:format}` slots of a text ask for. */
export type ValuesIn<Text> = [Slots<Text>] extends [never]
  ? []
  : [values: { [Slot in Slots<Text> as SlotName<Slot>]: SlotValue<Slot> }];

/** The values that a message, and its reading, ask for. */
export type ValuesOf<Key extends MessageKey> = ValuesIn<Messages[Key | (`${Key}.reading` & MessageKey)]>;

/** What follows a prefix among the message keys: `KeysUnder<'step'>` is every step that has a title. */
export type KeysUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Rest}` ? Rest : never;

export function note<Key extends MessageKey>(code: Key, ...values: ValuesOf<Key>): Note {
  return values[0] ? { code, values: values[0] as Record<string, NoteValue> } : { code };
}

/** Input or a request that cannot be used, with every reason. Anything else thrown is a fault of ours. */
export class Refusal extends Error {
  readonly problems: Note[];

  constructor(...problems: Note[]) {
    super(problems.map((problem) => problem.code).join(', '));
    this.problems = problems;
  }
}
