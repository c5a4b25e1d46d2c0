import { compareText, sumOf } from '../../market/basics/collections';
import { note, Refusal } from '../../text/note';
import type { Grid, InputFile } from '../input/grid';
import { LIMITS, megabytes } from '../input/limits';
import { openArchive } from './archive';
import { delimitedGrid } from './delimited';
import { jsonGrids } from './json';
import { DATA_FILE, looksLikeData } from './names';
import { decodeWhole, unicodeOf } from './text';
import { workbookGrids } from './workbook';

const DEEPEST_ARCHIVE = 2;
const HEAD_BYTES = 2048;

const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());

function checkSize({ name }: InputFile, bytes: number, kind: 'text' | 'workbook' | 'unpacked'): void {
  const limit = LIMITS[`${kind}Bytes`];
  if (bytes > limit)
    throw new Refusal(note(`input.tooLarge.${kind}`, { file: name, size: megabytes(bytes), limit: megabytes(limit) }));
}

async function zipGrids(file: InputFile, titles: string[], depth: number): Promise<Grid[]> {
  checkSize(file, file.blob.size, /\.zip$/i.test(file.name) ? 'unpacked' : 'workbook');
  const bytes = await bytesOf(file.blob);
  const { entries, unpack } = await openArchive(file.name, bytes);
  // The archive's own list gives the sizes before anything is unpacked.
  checkSize(
    file,
    sumOf(entries, ({ size }) => size),
    'unpacked',
  );
  if (entries.some(({ name }) => /^(xl\/workbook\.|content\.xml$)/.test(name))) {
    checkSize(file, file.blob.size, 'workbook');
    // The workbook's reader does not look at checksums.
    unpack((name) => /\.(xml|bin)$/.test(name));
    return workbookGrids(file, bytes, titles);
  }
  if (depth >= DEEPEST_ARCHIVE || !entries.some(({ name }) => looksLikeData(name)))
    throw new Refusal(note('input.unrelated', { file: file.name }));

  const grids: Grid[] = [];
  for (const [name, content] of unpack(looksLikeData).sort(([a], [b]) => compareText(a, b)))
    grids.push(
      ...(await gridsOf({ name: `${file.name}/${name}`, blob: new Blob([content]), incidental: true }, depth + 1)),
    );
  return grids;
}

/** The grids in a file. Its first bytes say what it is: an ".xls" is often HTML, and a ".csv" sometimes a workbook. */
export async function gridsOf(file: InputFile, depth = 0): Promise<Grid[]> {
  const [base = '', folder] = file.name.normalize().split(/[\\/]/).reverse();
  const titles = [base, folder].flatMap((name) => name?.replace(DATA_FILE, '') ?? []);
  const head = await bytesOf(file.blob.slice(0, HEAD_BYTES));
  const signature = String.fromCodePoint(...head.subarray(0, 4));
  if (signature.startsWith('PK') && head[2]! < 8) return zipGrids(file, titles, depth);
  if (signature === 'PARE') throw new Refusal(note('input.protected', { file: file.name }));
  if (signature === 'PAR1') {
    checkSize(file, file.blob.size, 'workbook');
    const { parquetGrid } = await import('./parquet');
    return [parquetGrid(file, await file.blob.arrayBuffer(), titles)];
  }

  const start = new TextDecoder(unicodeOf(head)).decode(head);
  const binaryWorkbook =
    signature === 'ÐÏ\u0011à' || (head[0] === 9 && head[1]! <= 8 && head[3] === 0 && head[2]! <= 16);
  const markup = /^\s*<(\?xml|!doctype|!--|html|head|body|table|meta|style|div|workbook)/i.test(start);
  if (binaryWorkbook || markup) {
    checkSize(file, file.blob.size, 'workbook');
    const bytes = await bytesOf(file.blob);
    const content = markup ? decodeWhole(bytes) : bytes;
    if (typeof content === 'string' && !/<(\w+:)?table/i.test(content))
      throw new Refusal(note('input.unrelated', { file: file.name }));
    return workbookGrids(file, content, titles);
  }
  if (/^\s*(\{\s*["}]|\[\s*[[{\]])/.test(start)) {
    checkSize(file, file.blob.size, 'workbook');
    return jsonGrids(file, decodeWhole(await bytesOf(file.blob)), titles);
  }
  checkSize(file, file.blob.size, 'text');
  // A stray control character or two do not make text binary.
  const controls = start.match(/\p{Cc}(?<!\s)/gu)?.length ?? 0;
  if (signature === '%PDF' || (start.includes('\0') && controls > Math.max(2, start.length / 100)))
    throw new Refusal(note('input.unrelated', { file: file.name }));
  return [delimitedGrid(file, titles)];
}
