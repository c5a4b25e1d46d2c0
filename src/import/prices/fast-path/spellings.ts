import { cached } from '../../../market/basics/collections';
import type { PlainLines } from '../../input/plain-lines';
import { writtenDate, type WrittenDate } from '../../values/dates';
import { LONGEST_VALUE } from '../../values/text';

const LAST_ASCII = 127;
/** More dates than two centuries have. */
const MOST_SHARED_DATES = 50_000;

/** Where a cell lies among the bytes of some lines. */
export interface Span {
  start: number;
  end: number;
}

/** A date or a ticker as a file writes it. */
export interface Spelling<Parsed> {
  /** Spellings are numbered from 0 as they first come. */
  readonly number: number;
  readonly bytes: readonly number[];
  readonly parsed: Parsed;
  /** The one on the next line, when this one was last met. */
  follower: Spelling<Parsed> | undefined;
}

function isWrittenAt(spelt: readonly number[], bytes: Uint8Array, { start, end }: Span): boolean {
  if (spelt.length !== end - start) return false;
  for (let at = 0; at < spelt.length; at++) if (spelt[at] !== bytes[start + at]) return false;
  return true;
}

/**
 * The different cells of a column of dates or tickers, each parsed once. A file repeats them in the same order, day
 * after day or ticker after ticker, so a cell is first compared with the one that came next last time.
 */
export class Spellings<Parsed> {
  private readonly byText = new Map<string, Spelling<Parsed>>();
  private latest: Spelling<Parsed> | undefined = undefined;

  constructor(private readonly parse: (cell: string) => Parsed) {}

  get size(): number {
    return this.byText.size;
  }

  /** Nothing for a cell with a letter beyond ASCII, since its meaning depends on the file's code page. */
  of(lines: PlainLines, cell: Span): Spelling<Parsed> | undefined {
    const { latest } = this;
    let spelling = latest?.follower;
    if (!spelling || !isWrittenAt(spelling.bytes, lines.bytes, cell)) {
      spelling =
        this.byText.get(lines.slice(cell.start, cell.end)) ?? this.add(lines.bytes.subarray(cell.start, cell.end));
      if (latest) latest.follower = spelling;
    }
    this.latest = spelling;
    return spelling;
  }

  ofText(text: string): Spelling<Parsed> {
    return cached(this.byText, text, () => ({
      number: this.size,
      bytes: Array.from(text, (letter) => letter.charCodeAt(0)),
      parsed: this.parse(text),
      follower: undefined,
    }));
  }

  private add(bytes: Uint8Array): Spelling<Parsed> | undefined {
    if (bytes.length > LONGEST_VALUE || bytes.some((code) => code > LAST_ASCII)) return undefined;
    // A slice of the lines' text would keep all of that text in memory.
    return this.ofText(String.fromCodePoint(...bytes));
  }
}

let sharedDates = new Spellings(writtenDate);

/** Hundreds of files have the same dates, so they share their spellings. What a spelling means is for each file to say. */
export function dateSpellings(): Spellings<WrittenDate> {
  if (sharedDates.size > MOST_SHARED_DATES) sharedDates = new Spellings(writtenDate);
  return sharedDates;
}
