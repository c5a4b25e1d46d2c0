import type { Choices } from '../../import/input/choices';
import type { InputFile } from '../../import/input/grid';
import { readFile, readFiles } from '../../import/load';
import type { Sheet } from '../../import/rows/sheet';
import { sumOf } from '../../market/basics/collections';
import { note } from '../../text/note';
import type { Job } from '../core/job';

/** An `id` tells a file from an earlier one of the same name. */
export type PageFile = InputFile & { id: string };

/** A file's sheets, and the user's choices that they were read under. */
export interface Reading {
  sheets: Sheet[];
  choices: string;
}

/** Where readings are kept from one visit to the next. */
export interface ParsedCopies {
  recall(id: string): Promise<Reading | undefined>;
  store(id: string, reading: Reading): Promise<unknown>;
}

/** Less is read again as fast as a copy of it is found. */
const COPIED_FROM_BYTES = 2e6;

const isLarge = (files: readonly InputFile[]): boolean => sumOf(files, ({ blob }) => blob.size) >= COPIED_FROM_BYTES;

const choicesFor = (sheets: readonly Sheet[], choices: Choices): string =>
  JSON.stringify(sheets.map(({ signature, name }) => [choices.corrections?.[signature], choices.sheets?.[name]]));

/** The files that have been read, so that a correction to one does not mean reading them all again. */
export class FileCache {
  private readings = new Map<string, Reading & { file: InputFile; isCopied?: boolean }>();

  constructor(private readonly copies: ParsedCopies) {}

  /** Takes up the parsed copies of files that come from the store, at the start of a visit. */
  async recall(files: readonly PageFile[]): Promise<void> {
    if (this.readings.size > 0 || !isLarge(files)) return;
    const recallOne = async (file: PageFile): Promise<void> => {
      const reading = await this.copies.recall(file.id);
      if (reading) this.readings.set(file.id, { ...reading, file, isCopied: true });
    };
    await Promise.all(files.map(recallOne));
  }

  sheetsOf(files: readonly PageFile[], choices: Choices, job: Job): Promise<Sheet[]> {
    return readFiles(
      files,
      choices,
      ({ file, done }) => job.report({ done, what: note('data.reading', { file }) }),
      async (file, _, onProgress) => {
        const { id } = file as PageFile;
        const known = this.readings.get(id);
        if (known && known.choices === choicesFor(known.sheets, choices)) return known.sheets;
        const sheets = await readFile(file, choices, onProgress);
        this.readings.set(id, { file, sheets, choices: choicesFor(sheets, choices) });
        return sheets;
      },
    );
  }

  /** Keeps a parsed copy of each file beside the stored one. A store that refuses only costs time at the next start. */
  async storeCopies(): Promise<void> {
    if (!isLarge([...this.readings.values()].map(({ file }) => file))) return;
    for (const [id, reading] of this.readings) {
      if (reading.isCopied || reading.sheets.some(({ failures }) => failures.length > 0)) continue;
      reading.isCopied = true;
      await this.copies.store(id, reading).catch(() => undefined);
    }
  }

  keepOnly(files: readonly PageFile[]): void {
    this.readings = new Map([...this.readings].filter(([id]) => files.some((file) => file.id === id)));
  }

  /** The file read last that has a sheet of this name. It may belong to a load that is held up. */
  find(name: string): { file: InputFile; sheet: Sheet } | undefined {
    for (const { file, sheets } of [...this.readings.values()].reverse()) {
      const sheet = sheets.find((candidate) => candidate.name === name);
      if (sheet) return { file, sheet };
    }
    return undefined;
  }
}
