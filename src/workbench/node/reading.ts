import { info, warning, type Warning } from '../../engine/warning';
import type { Choices } from '../../import/input/choices';
import { needsAttention, readFiles, type LoadProgress } from '../../import/load';
import type { Sheet } from '../../import/rows/sheet';
import { required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { note } from '../../text/note';
import type { DataOptions } from '../api/options';
import type { Job } from '../core/job';
import type { Inputs } from './inputs';

export interface NamedList {
  index: string;
  date: Day;
}

/** What a call says about how its files are to be read. */
export interface ReadingOptions extends Pick<
  DataOptions,
  'dateOrder' | 'decimalMark' | 'priceUnit' | 'basket' | 'column' | 'adjustedCloses'
> {
  /** The index and day of a published list of constituents, where the call has them for another purpose. */
  list?: NamedList;
}

/** Every sheet as far as it is understood. */
export interface Reading {
  sheets: Sheet[];
  warnings: Warning[];
}

const VND_PER_UNIT = { vnd: 1, thousand: 1000 };

/** Reads `VN30:2025-08-04`. */
export function namedListOf(text: string): NamedList {
  const [, index = '', date = ''] = /^(.+).(.{10})$/.exec(text) ?? [];
  return { index: index.toUpperCase(), date };
}

function choicesOf({ manifest }: Inputs, options: ReadingOptions, list?: NamedList): Choices {
  const { dateOrder, decimalMark, priceUnit, column, adjustedCloses } = options;
  const units = priceUnit && { close: VND_PER_UNIT[priceUnit] };
  return {
    ...manifest?.choices,
    fallback: { dateOrder, decimalMark, units, ...list },
    columns: column,
    adjustedCloses,
  };
}

const hasOnlyTickers = ({ columns }: Sheet): boolean =>
  columns.every(({ field }) => !field || field === 'ticker' || field === 'name');

const isBasket = ({ extracts }: Sheet): boolean => extracts.some(({ table }) => table === 'baskets');

/** Where no sheet is a published list, `basket` names the only one of bare tickers, or else the only list. */
async function withPlainList(inputs: Inputs, choices: Choices, sheets: Sheet[], basket: NamedList): Promise<Reading> {
  const lists = sheets.filter(({ list, leftOut }) => list && !leftOut);
  if (lists.some(isBasket)) return { sheets, warnings: [] };
  const candidates = [lists.filter(hasOnlyTickers), lists.filter(({ incidental }) => !incidental), lists];
  const plain = candidates.find(({ length }) => length === 1)?.[0];
  if (!plain) return { sheets, warnings: [warning(note('input.whichList', { files: lists.map(({ name }) => name) }))] };

  const files = inputs.files.filter(({ name }) => name === plain.file);
  const readAgain = await readFiles(files, { ...choices, sheets: { [plain.name]: basket } });
  const named = required(
    readAgain.find(({ name }) => name === plain.name),
    plain.name,
  );
  return {
    sheets: sheets.map((sheet) => (sheet === plain ? named : sheet)),
    warnings: [info(note('input.listNamed', { file: plain.name, ...basket }), { index: basket.index })],
  };
}

export async function readInputs(inputs: Inputs, options: ReadingOptions, job: Job): Promise<Reading> {
  const basket = options.basket === undefined ? undefined : namedListOf(options.basket);
  const choices = choicesOf(inputs, options, basket ?? options.list);
  const onProgress = ({ file, done }: LoadProgress): void => job.report({ done, what: note('data.reading', { file }) });
  const sheets = await readFiles(inputs.files, choices, onProgress);
  if (!basket || sheets.some((sheet) => needsAttention(sheet, choices))) return { sheets, warnings: [] };
  return withPlainList(inputs, choices, sheets, basket);
}
