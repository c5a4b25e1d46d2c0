import Papa from 'papaparse';
import { groupBy, sumOf } from '../../market/basics/collections';
import { note, Refusal } from '../../text/note';
import type { Batch, Grid, InputFile } from '../input/grid';
import { LIMITS } from '../input/limits';
import { plainLinesOf } from '../input/plain-lines';
import { textOf } from './text';

/** A comma comes last, since it may be a decimal mark in a file that uses one of the others. */
const DELIMITERS = ['\t', ';', '|', ','];
/** No row of a table is this long, so a quotation mark must have been left open. */
const LONGEST_ROW = 1 << 21;
/** The characters from which the number of lines is estimated. */
const MEASURED_LENGTH = 4096;
/** The lines on which each delimiter is tried. */
const TRIED_LINES = 80;
/** A line that is cut inside a quotation says little for the delimiter. */
const WORTH_OF_BROKEN_LINE = 0.5;
/** An earlier delimiter wins if it does nearly as well as the best: decimal commas also cut lines evenly. */
const NEARLY_AS_GOOD = 0.7;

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
      preview: TRIED_LINES,
      fastMode: false,
      skipEmptyLines: 'greedy',
    }).data;
    const alike = [
      ...groupBy(
        rows.filter((row) => row.length > 1),
        (row) => row.length,
      ).values(),
    ];
    const worth = (row: string[]): number =>
      row.some((cell) => cell.includes('"') && cell.split('"').length % 2 === 0) ? WORTH_OF_BROKEN_LINE : 1;
    return Math.max(0, ...alike.map((same) => sumOf(same, worth))) / rows.length;
  });
  const best = Math.max(...shares);
  const lines = text.split('\n', TRIED_LINES).filter((line) => line.trim());
  const spaced = lines.filter((line) => /\S {2,}\S/.test(line)).length / lines.length;
  return best > 0 && best >= spaced
    ? DELIMITERS[shares.findIndex((share) => share >= NEARLY_AS_GOOD * best)]
    : undefined;
}

const spacedApart = ([line = '']: string[]): string[] => line.trim().split(/ {2,}/.test(line.trim()) ? / {2,}/ : ' ');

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
    (widths.length > 1 && widths.every((width) => width > 2 && width === widths[0] && width >= cells.length))
  );
}

/** A return at the very end may be half of a line break, so it waits for the text that follows. */
const withNewlines = (text: string, more: boolean): string =>
  text.includes('\r') ? text.replace(more ? /\r\n|\r(?!$)/g : /\r\n?/g, '\n') : text;

async function* batchesOf(file: InputFile, grid: Grid, onProgress?: (done: number) => void): AsyncGenerator<Batch> {
  let parser: Papa.Parser | undefined;
  let rest = '';
  let rows = 0;

  /** The rows that this text completes. */
  const parse = (added: string, more: boolean): string[][] => {
    const { delimiter } = grid;
    const text = withNewlines(rest + added, more);
    parser ??= new Papa.Parser({ delimiter: delimiter ?? '\t', newline: '\n' });
    const { data, errors, meta } = parser.parse(text, 0, more) as Papa.ParseResult<string[]>;
    rest = text.slice(meta.cursor);
    const malformed = new Set(errors.map(({ row }) => row));
    const stray = text.includes('"')
      ? data.findIndex((cells, at) => swallowsRows(cells, delimiter ?? '\t', malformed.has(at)))
      : -1;
    if (stray >= 0) throw new Refusal(note('input.openQuote', { file: file.name, row: rows + stray + 1 }));
    const open = errors.find((error) => error.code === 'MissingQuotes');
    if (open || rest.length > LONGEST_ROW)
      throw new Refusal(note('input.openQuote', { file: file.name, row: rows + (open?.row ?? data.length) + 1 }));
    rows += data.length;
    return delimiter ? data : data.map(spacedApart);
  };

  for await (const piece of textOf(file, (codePage) => (grid.codePage = codePage))) {
    const { done } = piece;
    let { text } = piece;
    if (grid.lines === undefined) {
      grid.delimiter = delimiterOf(withNewlines(text, done < 1));
      const start = text.slice(0, MEASURED_LENGTH);
      grid.lines = (start.split('\n').length * file.blob.size) / (start.length || 1);
    }
    const { delimiter } = grid;
    const lines = delimiter && DELIMITERS.includes(delimiter) ? plainLinesOf(piece, delimiter) : undefined;
    onProgress?.(done);
    if (lines) {
      yield parse(text.slice(0, text.indexOf('\n') + 1), true);
      // Otherwise the line break was inside a quotation.
      if (rest === '') yield lines;
      rows += lines.count;
      text = lines.slice(lines.at);
    }
    if (lines && done < 1 && !text.includes('\n')) rest += text;
    else yield parse(text, done < 1);
    // The first piece already tells roughly how many rows there are.
    if (rows > LIMITS.rows || rows / done > 2 * LIMITS.rows)
      throw new Refusal(note('input.tooManyRows', { file: file.name, limit: LIMITS.rows }));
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
