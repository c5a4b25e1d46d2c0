import { required } from '../../market/basics/collections';
import type { Piece } from './piece';

const NEWLINE = 10;
const LINE_BREAK = /\r\n?|\n/g;

/** A line's cells, unless one of them opens a quotation that does not simply close at the cell's end. */
function cellsOf(line: string, delimiter: string): string[] | undefined {
  if (!line.includes('"')) return line.split(delimiter);
  const cells: string[] = [];
  for (let at = 0; at <= line.length;) {
    const quoted = line[at] === '"';
    const found = quoted ? line.indexOf('"', at + 1) : line.indexOf(delimiter, at);
    if (quoted && (found < 0 || (line[found + 1] ?? delimiter) !== delimiter)) return undefined;
    const end = found < 0 ? line.length : found;
    cells.push(line.slice(quoted ? at + 1 : at, end));
    at = end + (quoted ? 2 : 1);
  }
  return cells;
}

/**
 * Whole lines with one byte for each character. They are left unsplit, so that a reader can take figures straight from
 * the bytes. They end early at a line whose quotation marks need the parser.
 */
export class PlainLines {
  /** How many lines have been read. */
  count = 0;
  /** Where the next line starts. */
  at = 0;

  constructor(
    private readonly text: string,
    readonly bytes: Uint8Array,
    readonly delimiter: string,
    public end: number,
  ) {}

  get done(): boolean {
    return this.at >= this.end;
  }

  slice(start: number, end?: number): string {
    return this.text.slice(start, end);
  }

  /** The next line, as cells. Nothing once the lines have ended. */
  split(): string[] | undefined {
    if (this.done) return undefined;
    LINE_BREAK.lastIndex = this.at;
    const lineBreak = required(LINE_BREAK.exec(this.text), 'the end of a whole line');
    const cells = cellsOf(this.slice(this.at, lineBreak.index), this.delimiter);
    if (cells) {
      this.at = LINE_BREAK.lastIndex;
      this.count++;
    } else this.end = this.at;
    return cells;
  }

  *[Symbol.iterator](): Generator<string[]> {
    for (let cells = this.split(); cells; cells = this.split()) yield cells;
  }
}

/** The lines of a piece after its first, if they have one byte for each character. */
export function plainLinesOf(piece: Piece, delimiter: string): PlainLines | undefined {
  const text = piece.text.slice(piece.text.indexOf('\n') + 1);
  const bytes = piece.bytes.subarray(piece.bytes.indexOf(NEWLINE) + 1);
  // The file's last line is left to the parser, which tells whether a line break follows it.
  const end = text.lastIndexOf('\n', text.length - (piece.done < 1 ? 1 : 2)) + 1;
  return text.length === bytes.length && end > 0 && text.length > 1
    ? new PlainLines(text, bytes, delimiter, end)
    : undefined;
}
