import { schemaOf, TABLE_NAMES, type TableName } from '../../market/schema/tables';
import { isErrorCell, type Cell } from '../input/grid';
import { indexCode, kindOf } from '../values/codes';
import { parseMoment } from '../values/dates';
import { isNothing, squash, tidy } from '../values/text';
import { mapColumns } from './claims';
import type { Column } from './column';

export interface Mapping {
  table: TableName;
  columns: Column[];
  /** Required fields that no column gives. */
  missing: string[];
  score: number;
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
    if (field === 'holder_type') return has('holder') && (has('percent') || has('shares'));
    // Volumes may come on a sheet of their own.
    return field === 'close' && ['volume', 'value', 'put_through_volume', 'put_through_value'].some(has);
  };
  const lacksLevel = table === 'levels' && !has('level') && !has('total_return');
  return [
    ...schemaOf(table).required.filter((field) => !has(field) && !supplied(field)),
    ...(lacksLevel ? ['level'] : []),
  ];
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
  const byWords = mapped.filter(({ chosenBy }) => chosenBy).length;
  const needed = schemaOf(table).required.length + Number(table === 'levels');
  const score = mapped.length - byWords / 2 + (named ? 0.5 : 0) + needed / 100;

  const clocks = new Set(column('time')?.samples.flatMap((text) => parseMoment(text)?.clock ?? []));
  const timed = column('time')?.samples.length === 0 || clocks.size >= (allClean && !clocks.has('00:00:00') ? 1 : 2);
  if (table === 'ticks' && !timed) return 0;
  // A lone ticker or date among unknown columns is not a table of ours.
  const keysOnly = mapped.every(({ field }) => field === 'ticker' || field === 'date');
  const isList =
    table === 'securities' &&
    mapped.length === 1 &&
    column('ticker') &&
    labelled.every(({ field, notNeeded }) => field ?? notNeeded);
  if (keysOnly && !named && !isList && !(allClean && table === 'holidays') && labelled.length > 1) return 0;
  if (table === 'holdings' && !column('percent') && !column('shares') && !column('holder')?.clean) return 0;
  if (byWords === mapped.length && byWords < 3) return 0;
  if (missing.some((field) => field !== 'ticker')) return score;
  if (allClean && missing.length === 0) return score + 50;
  if (table === 'ticks') return score + 20;
  // An index's changes have an action beside each ticker, as events do.
  if (table === 'baskets') return score + (column('index')?.samples.some(indexCode) ? 0.25 : 0);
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
      if (!isNothing(text) && !isErrorCell(text) && text !== label) samples.push(text);
    }
    return { position, label, samples };
  });
}
