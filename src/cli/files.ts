import { closeSync, openAsBlob, openSync, readSync } from 'node:fs';
import { readdir, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { looksLikeData } from '../import/containers/names';
import type { InputFile } from '../import/grid';
import { note, Refusal } from '../text/note';

async function namesUnder(given: string): Promise<string[]> {
  if (!(await stat(given)).isDirectory()) return [given];
  const entries = await readdir(given, { recursive: true });
  const names = entries.filter(looksLikeData);
  if (names.length === 0) throw new Refusal(note('cli.noFiles', { path: given }));
  return names.sort().map((name) => path.join(given, name));
}

const PIECE_BYTES = 1 << 16;

/** The stream of Node's `Blob` is several times slower. This one reuses its buffer: a piece lasts until the next read. */
function streamOf(name: string): ReadableStream<Uint8Array> {
  const [file, buffer] = [openSync(name, 'r'), new Uint8Array(PIECE_BYTES)];
  const pull = (stream: ReadableStreamDefaultController<Uint8Array>): void => {
    const length = readSync(file, buffer);
    if (length > 0) return stream.enqueue(buffer.subarray(0, length));
    closeSync(file);
    stream.close();
  };
  return new ReadableStream({ pull, cancel: () => closeSync(file) }, { highWaterMark: 0 });
}

const blobAt = async (name: string): Promise<Blob> =>
  Object.assign(await openAsBlob(name), { stream: () => streamOf(name) });

/** The files that the paths name, or that lie in the folders that they name. */
export async function filesAt(paths: readonly string[]): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const given of paths) {
    try {
      for (const name of await namesUnder(given))
        files.set(path.resolve(name), { name, blob: await blobAt(name), incidental: name !== given });
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Refusal(
        code === 'ENOENT'
          ? note('cli.notFound', { path: given })
          : note('cli.unreadable', { path: given, cause: code ?? message }),
      );
    }
  }
  return [...files.values()];
}

export async function save(path: string, blob: Blob): Promise<void> {
  try {
    await writeFile(path, new Uint8Array(await blob.arrayBuffer()));
  } catch (error) {
    throw new Refusal(note('cli.cannotWrite', { path, code: (error as NodeJS.ErrnoException).code ?? '' }));
  }
}
