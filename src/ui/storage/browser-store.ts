import { promisifyRequest } from 'idb-keyval';
import type { Manifest } from '../../workbench/page/types';
import { FILE, inStore, MANIFEST, PARSED, STAMP } from '../../worker/store';

export interface Stored {
  manifest: unknown;
  /** Differs after every write. */
  stamp: string | undefined;
  blobs: Map<string, Blob>;
}

export async function readStore(): Promise<Stored> {
  return inStore('readonly', async (records) => {
    // The parsed copies sort between the manifest and the stamp, and are not for the page.
    const pageKeys = IDBKeyRange.upperBound(MANIFEST);
    const [keys, values, stamp] = await Promise.all([
      promisifyRequest(records.getAllKeys(pageKeys)),
      promisifyRequest<unknown[]>(records.getAll(pageKeys)),
      promisifyRequest<string | undefined>(records.get(STAMP)),
    ]);
    const all = new Map(keys.map((key, position) => [key as string, values[position]]));
    const files = [...all].filter(([key]) => key.startsWith(FILE));
    return {
      manifest: all.get(MANIFEST),
      stamp,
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
        for (const kind of [FILE, PARSED])
          if (key.startsWith(kind) && !blobs.has(key.slice(kind.length))) records.delete(key);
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

/** Makes room for the work itself. */
export function dropParsedCopies(): Promise<unknown> {
  const copies = IDBKeyRange.bound(PARSED, `${PARSED}\uffff`);
  return inStore('readwrite', (records) => {
    records.delete(copies);
    return promisifyRequest(records.transaction);
  });
}

export function eraseStore(): Promise<unknown> {
  return inStore('readwrite', (records) => {
    records.clear();
    return promisifyRequest(records.transaction);
  });
}
