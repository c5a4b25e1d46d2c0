import { schemaOf, type TableName } from '../../market/schema/tables';
import { indexCode } from '../values/codes';
import { parseMoment } from '../values/dates';
import { squash } from '../values/text';
import type { Column } from './column';

/*
 * A table's score says how well it explains a header. The unit is one column that its name alone explains. Hints worth
 * less than a column only break ties, and signs worth more outweigh the columns that a rival table also explains.
 */

/** A column that needed its other words, or its cells, to be recognised. */
const GUESSED_COLUMN = 0.5;
/** The sheet or the file is named after the table. */
const NAMED_AFTER_TABLE = 0.5;
/** A column holds codes of indices. It tells an index's changes from events, which also have an action beside each ticker. */
const HOLDS_INDEX_CODES = 0.25;
/** Of two tables that explain the same columns, the one that demands more is the likelier. */
const EACH_REQUIRED_FIELD = 0.01;
/** Volumes without a close lose to a table that explains as much, or one column less. */
const PRICES_WITHOUT_CLOSE = -1.5;
/** The columns that mark a table are there, such as a date with a close. */
export const TYPICAL_COLUMNS = 10;
/** Trades and snapshots of facts have a date and a close too, so what marks them must outweigh what marks prices. */
const DECISIVE_COLUMNS = 2 * TYPICAL_COLUMNS;
/** Every header is one of the table's own names, which no sign of another table can outweigh. */
const CLEAN_HEADER = 50;
/** A sheet with a column for each ticker or date beats a long one with a date and a close. */
const WIDE_SHEET = TYPICAL_COLUMNS + 2;
/** More columns than these make a wide sheet no likelier. */
const MOST_WIDE_COLUMNS_COUNTED = 5;

/** Where every column is a guess, fewer than these may be chance. */
const FEWEST_GUESSES = 3;
/** A date, a ticker and a ratio could be other things. A feed of events has a column more. */
const FEWEST_EVENT_COLUMNS = 4;
/** The sheet's and the file's names. A folder's is shared with other tables. */
const NEAREST_TITLES = 2;

/** A header as one table reads it. */
export interface Candidate {
  table: TableName;
  columns: Column[];
  /** Required fields that no column gives. */
  missing: string[];
}

const columnFor = (columns: readonly Column[], field: string): Column | undefined =>
  columns.find((column) => column.field === field);

function isClean(columns: readonly Column[]): boolean {
  const labelled = columns.filter(({ label }) => label);
  return labelled.length > 0 && labelled.every(({ clean }) => clean);
}

const isNamedAfter = (table: TableName, titles: readonly string[]): boolean =>
  titles
    .slice(0, NEAREST_TITLES)
    .map(squash)
    .some((title) => title.includes(table) || (table === 'holidays' && /holiday|nghi/.test(title)));

/** Daily rows often carry one time of day, so trades must show two. Under a clean header, any but midnight will do. */
function hasTimesOfTrades(columns: readonly Column[]): boolean {
  const times = columnFor(columns, 'time')?.samples;
  if (!times) return false;
  const clocks = new Set(times.flatMap((text) => parseMoment(text)?.clock ?? []));
  const fewest = isClean(columns) && !clocks.has('00:00:00') ? 1 : 2;
  return times.length === 0 || clocks.size >= fewest;
}

/** Whether a table's few matches are no more than chance. */
function isRuledOut({ table, columns }: Candidate, named: boolean): boolean {
  const mapped = columns.filter(({ field }) => field);
  const labelled = columns.filter(({ label }) => label);
  if (mapped.length < FEWEST_GUESSES && mapped.every(({ chosenBy }) => chosenBy)) return true;
  if (table === 'ticks' && !hasTimesOfTrades(columns)) return true;
  if (table === 'holdings') {
    const hasStake = columnFor(columns, 'percent') ?? columnFor(columns, 'shares');
    if (!hasStake && !columnFor(columns, 'holder')?.clean) return true;
  }
  // A lone ticker or date among unknown columns is not a table of ours.
  const keysOnly = mapped.every(({ field }) => field === 'ticker' || field === 'date');
  const isTickerList =
    table === 'securities' &&
    mapped.length === 1 &&
    mapped[0]?.field === 'ticker' &&
    labelled.every(({ field, notNeeded }) => field ?? notNeeded);
  const isHolidayList = table === 'holidays' && isClean(columns);
  return keysOnly && labelled.length > 1 && !named && !isTickerList && !isHolidayList;
}

/** What a table gains from the columns that mark it. */
function signsOf({ table, columns, missing }: Candidate): number {
  const column = (field: string): Column | undefined => columnFor(columns, field);
  // The ticker can be asked for. A table that lacks anything else has no claim beyond its columns.
  if (missing.some((field) => field !== 'ticker')) return 0;
  if (missing.length === 0 && isClean(columns)) return CLEAN_HEADER;
  switch (table) {
    case 'ticks':
      return DECISIVE_COLUMNS;
    case 'baskets':
      return column('index')?.samples.some(indexCode) ? HOLDS_INDEX_CODES : 0;
    case 'securities': {
      // Daily rows with a close are prices, whatever else they carry, unless they are one row a stock with its facts.
      const tickers = column('ticker')?.samples ?? [];
      const oneRowEach = new Set(tickers).size === tickers.length;
      const isSnapshot = column('avg_market_cap') || (oneRowEach && column('close') && column('free_float'));
      return isSnapshot ? DECISIVE_COLUMNS : 0;
    }
    case 'prices':
      if (!column('close')) return PRICES_WITHOUT_CLOSE;
      return column('close')?.samples.length && column('date') ? TYPICAL_COLUMNS : 0;
    case 'levels':
    case 'fx':
      return (column('index') ?? column('currency') ?? column('total_return')) ? TYPICAL_COLUMNS : 0;
    case 'events': {
      const isFeed = column('date') && (column('ratio') ?? column('held') ?? column('type'));
      return isFeed && columns.filter(({ field }) => field).length >= FEWEST_EVENT_COLUMNS ? TYPICAL_COLUMNS : 0;
    }
    default:
      return 0;
  }
}

/** 0 for a table that the header cannot belong to. `titles` are the sheet's, the file's and the folder's names. */
export function scoreOf(candidate: Candidate, titles: readonly string[]): number {
  const { table, columns } = candidate;
  const named = isNamedAfter(table, titles);
  if (isRuledOut(candidate, named)) return 0;
  const mapped = columns.filter(({ field }) => field);
  const guessed = mapped.filter(({ chosenBy }) => chosenBy).length;
  // `levels` needs a level or a total return, neither of which its schema can require.
  const requiredFields = schemaOf(table).required.length + Number(table === 'levels');
  const explained = mapped.length - guessed + guessed * GUESSED_COLUMN;
  return explained + (named ? NAMED_AFTER_TABLE : 0) + requiredFields * EACH_REQUIRED_FIELD + signsOf(candidate);
}

export const scoreOfWide = (columns: readonly Column[]): number =>
  WIDE_SHEET + Math.min(columns.length, MOST_WIDE_COLUMNS_COUNTED);
