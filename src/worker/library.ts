import type { Choices } from '../import/input/choices';
import { gridsOf } from '../import/containers/open';
import { rowsOf, type Cell, type InputFile } from '../import/input/grid';
import { readFile, readFiles } from '../import/load';
import { originsOf } from '../import/origins';
import type { Sheet } from '../import/rows/sheet';
import { sumOf } from '../market/basics/collections';
import type { Spot } from '../market/schema/finding';
import type { Market } from '../market/market';
import { note, Refusal } from '../text/note';
import type { ManualEntry } from '../workspace/manual-entry';
import type { Job } from './job';
import { recallReading, storeReading, type Reading } from './parsed-store';

/** The user's files, untouched, and what the user has said about reading them. No files means the sample. */
export interface DataSet {
  /** An `id` tells a file from an earlier one of the same name. */
  files: (InputFile & { id: string })[];
  choices: Choices;
  manualEntries: ManualEntry[];
  /** The files are those in the browser's store, which may have parsed copies of them. */
  stored?: boolean;
}

export interface SourceRows {
  name: string;
  labels: string[];
  rows: { row: number; cells: Cell[] }[];
  row: number;
}

const ROWS_AROUND = 3;

/** Less is read again as fast as a copy of it is found. */
const COPIED_FROM_BYTES = 2e6;

const isLarge = (files: readonly InputFile[]): boolean => sumOf(files, ({ blob }) => blob.size) >= COPIED_FROM_BYTES;

const choicesFor = (sheets: readonly Sheet[], { corrections, sheets: own }: Choices): string =>
  JSON.stringify(sheets.map(({ signature, name }) => [corrections?.[signature], own?.[name]]));

/** The files that have been read, so that a correction to one does not mean reading them all again. */
export class Library {
  private read = new Map<string, Reading & { file: InputFile; stored?: boolean }>();

  async sheetsOf({ files, choices, stored }: DataSet, job: Job): Promise<Sheet[]> {
    if (stored && this.read.size === 0 && isLarge(files)) await Promise.all(files.map((file) => this.recall(file)));
    const ids = new Map<InputFile, string>(files.map((file) => [file, file.id]));
    return readFiles(
      files,
      choices,
      ({ file, done }) => job.report({ done, what: note('data.reading', { file }) }),
      async (file, _, onProgress) => {
        const known = this.read.get(ids.get(file)!);
        if (known && known.under === choicesFor(known.sheets, choices)) return known.sheets;
        const sheets = await readFile(file, choices, onProgress);
        this.read.set(ids.get(file)!, { file, sheets, under: choicesFor(sheets, choices) });
        return sheets;
      },
    );
  }

  private async recall(file: DataSet['files'][number]): Promise<void> {
    const reading = await recallReading(file.id);
    if (reading) this.read.set(file.id, { ...reading, file, stored: true });
  }

  /** Keeps a parsed copy of each file beside the stored one. A store that refuses only costs time at the next start. */
  async storeCopies(): Promise<void> {
    if (!isLarge([...this.read.values()].map(({ file }) => file))) return;
    for (const [id, entry] of this.read) {
      if (entry.stored || entry.sheets.some(({ failures }) => failures.length > 0)) continue;
      entry.stored = true;
      await storeReading(id, entry).catch(() => undefined);
    }
  }

  keepOnly({ files }: DataSet): void {
    this.read = new Map([...this.read].filter(([id]) => files.some((file) => file.id === id)));
  }

  /** The rows around a spot, as the file has them. */
  async rowsAt(spot: Spot, loaded: { market: Market; sheets: readonly Sheet[] }): Promise<SourceRows> {
    const [origin] = originsOf([spot], loaded.market, loaded.sheets);
    const entry = [...this.read.values()].findLast(({ sheets }) => sheets.some(({ name }) => name === origin?.file));
    if (!origin || !entry) throw new Refusal(note('sheet.noSource'));
    const { file: name, row } = origin;
    const sheet = entry.sheets.find((candidate) => candidate.name === name)!;
    const grid = (await gridsOf(entry.file)).find((candidate) => candidate.name === name)!;
    const first = Math.max(Math.min(sheet.firstRow, row), row - ROWS_AROUND);
    const rows = await rowsOf(grid, first - 1, row + ROWS_AROUND);
    return {
      name,
      row,
      labels: sheet.columns.map(({ label }) => label),
      rows: rows.map((cells, at) => ({ row: first + at, cells })),
    };
  }
}
