import { get, promisifyRequest } from 'idb-keyval';
import { parsedCopyOf, sheetsOfCopy, type ParsedCopy } from '../import/parsed-copy';
import type { Sheet } from '../import/rows/sheet';
import { FILE, inStore, PARSED } from './store';

/** A file's sheets, and the user's choices that they were read under. */
export interface Reading {
  sheets: Sheet[];
  under: string;
}

type Stored = ParsedCopy & { build: string; under: string };

const BUILD = import.meta.env.BUILD as string;

/** Nothing, if there is no sound copy from this very build. The file is then read again. */
export async function recallReading(id: string): Promise<Reading | undefined> {
  try {
    const stored = await get<Stored>(PARSED + id, inStore);
    return stored?.build === BUILD ? { sheets: await sheetsOfCopy(stored), under: stored.under } : undefined;
  } catch {
    return undefined;
  }
}

/** A copy is only written while its file is stored, so none outlives an erasure. */
export function storeReading(id: string, { sheets, under }: Reading): Promise<unknown> {
  const stored: Stored = { ...parsedCopyOf(sheets), build: BUILD, under };
  return inStore('readwrite', async (records) => {
    if (await promisifyRequest(records.count(FILE + id))) records.put(stored, PARSED + id);
    return promisifyRequest(records.transaction);
  });
}
