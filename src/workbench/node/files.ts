import { closeSync, openAsBlob, openSync, readSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { looksLikeData } from '../../import/containers/names';
import type { InputFile } from '../../import/input/grid';
import { note, Refusal } from '../../text/note';

async function namesUnder(given: string): Promise<string[]> {
  if (!(await stat(given)).isDirectory()) return [given];
  const entries = await readdir(given, { recursive: true });
  const names = entries.filter(looksLikeData);
  if (names.length === 0) throw new Refusal(note('cli.noFiles', { path: given }));
  return names.sort().map((name) => path.join(given, name));
}

const PIECE_BYTES = 1 << 16;

/** The buffer of a stream that has ended. */
let spare: Uint8Array | undefined;

/** The stream of Node's `Blob` is several times slower. This one reuses its buffer: a piece lasts until the next read. */
function streamOf(name: string): ReadableStream<Uint8Array> {
  const [file, buffer] = [openSync(name, 'r'), spare ?? new Uint8Array(PIECE_BYTES)];
  spare = undefined;
  const end = (): void => {
    closeSync(file);
    spare = buffer;
  };
  const pull = (stream: ReadableStreamDefaultController<Uint8Array>): void => {
    const length = readSync(file, buffer);
    if (length > 0) return stream.enqueue(buffer.subarray(0, length));
    end();
    stream.close();
  };
  return new ReadableStream({ pull, cancel: end }, { highWaterMark: 0 });
}

/** Nothing if the file cannot be read, which its blob will then report. */
function headOf(name: string, length: number): Uint8Array | undefined {
  let file: number | undefined;
  try {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, readSync((file = openSync(name, 'r')), bytes, 0, length, 0));
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

const blobAt = async (name: string): Promise<Blob> =>
  Object.assign(await openAsBlob(name), { stream: () => streamOf(name) });

/** The files that the paths name, or that lie in the folders that they name. */
export async function filesAt(paths: readonly string[]): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const given of paths) {
    try {
      for (const name of await namesUnder(given))
        files.set(path.resolve(name), {
          name,
          blob: await blobAt(name),
          head: (length) => headOf(name, length),
          incidental: name !== given,
        });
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
