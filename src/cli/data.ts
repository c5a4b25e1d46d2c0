import { assemble } from '../import/assemble';
import type { Choices, DateOrder, DecimalMark } from '../import/input/choices';
import type { InputFile } from '../import/input/grid';
import { needsAttention, readFiles, type LoadProgress } from '../import/load';
import type { Question, Sheet } from '../import/rows/sheet';
import { marketAsOf } from '../market/as-of';
import type { Finding, Remedy } from '../market/schema/finding';
import type { Market } from '../market/market';
import { note, Refusal, type Note } from '../text/note';
import { withManualEntries } from '../workspace/manual-entries';
import type { ManualEntry } from '../workspace/manual-entry';
import type { Inputs } from './inputs';
import { showProgress, warn } from './terminal';

export interface DataOptions {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  priceUnit?: 'vnd' | 'thousand';
  basket?: { index: string; date: string };
  /** The index and day of a published list of constituents, where the call has them for another purpose. */
  list?: { index: string; date: string };
  column?: Record<string, string>;
  adjustedCloses?: boolean;
  asOf?: string;
}

const MOST_FAULTS = 20;

/** There is nobody to ask, so each question names the flag that answers it. */
function withAnswer({ about, field, what }: Question): Note {
  const isPrice = about === 'unit' && (field === 'close' || field === 'price');
  return note('cli.ask', { what, how: note(`cli.answer.${isPrice ? 'priceUnit' : about}`) });
}

/** A finding, with the flag that applies its remedy. */
export function withRemedy({ what, remedy }: { what: Note; remedy?: Remedy }): Note {
  if (!remedy) return what;
  const { label: column, field, adjusts } = remedy;
  return note('cli.ask', {
    what,
    how: adjusts ? note('remedy.flag.adjusted') : note('remedy.flag.column', { column, field }),
  });
}

export function problemsOf({ name, failures, remedy, questions, faults, receipt }: Sheet): Note[] {
  if (failures.length + questions.length > 0)
    return [...failures.map((what) => withRemedy({ what, remedy })), ...questions.map(withAnswer)];
  const count = receipt!.bad - MOST_FAULTS;
  const more = count > 0 ? [note('input.moreBadRows', { file: name, count })] : [];
  return [...faults.slice(0, MOST_FAULTS).flatMap(({ detail }) => detail ?? []), ...more];
}

/** The sheet that `--basket` names where none is a published list: the only list, or the only one of bare tickers. */
function plainListAmong(sheets: readonly Sheet[]): Sheet | undefined {
  const lists = sheets.filter(({ list, leftOut }) => list && !leftOut);
  if (lists.some(({ extracts }) => extracts.some(({ table }) => table === 'baskets'))) return undefined;
  const bare = lists.filter(({ columns }) =>
    columns.every(({ field }) => !field || field === 'ticker' || field === 'name'),
  );
  const only = [bare, lists.filter(({ incidental }) => !incidental), lists].find(({ length }) => length === 1)?.[0];
  if (!only) warn([note('input.whichList', { files: lists.map(({ name }) => name) })]);
  return only;
}

export interface Data {
  market: Market;
  sheets: Sheet[];
  files: InputFile[];
  findings: Finding[];
  manualEntries: ManualEntry[];
}

/** Every sheet as far as it is understood, and those of them that hold up the load. */
export async function readSheets(
  { files, manifest }: Inputs,
  { dateOrder, decimalMark, priceUnit, basket, list, column, adjustedCloses }: DataOptions,
): Promise<{ sheets: Sheet[]; waiting: Sheet[] }> {
  const choices: Choices = {
    ...manifest?.choices,
    fallback: {
      dateOrder,
      decimalMark,
      units: priceUnit && { close: priceUnit === 'vnd' ? 1 : 1000 },
      ...(basket ?? list),
    },
    columns: column,
    adjustedCloses,
  };
  const onProgress = ({ file, done }: LoadProgress): void => showProgress(note('cli.reading', { file, done }));
  let sheets = await readFiles(files, choices, onProgress).finally(() => showProgress());
  const waiting = sheets.filter((sheet) => needsAttention(sheet, choices));
  const plain = basket && waiting.length === 0 && plainListAmong(sheets);
  if (plain) {
    const again = await readFiles(
      files.filter(({ name }) => name === plain.file),
      { ...choices, sheets: { [plain.name]: basket } },
    );
    sheets = sheets.map((sheet) => (sheet === plain ? again.find(({ name }) => name === plain.name)! : sheet));
    warn([note('input.listNamed', { file: plain.name, ...basket })]);
  }
  return { sheets, waiting };
}

/** Adds the sheets up, with a workspace's own choices and entries. */
export function assembled(sheets: Sheet[], { files, manifest }: Inputs, { asOf }: DataOptions): Data {
  const { choices = {}, manualEntries = [] } = manifest ?? {};
  const { conflicts, ...read } = assemble(sheets, choices.conflicts, choices.sheets);
  if (conflicts.length > 0 && !choices.conflicts)
    throw new Refusal(...conflicts.slice(0, MOST_FAULTS).flatMap(({ detail }) => detail ?? []));
  const { market, findings } = withManualEntries(read, manualEntries);
  return {
    market: asOf ? marketAsOf(market, asOf) : market,
    sheets,
    files,
    findings,
    manualEntries,
  };
}

/** Loads the files, or refuses them all and names every fault. */
export async function load(inputs: Inputs, options: DataOptions): Promise<Data> {
  const { sheets, waiting } = await readSheets(inputs, options);
  if (waiting.length > 0) throw new Refusal(...waiting.flatMap(problemsOf));
  const data = assembled(sheets, inputs, options);
  const count = data.manualEntries.length;
  warn([...(count > 0 ? [note('manual.inWorkspace', { count })] : []), ...data.findings.map(withRemedy)]);
  return data;
}
