import Papa from 'papaparse';
import { note, Refusal } from '../messages/note';
import type { Cell, InputFile } from './grid';

const CHUNK_BYTES = 1 << 18;

function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  return head[0] === 0xfe && head[1] === 0xff ? 'utf-16be' : 'utf-8';
}

/** Decodes before parsing, so that a letter cut in two at a chunk's border is put together again. */
async function* textOf({ name, blob }: InputFile, onBytes: (count: number) => void): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    const bytes = new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer());
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    try {
      yield decoder.decode(bytes, { stream: start + CHUNK_BYTES < blob.size });
    } catch {
      throw new Refusal(note('input.notUtf8', { file: name }));
    }
    onBytes(bytes.length);
  }
}

export async function* delimitedRows(file: InputFile, onBytes: (count: number) => void): AsyncGenerator<Cell[][]> {
  let parser: Papa.Parser | undefined;
  let rest = '';
  let rows = 0;
  for await (const chunk of textOf(file, onBytes)) {
    const text = rest + chunk;
    if (!parser) {
      const { delimiter, linebreak } = Papa.parse(text, { preview: 10, skipEmptyLines: true }).meta;
      parser = new Papa.Parser({ delimiter, newline: linebreak === '\r' ? '\r' : '\n' });
    }
    const { data, meta } = parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    rest = text.slice(meta.cursor);
    rows += data.length;
    yield data;
  }
  if (!parser || rest === '') return;
  const { data, errors } = parser.parse(rest, 0, false) as Papa.ParseResult<string[]>;
  if (errors.length > 0) throw new Refusal(note('input.openQuote', { file: file.name, row: rows + 1 }));
  yield data;
}
