import { writeFile } from 'node:fs/promises';
import { note, Refusal } from '../../text/note';

export async function save(path: string, blob: Blob): Promise<void> {
  try {
    await writeFile(path, new Uint8Array(await blob.arrayBuffer()));
  } catch (error) {
    throw new Refusal(note('cli.cannotWrite', { path, code: (error as NodeJS.ErrnoException).code ?? '' }));
  }
}
