import { groupBy } from '../../market/collections';
import { schemaOf, TABLE_NAMES, type TableName } from '../../market/tables';
import type { Cell } from '../grid';
import { anyCode, kindOf } from '../values/codes';
import { parseMoment } from '../values/dates';
import { isNothing, squash, tidy } from '../values/text';
import { wordFor } from '../values/words';
import { fieldFor, fieldsOf } from './headers';
import { parseLabel } from './labels';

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
}

export interface Mapping {
  table: TableName;
  columns: Column[];
  /** Required fields that no column gives. */
  missing: string[];
  score: number;
}

/** Whether most of a column's cells pass a test. One without cells does. */
const mostly = ({ samples }: Column, test: (text: string) => unknown): boolean =>
  samples.filter(test).length >= samples.length / 2;

export const holdsDates = (column: Column): boolean =>
  column.samples.length > 0 &&
  mostly(column, (text) => /\D|^\d{8}$/.test(text.replace(/[.,]\d+$/, '')) && parseMoment(text));

/** A vendor's "type" or "sector" may be something else altogether, which shows in its cells. */
function fits(table: TableName, column: Column, field: string, rank: number): boolean {
  const kind = fieldsOf(table)[field]!;
  if (rank === 0 && (table !== 'securities' || !['type', 'sector'].includes(field) || column.samples.length < 4))
    return true;
  if (typeof kind !== 'string')
    return table !== 'securities' || mostly(column, (text) => wordFor(`${table}.${field}`, kind, text));
  // Under a short table, most cells may be those of its footer.
  const top = { ...column, samples: column.samples.slice(0, 2) };
  if (field === 'icb') return mostly(column, (text) => /^\d+(\.0)?$/.test(text));
  if (field === 'ticker') return mostly(top, (text) => anyCode(text) && /[a-z]/i.test(text));
  return kind !== 'date' || mostly(top, (text) => parseMoment(text)?.day ?? parseMoment(text)?.either);
}

/** Gives each field to the column whose header names it best. */
export function mapColumns(table: TableName, unmapped: readonly Column[]): Column[] {
  const claims = unmapped.flatMap((column) => {
    const { names, power } = parseLabel(column.label);
    const match = names.map((name) => fieldFor(table, name)).find(Boolean);
    if (!match || !fits(table, column, match.field, match.rank)) return [];
    const clean = match.rank === 0 && squash(column.label) === squash(match.field);
    // A clean name such as "shares" is not its own unit.
    return [
      {
        ...match,
        position: column.position,
        clean,
        power: clean ? undefined : power,
        empty: column.samples.length === 0,
      },
    ];
  });
  const winners = [...groupBy(claims, ({ field }) => field).values()].map(
    (rivals) => rivals.sort((a, b) => Number(a.empty) - Number(b.empty) || a.rank - b.rank)[0]!,
  );
  const columns = unmapped.map((column): Column => {
    const won = winners.find(({ position }) => position === column.position);
    return won ? { ...column, field: won.field, clean: won.clean, power: won.power } : column;
  });

  // An exported data frame often leaves the header of its dates or tickers blank.
  const adopt = (field: string, test: (column: Column) => boolean): void => {
    const found = columns.find(
      (column) => !column.field && /^(unnamed\d*|index)?$/.test(squash(column.label)) && test(column),
    );
    if (found && schemaOf(table).required.includes(field) && !columns.some((column) => column.field === field))
      columns[found.position] = { ...found, field };
  };
  adopt('date', holdsDates);
  adopt('ticker', (column) => column.samples.length > 0 && mostly(column, (text) => /^[A-Z][A-Z0-9]{2}$/.test(text)));
  return columns;
}

export function missingFields(table: TableName, columns: readonly Column[], subject: string | undefined): string[] {
  const has = (field: string): boolean =>
    columns.some(
      (column) =>
        column.field === field ||
        (field === 'ticker' && column.ticker) ||
        (field === 'date' && column.date !== undefined),
    );
  const supplied = (field: string): boolean => {
    if (field === 'ticker') return subject !== undefined && table !== 'securities' && table !== 'baskets';
    if (field === 'index' || field === 'currency')
      return subject !== undefined && table !== 'baskets' && kindOf(subject) === field;
    if (field === 'type') return ['amount', 'cash', 'kind', 'description'].some(has);
    // Volumes may come on a sheet of their own.
    return field === 'close' && ['volume', 'value', 'put_through_volume', 'put_through_value'].some(has);
  };
  return schemaOf(table).required.filter((field) => !has(field) && !supplied(field));
}

/** How well a table explains a header, where several could. */
function scoreOf({ table, columns, missing }: Omit<Mapping, 'score'>, titles: readonly string[]): number {
  const mapped = columns.filter((column) => column.field);
  const column = (field: string): Column | undefined => mapped.find((candidate) => candidate.field === field);
  const labelled = columns.filter(({ label }) => label);
  const named = titles
    .slice(0, 2)
    .some((title) => squash(title).includes(table) || (table === 'holidays' && /holiday|nghi/.test(squash(title))));
  const allClean = labelled.length > 0 && labelled.every(({ clean }) => clean);
  const score = mapped.length + (named ? 0.5 : 0) + schemaOf(table).required.length / 100;

  const clocks = new Set(column('time')?.samples.flatMap((text) => parseMoment(text)?.clock ?? []));
  const timed = column('time')?.samples.length === 0 || clocks.size >= (allClean && !clocks.has('00:00:00') ? 1 : 2);
  if (table === 'ticks' && !timed) return 0;
  // A lone ticker or date among unknown columns is not a table of ours.
  const keysOnly = mapped.every(({ field }) => field === 'ticker' || field === 'date');
  if (keysOnly && !named && !(allClean && table === 'holidays') && labelled.length > 1) return 0;
  if (missing.some((field) => field !== 'ticker')) return score;
  if (allClean && missing.length === 0) return score + 50;
  if (table === 'ticks') return score + 20;
  // Daily rows with a close are prices, whatever else they carry, unless they are one row a stock with its facts.
  const tickers = column('ticker')?.samples ?? [];
  const oneRowEach = new Set(tickers).size === tickers.length;
  if (table === 'securities')
    return score + (column('avg_market_cap') || (oneRowEach && column('close') && column('free_float')) ? 20 : 0);
  if (table === 'prices')
    return score + (column('close')?.samples.length && column('date') ? 10 : column('close') ? 0 : -1.5);
  if (table === 'levels' || table === 'fx')
    return score + ((column('index') ?? column('currency') ?? column('total_return')) ? 10 : 0);
  return (
    score +
    (table === 'events' && column('date') && (column('ratio') ?? column('held') ?? column('type')) && mapped.length > 3
      ? 10
      : 0)
  );
}

/** Every table that a header could belong to, best first, with the complete ones before the others. */
export function candidatesFor(
  unmapped: readonly Column[],
  titles: readonly string[],
  subject: string | undefined,
): Mapping[] {
  return TABLE_NAMES.map((table) => {
    const columns = mapColumns(table, unmapped);
    const mapping = { table, columns, missing: missingFields(table, columns, subject) };
    return { ...mapping, score: columns.some(({ field }) => field) ? scoreOf(mapping, titles) : 0 };
  })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}

const SAMPLES = 40;

export function columnsUnder(labels: readonly string[], rows: readonly Cell[][]): Column[] {
  return labels.map((label, position) => {
    const samples: string[] = [];
    for (let at = 0; at < rows.length && samples.length < SAMPLES; at++) {
      const text = tidy(rows[at]![position]);
      if (!isNothing(text) && text !== label) samples.push(text);
    }
    return { position, label, samples };
  });
}
