import { note, Refusal } from '../../text/note';
import type { InputFile } from '../../workbench/page/types';
import { LIMITS } from '../../workbench/page/vocabulary';

const PIECE_BYTES = 1 << 23;

/** A chosen file is only a pointer to the disk, which breaks once the file is edited or moved. This keeps its bytes. */
export async function copyOf(file: InputFile, signal: AbortSignal): Promise<InputFile> {
  const { name, blob } = file;
  // One over the limit is refused unread.
  if (blob.size > LIMITS.textBytes) return file;
  const pieces: Blob[] = [];
  for (let start = 0; start < blob.size; start += PIECE_BYTES) {
    signal.throwIfAborted();
    const bytes = await blob
      .slice(start, start + PIECE_BYTES)
      .arrayBuffer()
      .catch(() => Promise.reject(new Refusal(note('input.gone', { file: name }))));
    pieces.push(new Blob([bytes]));
  }
  return { ...file, blob: new Blob(pieces) };
}
