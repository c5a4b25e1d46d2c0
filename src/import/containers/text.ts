import { note, Refusal } from '../../text/note';
import type { InputFile } from '../input/grid';
import type { Piece } from '../input/piece';

const CHUNK_BYTES = 1 << 16;

/** Text without a byte-order mark is UTF-16 if every other byte is zero. */
export function unicodeOf(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const start = head.subarray(0, 200);
  const zeros = (parity: number): number =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length / start.length;
  if (zeros(1) > 0.3 && zeros(0) < 0.05) return 'utf-16le';
  return zeros(0) > 0.3 && zeros(1) < 0.05 ? 'utf-16be' : 'utf-8';
}

/** Only Vietnamese text has đ, ơ or ư, or a tone mark after a vowel, where Windows-1252 has other letters. */
function codePageOf(bytes: Uint8Array): 'windows-1258' | 'windows-1252' {
  const vietnamese = /[đĐưƯơƠ]|[aăâeêioôuy][\u0300-\u0323]/i.test(new TextDecoder('windows-1258').decode(bytes));
  return vietnamese ? 'windows-1258' : 'windows-1252';
}

/** Text that is short enough to decode at once, in whichever encoding it has. */
export function decodeWhole(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(codePageOf(bytes)).decode(bytes);
  }
}

/** UTF-8 with a stray byte or two, which no code page would read rightly. */
function mostlyUtf8(bytes: Uint8Array): boolean {
  const letters = new TextDecoder().decode(bytes).replace(/\p{ASCII}/gu, '');
  return letters.replaceAll('\uFFFD', '').length > letters.length / 2;
}

/** A file's text in pieces. It is decoded before it is parsed, so that a letter cut in two at a border is put together again. */
export async function* textOf({ name, blob }: InputFile, onCodePage: (name: string) => void): AsyncGenerator<Piece> {
  let decoder: TextDecoder | undefined;
  let plainSoFar = true;
  let read = 0;
  const reader = blob.stream().getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      for (let start = 0; start < next.value.length; start += CHUNK_BYTES) {
        const bytes = next.value.subarray(start, start + CHUNK_BYTES);
        decoder ??= new TextDecoder(unicodeOf(bytes), { fatal: true });
        // UTF-8 that ends on an ASCII byte leaves no letter half read, and is decoded far faster as a whole.
        const whole = decoder.encoding === 'utf-8' && bytes.at(-1)! < 0x80;
        const stream = (read += bytes.length) < blob.size && !whole;
        let text: string;
        try {
          text = decoder.decode(bytes, { stream });
        } catch {
          // A code page agrees with UTF-8 for as long as the text is plain ASCII.
          if (!plainSoFar || decoder.encoding !== 'utf-8' || mostlyUtf8(bytes))
            throw new Refusal(note('input.brokenText', { file: name }));
          decoder = new TextDecoder(codePageOf(bytes));
          onCodePage(decoder.encoding);
          text = decoder.decode(bytes);
        }
        plainSoFar &&= text.length === bytes.length;
        yield { text, bytes, done: read / blob.size };
      }
    }
  } finally {
    await reader.cancel();
  }
}
