import { openAsBlob } from 'node:fs';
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

/** The files that the paths name, or that lie in the folders that they name. */
export async function filesAt(paths: readonly string[]): Promise<InputFile[]> {
  const files = new Map<string, InputFile>();
  for (const given of paths) {
    try {
      for (const name of await namesUnder(given))
        files.set(path.resolve(name), { name, blob: await openAsBlob(name), incidental: name !== given });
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
