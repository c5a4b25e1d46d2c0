import { distance } from 'fastest-levenshtein';
import { factsWith, weightiestFirst } from '../../market/schema/facts';
import type { Finding, Remedy } from '../../market/schema/finding';
import type { TableName } from '../../market/schema/tables';
import { note } from '../../text/note';
import { fits } from '../layout/claims';
import { labelOf, usageOf, type Column } from '../layout/column';
import { figuresOf } from '../layout/evidence';
import { matchesByWords } from '../layout/header-words';
import { fieldsOf, isTransferRate } from '../layout/headers';
import type { Layout } from '../layout/layout';
import { squash } from '../values/text';
import type { Extract } from '../rows/sheet';

/** The fields that a table can do without, and that some rule reads, the weightiest first. */
const READ_BY_RULES: Partial<Record<TableName, readonly string[]>> = {
  prices: ['close', 'volume', 'value'],
  securities: weightiestFirst(factsWith('askedFor')),
  baskets: ['shares', 'free_float', 'capping_factor'],
  events: ['amount', 'ratio', 'price'],
  statuses: ['to'],
  holdings: ['holder_type', 'percent'],
};

/** A sheet that has the first does not lack the second. */
const STANDS_FOR: Record<string, string> = { rounded_float: 'free_float', held: 'ratio' };

/** The share of a stock's value that is taken to be at stake where a column may hold a field that is lacking. */
const AT_STAKE = 0.05;

const SHARE_COUNTS = { from: 1e6, below: 2e10 };
const VOLUMES = { lot: 10, reaching: 1000 };
/** A header may be off by one letter in so many. */
const LETTERS_A_SLIP = 3;

/** Whether figures alone suggest a field: counts in the millions, whole lots, or shares of one. */
function suggests({ samples }: Column, field: string): boolean {
  const figures = figuresOf(samples);
  if (field === 'shares')
    return figures.every(
      (count) => Number.isInteger(count) && count >= SHARE_COUNTS.from && count < SHARE_COUNTS.below,
    );
  if (field === 'volume')
    return (
      figures.every((volume) => volume % VOLUMES.lot === 0) && figures.some((volume) => volume >= VOLUMES.reaching)
    );
  return field === 'free_float' && figures.every((figure) => figure > 0 && figure <= 1);
}

const isUnread = (column: Column): boolean => usageOf(column) === 'notUnderstood' && column.samples.length > 0;

/** The likeliest column for one of the fields that a sheet lacks: by its words, else its spelling, else its cells. */
export function likeliestMatch(
  name: string,
  { table, columns, signature, missing }: Layout,
  lacking: readonly string[],
): Remedy | undefined {
  if (!table) return undefined;
  const pairs = columns
    .filter(isUnread)
    .flatMap((column) =>
      lacking.flatMap((field) => (fieldsOf(table)[field] && fits(table, column, field) ? { column, field } : [])),
    );
  const found =
    pairs.find(({ column, field }) =>
      matchesByWords(table, column.label).some((match) => match.field === field && match.unchanged),
    ) ??
    pairs.find(({ column, field }) => distance(squash(column.label), squash(field)) <= field.length / LETTERS_A_SLIP) ??
    pairs.find(({ column, field }) => matchesByWords(table, column.label).length === 0 && suggests(column, field)) ??
    (pairs.length === 1 && missing.length > 0 ? pairs[0] : undefined);
  return (
    found && {
      sheet: { name, signature },
      column: found.column.position,
      label: labelOf(found.column),
      field: found.field,
    }
  );
}

const tickersIn = (extracts: readonly Extract[]): string[] => [
  ...new Set(
    extracts.flatMap(({ rows }) =>
      Array.isArray(rows) ? rows.flatMap(({ ticker }) => (ticker as string) ?? []) : [...rows.tickers.keys()],
    ),
  ),
];

function notUnderstood(file: string, layout: Layout, extracts: readonly Extract[]): Finding[] {
  const { table, columns } = layout;
  const unknown = columns.filter(isUnread).map(labelOf);
  if (!table || unknown.length === 0) return [];
  // In a wide sheet, any column may be a stock.
  if (columns.some(({ ticker, date }) => ticker ?? date))
    return [{ what: note('receipt.wideUnknown', { file, columns: unknown }) }];
  const given = columns.map(({ field = '' }) => STANDS_FOR[field] ?? field);
  const lacking = (READ_BY_RULES[table] ?? []).filter((field) => !given.includes(field));
  // An event's words hold the figures that it has no column for.
  if (lacking.length === 0 || given.includes('description')) return [];
  const what = note('receipt.unknown', { file, count: unknown.length, columns: unknown, lacking });
  const remedy = likeliestMatch(file, layout, lacking);
  return [
    remedy
      ? {
          what: note('receipt.likeliest', { what, column: remedy.label, field: remedy.field }),
          remedy,
          reach: { tickers: tickersIn(extracts), size: AT_STAKE },
        }
      : { what },
  ];
}

/** What the user should know of a sheet's columns: each that was chosen by more than its name, and those not understood. */
export function columnFindings(file: string, layout: Layout, extracts: readonly Extract[]): Finding[] {
  const choices = layout.columns.flatMap(({ field, chosenBy, label: column }) => {
    if (field === 'rate' && isTransferRate(column)) return note('receipt.transferRate', { file, column });
    return field && chosenBy ? note(`receipt.by.${chosenBy}`, { file, column, field }) : [];
  });
  return [...choices.map((what) => ({ what })), ...notUnderstood(file, layout, extracts)];
}
