import { required } from '../../market/basics/collections';
import { note, Refusal } from '../../text/note';
import { decodeWhole } from './text';

export interface Entry {
  name: string;
  /** Unpacked, as the archive's own list gives it. */
  size: number;
}

export interface Archive {
  entries: Entry[];
  /** The wanted entries, each checked against its CRC-32. */
  unpack: (wanted: (name: string) => boolean) => [name: string, content: Uint8Array<ArrayBuffer>][];
}

const SIGNATURES = { end: 0x06054b50, end64: 0x07064b50, entry: 0x02014b50 };
const UNICODE_PATH = 0x7075;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** What fflate does not pass on from the central directory (APPNOTE 4.3.12), in the directory's order. */
function directoryOf(bytes: Uint8Array): { name: string; crc: number; encrypted: boolean }[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== SIGNATURES.end) end--;
  const listed = [];
  let at = end >= 20 && long(end - 20) === SIGNATURES.end64 ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === SIGNATURES.entry) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    // Many archivers write UTF-8 or a code page without saying which, and some add the true name as an extra field.
    let name = bytes.subarray(at + 46, extras);
    for (let extra = extras; extra + 4 <= comment; extra += 4 + short(extra + 2))
      if (short(extra) === UNICODE_PATH) name = bytes.subarray(extra + 9, extra + 4 + short(extra + 2));
    listed.push({ name: decodeWhole(name).normalize(), crc: long(at + 16), encrypted: (short(at + 8) & 1) === 1 });
    at = comment + short(at + 32);
  }
  return listed;
}

export async function openArchive(file: string, bytes: Uint8Array): Promise<Archive> {
  const { unzipSync } = await import('fflate');
  const damaged = new Refusal(note('input.damaged', { file }));
  const orDamaged = <Result>(attempt: () => Result): Result => {
    try {
      return attempt();
    } catch {
      throw damaged;
    }
  };
  const directory = orDamaged(() => directoryOf(bytes));
  if (bytes[6]! & 1 || directory.some(({ encrypted }) => encrypted))
    throw new Refusal(note('input.protected', { file }));
  const stored: { name: string; originalSize: number }[] = [];
  orDamaged(() => unzipSync(bytes, { filter: (entry) => stored.push(entry) < 0 }));
  if (stored.length !== directory.length) throw damaged;
  const entries = directory.map((entry, at) => {
    const { name: key, originalSize: size } = required(stored[at], 'an entry of the archive');
    return { ...entry, key, size };
  });

  return {
    entries,
    unpack: (wanted) => {
      const chosen = entries.filter(({ name }) => wanted(name));
      const keys = new Set(chosen.map(({ key }) => key));
      const contents = orDamaged(() => unzipSync(bytes, { filter: ({ name }) => keys.has(name) }));
      return chosen.map(({ name, key, crc }) => {
        const content = required(contents[key], 'an unpacked entry');
        if (crc32(content) !== crc) throw new Refusal(note('input.checksum', { file, entry: name }));
        return [name, content];
      });
    },
  };
}
