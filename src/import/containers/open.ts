import { compareText } from '../../market/collections';
import { note, Refusal } from '../../text/note';
import type { Grid, InputFile } from '../grid';
import { LIMITS, megabytes } from '../limits';
import { delimitedGrid } from './delimited';
import { DATA_FILE, looksLikeData } from './names';
import { codePageOf, unicodeOf } from './text';
import { workbookGrids } from './workbook';

const DEEPEST_ARCHIVE = 2;

const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());

function checkSize({ name }: InputFile, bytes: number, kind: 'text' | 'workbook' | 'unpacked'): void {
  const limit = LIMITS[`${kind}Bytes`];
  if (bytes > limit)
    throw new Refusal(note(`input.tooLarge.${kind}`, { file: name, size: megabytes(bytes), limit: megabytes(limit) }));
}

function decodeWhole(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder(codePageOf(bytes)).decode(bytes);
  }
}

async function zipGrids(file: InputFile, head: Uint8Array, titles: string[], depth: number): Promise<Grid[]> {
  if (head[6]! & 1) throw new Refusal(note('input.protected', { file: file.name }));
  checkSize(file, file.blob.size, /\.zip$/i.test(file.name) ? 'unpacked' : 'workbook');
  const { unzipSync } = await import('fflate');
  const bytes = await bytesOf(file.blob);
  const unzip = (filter: (entry: { name: string; originalSize: number }) => boolean): ReturnType<typeof unzipSync> => {
    try {
      return unzipSync(bytes, { filter });
    } catch {
      throw new Refusal(note('input.damaged', { file: file.name }));
    }
  };

  // The archive's own list gives the sizes before anything is unpacked.
  const names: string[] = [];
  let unpacked = 0;
  unzip(({ name, originalSize }) => {
    names.push(name);
    unpacked += originalSize;
    return false;
  });
  checkSize(file, unpacked, 'unpacked');
  if (names.some((name) => /^(xl\/workbook\.|content\.xml$)/.test(name))) {
    checkSize(file, file.blob.size, 'workbook');
    return workbookGrids(file, bytes, titles);
  }
  if (depth >= DEEPEST_ARCHIVE || !names.some(looksLikeData))
    throw new Refusal(note('input.unrelated', { file: file.name }));

  const grids: Grid[] = [];
  for (const [name, content] of Object.entries(unzip((entry) => looksLikeData(entry.name))).sort(([a], [b]) =>
    compareText(a, b),
  )) {
    grids.push(
      ...(await gridsOf({ name: `${file.name}/${name}`, blob: new Blob([content]), incidental: true }, depth + 1)),
    );
  }
  return grids;
}

/** The grids in a file. Its first bytes say what it is: an ".xls" is often HTML, and a ".csv" sometimes a workbook. */
export async function gridsOf(file: InputFile, depth = 0): Promise<Grid[]> {
  const [base = '', folder] = file.name.normalize().split(/[\\/]/).reverse();
  const titles = [base, folder].flatMap((name) => name?.replace(DATA_FILE, '') ?? []);
  const head = await bytesOf(file.blob.slice(0, 2048));
  const signature = String.fromCodePoint(...head.subarray(0, 4));
  if (signature.startsWith('PK') && head[2]! < 8) return zipGrids(file, head, titles, depth);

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
  checkSize(file, file.blob.size, 'text');
  if (signature === '%PDF' || start.includes('\0')) throw new Refusal(note('input.unrelated', { file: file.name }));
  return [delimitedGrid(file, titles)];
}
