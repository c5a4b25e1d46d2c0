import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import type { Manifest } from '../../worker/types';

/** The records in IndexedDB. Their keys are part of the workspace format: see docs/what-if.md. */
const MANIFEST = 'manifest';
const STAMP = 'stamp';
const FILE = 'file:';

let store: UseStore | undefined;
const inStore: UseStore = (mode, work) => (store ??= createStore('index-workbench', 'workspace'))(mode, work);

export interface Stored {
  manifest: unknown;
  /** Differs after every write. */
  stamp: string | undefined;
  blobs: Map<string, Blob>;
}

export async function readStore(): Promise<Stored> {
  return inStore('readonly', async (records) => {
    const [keys, values] = await Promise.all([
      promisifyRequest(records.getAllKeys()),
      promisifyRequest<unknown[]>(records.getAll()),
    ]);
    const all = new Map(keys.map((key, at) => [key as string, values[at]]));
    const files = [...all].filter(([key]) => key.startsWith(FILE));
    return {
      manifest: all.get(MANIFEST),
      stamp: all.get(STAMP) as string | undefined,
      blobs: new Map(files.map(([key, blob]) => [key.slice(FILE.length), blob as Blob])),
    };
  });
}

/** Writes all or nothing. It is nothing, and `false`, if another tab has written since the `expected` stamp. */
export function writeStore(
  manifest: Manifest,
  blobs: ReadonlyMap<string, Blob>,
  expected: string | undefined,
  stamp: string,
): Promise<boolean> {
  return inStore('readwrite', async (records) => {
    const [found, keys] = await Promise.all([
      promisifyRequest<unknown>(records.get(STAMP)),
      promisifyRequest(records.getAllKeys()),
    ]);
    if (found !== expected) return false;
    try {
      for (const [id, blob] of blobs) if (!keys.includes(FILE + id)) records.put(blob, FILE + id);
      for (const key of keys as string[])
        if (key.startsWith(FILE) && !blobs.has(key.slice(FILE.length))) records.delete(key);
      records.put(manifest, MANIFEST);
      records.put(stamp, STAMP);
    } catch (error) {
      records.transaction.abort();
      throw error;
    }
    await promisifyRequest(records.transaction);
    return true;
  });
}

export function eraseStore(): Promise<unknown> {
  return inStore('readwrite', (records) => promisifyRequest(records.clear().transaction!));
}
