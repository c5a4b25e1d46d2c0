import Papa from 'papaparse';
import { groupBy, sumOf } from '../../market/collections';
import { note, Refusal } from '../../text/note';
import type { Batch, Grid, InputFile } from '../grid';
import { LIMITS } from '../limits';
import { PlainLines } from './plain-lines';
import { textOf, type Piece } from './text';

/** A comma comes last, since it may be a decimal mark in a file that uses one of the others. */
const DELIMITERS = ['\t', ';', '|', ','];
/** No row of a table is this long, so a quotation mark must have been left open. */
const LONGEST_ROW = 1 << 21;

/** The delimiter that gives most lines the same number of cells. None where the columns are only spaced apart. */
function delimiterOf(text: string): string | undefined {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared) return declared;
  // The fast mode would split the whole text, whatever the preview.
  const shares = DELIMITERS.map((delimiter) => {
    if (!text.includes(delimiter)) return 0;
    const rows = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      preview: 80,
      fastMode: false,
      skipEmptyLines: 'greedy',
    }).data;
    const alike = [
      ...groupBy(
        rows.filter((row) => row.length > 1),
        (row) => row.length,
      ).values(),
    ];
    // A line that is cut inside a quotation says little for the delimiter.
    const worth = (row: string[]): number =>
      row.some((cell) => cell.includes('"') && cell.split('"').length % 2 === 0) ? 0.5 : 1;
    return Math.max(0, ...alike.map((same) => sumOf(same, worth))) / rows.length;
  });
  const best = Math.max(...shares);
  const lines = text.split('\n', 80).filter((line) => line.trim());
  const spaced = lines.filter((line) => /\S {2,}\S/.test(line)).length / lines.length;
  return best > 0 && best >= spaced ? DELIMITERS[shares.findIndex((share) => share >= 0.7 * best)] : undefined;
}

const spacedApart = ([line = '']: string[]): string[] => line.trim().split(/ {2,}/.test(line.trim()) ? / {2,}/ : ' ');

/** The lines that lie wholly inside a piece, if they need no parser. */
function plainLinesOf({ text, bytes, done }: Piece, delimiter: string): PlainLines | undefined {
  const [start, end] = [text.indexOf('\n') + 1, text.lastIndexOf('\n') + 1];
  const plain = text.length === bytes.length && bytes[0]! < 0x80 && !text.includes('"');
  return plain && start < end && done < 1 && DELIMITERS.includes(delimiter)
    ? new PlainLines(text, bytes, delimiter, start, end)
    : undefined;
}

/** Whether a quoted cell has run on over the end of its row: its lines are whole rows, or its quotation marks do not pair. */
function swallowsRows(cells: readonly string[], delimiter: string, malformed: boolean): boolean {
  if (!cells.some((cell) => cell.includes('\n'))) return false;
  const lines = cells
    .map((cell) => (cell.includes('\n') ? cell : ''))
    .join(delimiter)
    .split('\n');
  const widths = lines.filter(Boolean).map((line) => line.split(delimiter).length);
  return (
    malformed ||
    (widths.length > 1 && widths[0]! > 2 && widths.every((width) => width === widths[0] && width >= cells.length))
  );
}

async function* batchesOf(file: InputFile, grid: Grid, onProgress?: (done: number) => void): AsyncGenerator<Batch> {
  let parser: Papa.Parser | undefined;
  let delimiter: string | undefined;
  let rest = '';
  let rows = 0;
  for await (const piece of textOf(file, (codePage) => (grid.codePage = codePage))) {
    const { done } = piece;
    const lines = delimiter && !rest.includes('"') ? plainLinesOf(piece, delimiter) : undefined;
    let text = rest + piece.text.slice(0, lines?.at);
    // A return at the very end may be half of a line break, so it waits for the next piece.
    if (text.includes('\r')) text = text.replace(done < 1 ? /\r\n|\r(?!$)/g : /\r\n?/g, '\n');
    if (!parser) {
      grid.delimiter = delimiter = delimiterOf(text);
      parser = new Papa.Parser({ delimiter: delimiter ?? '\t', newline: '\n' });
    }
    const { data, errors, meta } = parser.parse(text, 0, done < 1) as Papa.ParseResult<string[]>;
    rest = lines ? piece.text.slice(lines.end) : text.slice(meta.cursor);
    const malformed = new Set(errors.map(({ row }) => row));
    const stray = text.includes('"')
      ? data.findIndex((cells, at) => swallowsRows(cells, delimiter ?? '\t', malformed.has(at)))
      : -1;
    if (stray >= 0) throw new Refusal(note('input.openQuote', { file: file.name, row: rows + stray + 1 }));
    const open = errors.find((error) => error.code === 'MissingQuotes');
    if (open || rest.length > LONGEST_ROW)
      throw new Refusal(note('input.openQuote', { file: file.name, row: rows + (open?.row ?? data.length) + 1 }));
    rows += data.length;
    // The first piece already tells roughly how many rows there are.
    if (rows > LIMITS.rows || rows / done > 2 * LIMITS.rows)
      throw new Refusal(note('input.tooManyRows', { file: file.name, limit: LIMITS.rows }));
    onProgress?.(done);
    yield delimiter ? data : data.map(spacedApart);
    if (lines) yield lines;
    rows += lines?.count ?? 0;
  }
}

export function delimitedGrid(file: InputFile, titles: string[]): Grid {
  const grid: Grid = {
    name: file.name,
    titles,
    isText: true,
    incidental: file.incidental,
    batches: (onProgress) => batchesOf(file, grid, onProgress),
  };
  return grid;
}
