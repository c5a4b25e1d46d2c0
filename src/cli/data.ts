import { assemble } from '../import/assemble';
import type { Choices, DateOrder, DecimalMark } from '../import/choices';
import type { InputFile } from '../import/grid';
import { needsAttention, readFiles, type LoadProgress } from '../import/load';
import type { Question, Sheet } from '../import/reading/sheet';
import type { Market } from '../market/market';
import { note, Refusal, type Note } from '../text/note';
import { filesAt } from './files';
import { showProgress, warn } from './terminal';

export interface DataOptions {
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;
  priceUnit?: 'vnd' | 'thousand';
  basket?: { index: string; date: string };
}

const MOST_FAULTS = 20;

/** There is nobody to ask, so each question names the flag that answers it. */
function withAnswer({ about, field, what }: Question): Note {
  const isPrice = about === 'unit' && (field === 'close' || field === 'price');
  return note('cli.ask', { what, how: note(`cli.answer.${isPrice ? 'priceUnit' : about}`) });
}

function problemsOf({ name, failures, questions, faults, badRows }: Sheet): Note[] {
  if (failures.length + questions.length > 0) return [...failures, ...questions.map(withAnswer)];
  const more = badRows > MOST_FAULTS ? [note('input.moreBadRows', { file: name, count: badRows - MOST_FAULTS })] : [];
  return [...faults.slice(0, MOST_FAULTS).flatMap(({ detail }) => detail ?? []), ...more];
}

/** Loads the files, or refuses them all and names every fault. */
export async function load(
  paths: readonly string[],
  { dateOrder, decimalMark, priceUnit, basket }: DataOptions,
): Promise<{ market: Market; sheets: Sheet[]; files: InputFile[]; findings: Note[] }> {
  const choices: Choices = {
    fallback: { dateOrder, decimalMark, units: priceUnit && { close: priceUnit === 'vnd' ? 1 : 1000 }, ...basket },
  };
  const onProgress = ({ file, done }: LoadProgress): void => showProgress(note('cli.reading', { file, done }));
  const files = await filesAt(paths);
  const sheets = await readFiles(files, choices, onProgress).finally(() => showProgress());
  const problems = sheets.filter((sheet) => needsAttention(sheet, choices)).flatMap(problemsOf);
  if (problems.length > 0) throw new Refusal(...problems);
  const { market, findings, conflicts } = assemble(sheets);
  if (conflicts.length > 0) throw new Refusal(...conflicts.slice(0, MOST_FAULTS).flatMap(({ detail }) => detail ?? []));
  const remarks = findings.map(({ what }) => what);
  warn(remarks);
  return { market, sheets, files, findings: remarks };
}
