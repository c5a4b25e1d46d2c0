import { note, Refusal } from '../../text/note';
import type { Cell, Grid, InputFile } from '../input/grid';
import { parseMoment } from '../values/dates';
import { faultyLine } from './json-syntax';

type Fields = Record<string, unknown>;

const DEEPEST_TABLE = 3;
/** A record with more keys is a row of data, even if one of them holds a list. */
const MOST_KEYS_OF_WRAPPER = 3;

const isFields = (value: unknown): value is Fields => typeof value === 'object' && !!value && !Array.isArray(value);
const isPlain = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isRecords = (value: unknown): value is Fields[] =>
  Array.isArray(value) && value.length > 0 && value.every(isFields);

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

function fromRecords(records: readonly Fields[]): Cell[][] {
  const keys = new Set<string>();
  for (const record of records) for (const key in record) keys.add(key);
  const header = [...keys];
  return [
    header,
    ...records.map((record) => header.map((key) => (Object.hasOwn(record, key) ? cellOf(record[key]) : ''))),
  ];
}

/** pandas' `columns` and `index` forms, which differ only in which keys are the rows'. */
function fromNested(outer: [string, Fields][]): Cell[][] {
  const inner = [...new Set(outer.flatMap(([, fields]) => Object.keys(fields)))];
  if (!inner.every((key) => /^\d+$/.test(key) || parseMoment(key)))
    return fromRecords(outer.map(([key, fields]) => ({ '': key, ...fields })));
  return [
    ['', ...outer.map(([key]) => key)],
    ...inner.map((row) => [row, ...outer.map(([, fields]) => cellOf(fields[row]))]),
  ];
}

/** Records that only name something and hold its rows, as in `[{ symbol, history: [...] }]`, give those rows. */
function unnested(records: Fields[]): Fields[] {
  const [first = {}] = records;
  const keys = Object.keys(first);
  const key = keys.length <= MOST_KEYS_OF_WRAPPER ? keys.find((name) => isRecords(first[name])) : undefined;
  if (!key || !records.every(({ [key]: rows }) => Array.isArray(rows) && rows.every(isFields))) return records;
  return records.flatMap(({ [key]: rows, ...outer }) => (rows as Fields[]).map((row) => ({ ...outer, ...row })));
}

function rowsIn(value: unknown): Cell[][] | undefined {
  if (isRecords(value)) return fromRecords(unnested(value));
  if (Array.isArray(value))
    return value.length > 0 && value.every(Array.isArray) ? value.map((row) => row.map(cellOf)) : undefined;
  if (!isFields(value)) return undefined;
  const { columns, data, index } = value;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return [['', ...columns], ...data.map((row, at) => [Array.isArray(index) ? index[at] : at, ...row])].map((row) =>
      row.map(cellOf),
    );
  const parts = Object.entries(value).filter(([, part]) => !isPlain(part));
  if (parts.length === 0) return undefined;
  if (parts.every(([, part]) => isFields(part) && Object.values(part).every(isPlain)))
    return fromNested(parts as [string, Fields][]);
  const lists = parts.map(([, part]) => (Array.isArray(part) && part.every(isPlain) ? (part as unknown[]) : []));
  const [first = []] = lists;
  const { length } = first;
  return length > 0 && lists.every((list) => list.length === length)
    ? [parts.map(([key]) => key), ...first.map((_, at) => lists.map((list) => cellOf(list[at])))]
    : undefined;
}

/** Each table with its key. The plain values beside a table, such as its ticker, stand above it as titles do. */
function tablesIn(value: unknown, path: string[] = [], above: Cell[][] = []): { path: string[]; rows: Cell[][] }[] {
  const rows = rowsIn(value);
  const named = isFields(value)
    ? Object.entries(value).flatMap(([key, part]) =>
        /^(symbol|ticker)$/i.test(key) && isPlain(part) ? [[`${key}: ${cellOf(part)}`]] : [],
      )
    : [];
  if (rows) return [{ path, rows: [...above, ...named, ...rows] }];
  if (!isFields(value) || path.length === DEEPEST_TABLE) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    key === 'schema' ? [] : tablesIn(part, [...path, key], [...above, ...named]),
  );
}

function parse(text: string, file: string): unknown {
  // Python writes NaN for a blank, which is no JSON.
  const strict = text.includes('NaN')
    ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|\bNaN\b/g, (found) => (found === 'NaN' ? 'null' : found))
    : text;
  try {
    return JSON.parse(strict);
  } catch {
    const lines = strict.split('\n');
    const oneEach = /^\s*\{.*\}\s*$/.test(lines[0] ?? '');
    const broken = (line: number): Refusal => new Refusal(note('input.brokenJson', { file, line }));
    if (!oneEach) throw broken(faultyLine(strict));
    return lines.flatMap((line, at) => {
      try {
        return line.trim() ? [JSON.parse(line) as unknown] : [];
      } catch {
        throw broken(at + 1);
      }
    });
  }
}

export function jsonGrids(file: InputFile, text: string, titles: string[]): Grid[] {
  const { name, incidental } = file;
  let tables: ReturnType<typeof tablesIn>;
  try {
    const value = parse(text, name);
    // Scenarios and index definitions have a format, and lists that only look like tables.
    tables = isFields(value) && typeof value.format === 'number' ? [] : tablesIn(value);
    if (tables.length === 0) throw new Refusal(note('input.noJsonTable', { file: name }));
  } catch (error) {
    // The refusal waits until the grid is read, so that it does not take the rest of an archive with it.
    const batches = (): never => {
      throw error;
    };
    return [{ name, titles, incidental, batches }];
  }
  const several = tables.length > 1;
  return tables.map(({ path, rows }) => ({
    name: several ? `${file.name} [${path.join('.')}]` : file.name,
    titles: [...path.filter((key) => several || key === key.toUpperCase()).reverse(), ...titles],
    incidental: several || file.incidental,
    batches: () => [rows],
  }));
}
