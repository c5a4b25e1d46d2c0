import { cached, groupBy, remembering } from '../../market/basics/collections';
import { schemaOf, type TableName } from '../../market/schema/tables';
import { anyCode, currencyCode, TICKER_LENGTH } from '../values/codes';
import { parseMoment } from '../values/dates';
import { median, parseNumber, PERCENT } from '../values/numbers';
import { squash } from '../values/text';
import { meaningOf, wordFor } from '../values/words';
import { figuresOf, holdsSectors } from './evidence';
import { isNotNeeded, matchesByWords, type WordMatch } from './header-words';
import { fieldFor, isNumeric, isQuantity, kindOfField } from './headers';
import { inOtherCurrency, parseLabel } from './labels';
import type { Column } from './column';

interface Claim {
  column: Column;
  field: string;
  /** Lower is better. */
  rank: number;
}

const CLEAN_NAME = 0;
/** Added to the rank of a header that has more words than the field's name. */
const BY_WORDS = 100;
/** The rank of a column that is headed as another field, and so comes after every other claim. */
const BY_CELLS = 2 * BY_WORDS;

/** The rank of the ex-date's headers among those of an event's date. */
const EX_DATE = 1;

/** With fewer cells than these, a strange word or two could be slips, and a clean header is believed. */
const FEWEST_CELLS_TO_DOUBT = 4;
/** A ratio is at most 100, as a percentage. A "free float" far above that is a count of shares. */
const LARGEST_RATIO = 1000;
/** Under a short table, most cells may be those of its footer, so some tests go by the first few alone. */
const TOP_CELLS = 2;

export const topOf = (column: Column): Column => ({ ...column, samples: column.samples.slice(0, TOP_CELLS) });

/** Whether most of a column's cells pass a test. One without cells does. */
export const mostly = ({ samples }: Column, test: (text: string) => unknown): boolean =>
  samples.filter(test).length >= samples.length / 2;

export const holdsDates = (column: Column): boolean =>
  column.samples.length > 0 &&
  mostly(column, (text) => /\D|^\d{8}$|^1\d{9}(\d{3})?$/.test(text.replace(/[.,]\d+$/, '')) && parseMoment(text));

/** 1, 2, 3…, or a data frame's 0, 1, 2… */
export const countsRows = ({ samples }: Column): boolean =>
  /^[01]$/.test(samples[0] ?? '') && samples.every((text, at) => Number(text) === Number(samples[0]) + at);

/** Whether a column's cells are of a field's kind. A vendor's "type", "sector" or "group" may be something else altogether. */
export function fits(table: TableName, column: Column, field: string, rank = BY_WORDS): boolean {
  const kind = kindOfField(table, field);
  const doubted =
    table === 'securities' && ['type', 'sector'].includes(field) && column.samples.length >= FEWEST_CELLS_TO_DOUBT;
  if (table !== 'fx' && isQuantity(kind) && inOtherCurrency(column.label)) return false;
  // "Free float shares" only has the clean name once its last word is taken for a unit.
  if (rank === CLEAN_NAME && !doubted && (kind !== 'ratio' || squash(column.label) === squash(field))) return true;
  const byWords = rank >= BY_WORDS;
  if (typeof kind !== 'string') {
    const name = `${table}.${field}`;
    if (table === 'events') return !byWords || !mostly(column, parseNumber);
    return (
      (table !== 'securities' && !byWords) ||
      mostly(column, (text) => wordFor(name, kind, text) ?? meaningOf(name, text).word)
    );
  }
  const top = topOf(column);
  if (field === 'icb') return mostly(column, (text) => /^\d+(\.0)?$/.test(text));
  if (field === 'ticker') return mostly(top, (text) => anyCode(text) && /[a-z]/i.test(text));
  if (kind === 'date')
    return byWords ? holdsDates(column) : mostly(top, (text) => parseMoment(text)?.day ?? parseMoment(text)?.either);
  if (kind === 'ratio' && (median(figuresOf(column.samples)) ?? 0) > LARGEST_RATIO) return false;
  return (
    !byWords || (column.samples.length > 0 && (field === 'ratio' || isNumeric(kind) === mostly(column, parseNumber)))
  );
}

interface Named {
  exact?: { field: string; rank: number };
  byWords: WordMatch[];
}

/** What a header alone says under a table. Files with the same header share this, and their cells are still tried one by one. */
function namedBy(table: TableName, label: string): Named {
  const { names, power } = parseLabel(label);
  // Only a dividend may be given in per cent without being a ratio.
  const exact = names
    .map((name) => fieldFor(table, name))
    .find(
      (match) =>
        match && (power !== PERCENT || match.field === 'amount' || !isQuantity(kindOfField(table, match.field))),
    );
  return { exact, byWords: exact || !/\p{L}/u.test(label) || isNotNeeded(label) ? [] : matchesByWords(table, label) };
}

const namers = new Map<TableName, (label: string) => Named>();

function claimOf(table: TableName, column: Column): Claim | undefined {
  const namer = cached(namers, table, () => remembering((label) => namedBy(table, label)));
  const { exact, byWords } = namer(column.label);
  if (exact && fits(table, column, exact.field, exact.rank)) return { column, field: exact.field, rank: exact.rank };
  const best = byWords.find(({ field }) => fits(table, column, field));
  return best?.unchanged && best.telling ? { column, field: best.field, rank: BY_WORDS + best.rank } : undefined;
}

const yearOf = ({ column }: Claim): number => Number(/\b20\d\d\b/.exec(column.label.replaceAll('_', ' '))?.[0] ?? 0);
const byMerit = (a: Claim, b: Claim): number =>
  Number(a.column.samples.length === 0) - Number(b.column.samples.length === 0) ||
  a.rank - b.rank ||
  yearOf(b) - yearOf(a);

function claimsOn(table: TableName, columns: readonly Column[]): Claim[] {
  const claims = columns.flatMap((column) => claimOf(table, column) ?? []);
  // A feed has many dates, and only the ex-date will do.
  if (table === 'events')
    return claims.filter(({ field, rank }) => field !== 'date' || rank < BY_WORDS || rank === BY_WORDS + EX_DATE);
  if (table !== 'securities')
    return claims.filter(
      ({ field, rank }) => rank < BY_WORDS || field !== 'date' || schemaOf(table).required.includes(field),
    );
  const vendors = claims.length < columns.length || claims.some(({ rank }) => rank > CLEAN_NAME);
  const tickers = claims.find(({ field }) => field === 'ticker')?.column.samples ?? [];
  return claims.flatMap((claim) => {
    const { column, field, rank } = claim;
    // Some other date only dates the facts if a stock has several rows.
    if (field === 'date' && rank >= BY_WORDS && new Set(tickers).size === tickers.length) return [];
    if (field === 'group' && vendors && holdsSectors(column)) return { column, field: 'sector', rank: BY_CELLS };
    const rounded =
      field === 'free_float' &&
      /(?<!un|chua|khong|truoc|truockhi)(lamtron|rounded)|tinhchiso|forindex/.test(squash(column.label));
    return rounded ? { ...claim, field: 'rounded_float' } : claim;
  });
}

/** Gives each field to the column whose header names it best and whose cells fit it. */
export function mapColumns(table: TableName, unmapped: readonly Column[]): Column[] {
  const columns = unmapped.map((column): Column => ({
    ...column,
    notNeeded: isNotNeeded(column.label) || (!column.label && countsRows(column)),
  }));
  for (const [field, claims] of groupBy(claimsOn(table, columns), (claim) => claim.field)) {
    const [best, next] = claims.sort(byMerit) as [Claim, Claim?];
    const differ = next && byMerit(best, next) === 0 && best.column.samples.join() !== next.column.samples.join();
    const tied = !!differ && isNumeric(kindOfField(table, field));
    for (const { column, rank } of claims) {
      const clean = rank === CLEAN_NAME && squash(column.label) === squash(field);
      // A clean name such as "shares" is not its own unit.
      const power = clean ? undefined : parseLabel(column.label).power;
      const chosenBy = rank >= BY_WORDS || (next && yearOf(best) > 0) ? 'words' : undefined;
      columns[column.position] =
        column === best.column
          ? { ...column, field, clean, power, tied, chosenBy }
          : { ...column, power, rivalFor: field };
    }
  }

  // An exported data frame often leaves the header of its dates or tickers blank.
  const adopt = (field: string, header: RegExp, test: (column: Column) => boolean): void => {
    if (!schemaOf(table).required.includes(field) || columns.some((column) => column.field === field)) return;
    const found = columns.find((column) => !column.field && header.test(squash(column.label)) && test(column));
    if (found) columns[found.position] = { ...found, field };
  };
  adopt('currency', /.*/, ({ samples }) => samples[0]?.length === TICKER_LENGTH && samples.some(currencyCode));
  adopt('date', /^(unnamed\d*|index)?$/, holdsDates);
  adopt(
    'ticker',
    table === 'prices' ? /^(unnamed\d*|index|name)?$/ : /^(unnamed\d*|index)?$/,
    (column) => column.samples.length > 0 && mostly(column, (text) => /^[A-Z][A-Z0-9]{2}$/.test(text)),
  );
  return columns;
}
