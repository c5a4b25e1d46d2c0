import { sumOf } from '../market/collections';
import { note, Refusal, type Note } from '../messages/note';
import { delimitedRows } from './delimited';
import { extractFrom, type Extract } from './extract';
import type { Grid, InputFile } from './grid';
import { workbookGrids } from './workbook';

export interface LoadProgress {
  file: string;
  /** The share of all the bytes that has been read. */
  done: number;
}

const ZIP = 0x504b;
const COMPOUND_FILE = 0xd0cf;

async function gridsOf(file: InputFile, onBytes: (count: number) => void): Promise<Grid[]> {
  const [first = 0, second = 0] = new Uint8Array(await file.blob.slice(0, 2).arrayBuffer());
  if (![ZIP, COMPOUND_FILE].includes((first << 8) | second))
    return [{ name: file.name, title: file.name, batches: () => delimitedRows(file, onBytes) }];
  const grids = await workbookGrids(file);
  onBytes(file.blob.size);
  return grids;
}

async function extractsOf(file: InputFile, onBytes: (count: number) => void): Promise<Extract[]> {
  const extracts: Extract[] = [];
  const strangers: Note[] = [];
  for (const grid of await gridsOf(file, onBytes)) {
    try {
      const extract = await extractFrom(grid, file.name);
      if (extract) extracts.push(extract);
    } catch (error) {
      if (!(error instanceof Refusal) || error.problems[0]?.code !== 'input.unknownTable') throw error;
      strangers.push(...error.problems);
    }
  }
  if (!extracts[0])
    throw new Refusal(...(strangers.length > 0 ? strangers : [note('input.empty', { file: file.name })]));
  // A workbook may hold notes beside its tables.
  extracts[0].warnings.push(...strangers.map((what) => note('input.sheetSkipped', { what })));
  return extracts;
}

/** Reads files as clean tables. It refuses them all if any has a fault, and names every fault that it finds. */
export async function readFiles(
  files: readonly InputFile[],
  onProgress?: (progress: LoadProgress) => void,
): Promise<Extract[]> {
  const total = sumOf(files, (file) => file.blob.size);
  const extracts: Extract[] = [];
  const problems: Note[] = [];
  let read = 0;
  for (const file of files) {
    const report = (count: number): void => onProgress?.({ file: file.name, done: (read += count) / (total || 1) });
    report(0);
    try {
      extracts.push(...(await extractsOf(file, report)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(...error.problems);
    }
  }
  for (const { name, problems: own, badRows } of extracts) {
    problems.push(...own);
    if (badRows > own.length) problems.push(note('input.moreBadRows', { file: name, count: badRows - own.length }));
  }
  if (problems.length > 0) throw new Refusal(...problems);
  return extracts;
}
