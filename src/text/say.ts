import {
  formatClause,
  formatDate,
  formatGap,
  formatLimit,
  formatList,
  formatMonth,
  formatNumber,
  formatPercent,
  formatQuantity,
} from './format';
import { catalogue } from './catalogue';
import { spoken } from './language';
import { note, type KeysUnder, type MessageKey, type Note, type NoteValue, type Unit, type ValuesOf } from './note';

const LONGEST_LIST = 8;

/**
 * A slot's format is `date`, `month`, `gap`, `percent`, a unit, `=unit` for a rule's own figure, or `#one|many` for a count.
 * A list's is `all` if it is not cut short, or `and` if it is part of a sentence.
 */
function fill(value: NoteValue, format: string | undefined): string {
  if (typeof value === 'string') {
    if (format === 'clause') return formatClause(value);
    if (format === 'date') return formatDate(value);
    return format === 'month' ? formatMonth(value) : value;
  }
  if (typeof value === 'number') {
    if (format === undefined) return String(value);
    if (format === 'gap') return formatGap(value);
    if (format === 'percent') return formatPercent(value);
    if (format.startsWith('=')) return formatLimit(value, format.slice(1) as Unit);
    if (!format.startsWith('#')) return formatQuantity({ value, unit: format as Unit });
    const [one, many = one] = format.slice(1).split('|');
    return `${formatNumber(value)} ${value === 1 ? one : many}`;
  }
  if ('code' in value) return say(value);
  if ('unit' in value) return value.exact ? formatLimit(value.value, value.unit) : formatQuantity(value);
  if (format === 'all') return value.map((item) => fill(item, undefined)).join('; ');
  const shown = value.slice(0, LONGEST_LIST).map((item) => fill(item, undefined));
  const more = value.length - shown.length;
  if (more === 0) return format === 'and' ? formatList(shown) : shown.join(', ');
  const tickers = value.every((item) => typeof item === 'string' && /^[A-Z][A-Z\d]+\b/.test(item));
  return t(tickers ? 'list.moreStocks' : 'list.more', { shown: shown.join(', '), more });
}

/** The slots that hold days and months, or lists that have them. Others may quote a user's cell, which stays as it is. */
const DAY_SLOTS = /^(days?|date|from|to|first|last|until|exDate|data|effective|listed|priced|months?|items|others)$/;

const inWords = (text: string): string =>
  text.replace(/(?<![\w-])\d{4}-\d\d(-\d\d)?(?![\w-]|\.\w)/g, (found, day) =>
    day ? formatDate(found) : formatMonth(found),
  );

/** Fills the `{name}` and `{name:format}` slots of a text. */
export function fillSlots(text: string, values: Note['values'] = {}, daysInWords = spoken.daysInWords): string {
  return text.replace(/\{(\w+)(?::([^}]+))?\}/g, (_slot, name: string, format?: string) => {
    const filled = fill(values[name] ?? '', name.startsWith('clause') ? 'clause' : format);
    return daysInWords && !format && DAY_SLOTS.test(name) ? inWords(filled) : filled;
  });
}

/** A code may carry a name that the user gave, as in `measure.column:roe`. */
export function splitCode(code: Note['code']): { key: MessageKey; userName?: string } {
  const [key, userName] = code.split(':');
  return { key: key as MessageKey, userName };
}

/** The user's name goes where a text has `<own>`. */
export function withUserName(text: string, userName: string | undefined): string {
  return userName === undefined ? text : text.replace('<own>', () => userName);
}

export function say({ code, values, wording }: Note): string {
  if (wording) return say(wording);
  const { key, userName } = splitCode(code);
  // A conflict quotes the user's cells.
  const daysInWords = !!spoken.daysInWords && key !== 'input.conflict';
  return withUserName(fillSlots(catalogue()[key], values, daysInWords), userName);
}

export function t<Key extends MessageKey>(code: Key, ...values: ValuesOf<Key>): string {
  return say(note(code, ...values));
}

export const isMessage = (code: string): code is MessageKey => code in catalogue();

export function keysUnder<Prefix extends string>(prefix: Prefix): KeysUnder<Prefix>[] {
  const keys = Object.keys(catalogue()).filter((key) => key.startsWith(`${prefix}.`));
  return keys.map((key) => key.slice(prefix.length + 1) as KeysUnder<Prefix>);
}

/** How the workbench reads a rule that its text leaves open: the message `<rule>.reading`, where there is one. */
export function readingOf(rule: Note): string | undefined {
  const code = `${rule.code}.reading`;
  return isMessage(code) ? say({ ...rule, code }) : undefined;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
