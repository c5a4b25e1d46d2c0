import { get, promisifyRequest } from 'idb-keyval';
import { parsedCopyOf, sheetsOfCopy, type ParsedCopy } from '../import/parsed-copy';
import type { Reading } from '../workbench/loading/file-cache';
import { FILE, inStore, PARSED } from './store';

type Stored = ParsedCopy & { build: string; choices: string };

const BUILD = import.meta.env.BUILD as string;

/** Nothing, if there is no sound copy from this very build. The file is then read again. */
export async function recallReading(id: string): Promise<Reading | undefined> {
  try {
    const stored = await get<Stored>(PARSED + id, inStore);
    return stored?.build === BUILD ? { sheets: await sheetsOfCopy(stored), choices: stored.choices } : undefined;
  } catch {
    return undefined;
  }
}

/** A copy is only written while its file is stored, so none outlives an erasure. */
export function storeReading(id: string, { sheets, choices }: Reading): Promise<unknown> {
  const stored: Stored = { ...parsedCopyOf(sheets), build: BUILD, choices };
  return inStore('readwrite', async (records) => {
    if (await promisifyRequest(records.count(FILE + id))) records.put(stored, PARSED + id);
    return promisifyRequest(records.transaction);
  });
}
