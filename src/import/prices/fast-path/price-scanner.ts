import type { PriceRows } from '../../../market/prices/price-rows';
import type { PlainLines } from '../../input/plain-lines';
import type { DateColumn } from '../../values/dates';
import type { NumberColumn } from '../../values/numbers';
import type { Reading } from '../../values/text';
import { DATE, LineCutter, TICKER, wordAt } from './line-cutter';
import { dateSpellings, Spellings } from './spellings';

interface Columns {
  /** One for each column of the sheet. */
  roles: Int8Array;
  numbers: readonly NumberColumn[];
  /** The general reader's own, so that each date still counts as evidence of the file's order. */
  dates: DateColumn;
  codeOf: (cell: string) => Reading<string>;
}

/** A column of dates or of tickers, and what its spellings stand for among one file's rows. */
class Keys<Parsed> {
  /** The spelling on the line at hand. */
  private spelling = -1;
  private ids = new Int32Array();

  constructor(
    private readonly spellings: Spellings<Parsed>,
    private readonly word: number,
  ) {}

  /** The id of the line's cell, or -1 if it has none yet. */
  find(bytes: Uint8Array, words: Int32Array): number {
    const { word, ids } = this;
    const spelling = (this.spelling = this.spellings.find(bytes, words[word]!, words[word + 1]!, words[word + 2]!));
    return spelling >= 0 && spelling < ids.length ? ids[spelling]! : -1;
  }

  /** The line's cell, unless it is one for the general reader. */
  read(bytes: Uint8Array, words: Int32Array): Parsed | undefined {
    if (this.spelling < 0) this.spelling = this.spellings.add(bytes.subarray(words[this.word], words[this.word + 1]));
    return this.spelling < 0 ? undefined : this.spellings.cells[this.spelling];
  }

  /** Keeps the id of the cell that was just read. */
  keep(id: number): number {
    if (this.spelling >= this.ids.length) {
      const grown = new Int32Array(2 * this.spellings.cells.length).fill(-1);
      grown.set(this.ids);
      this.ids = grown;
    }
    return (this.ids[this.spelling] = id);
  }
}

/**
 * The fast way through a file of prices. It takes a line only if its date and ticker can be read, its close is above
 * zero and its figures are plain. It stops at any other line, which is left to the general reader.
 */
export class PriceScanner {
  private readonly cutter: LineCutter;
  private readonly dates = new Keys(dateSpellings(), wordAt(DATE));
  private readonly tickers: Keys<string> | undefined;
  /** The ids of the line at hand. */
  private day = -1;
  private ticker = -1;

  constructor(
    private readonly rows: PriceRows,
    private readonly columns: Columns,
  ) {
    this.cutter = new LineCutter(columns.roles, columns.numbers.length);
    this.tickers = columns.roles.includes(TICKER) ? new Keys(new Spellings(String), wordAt(TICKER)) : undefined;
  }

  /** `subject` is the ticker where no column gives one. */
  scan(lines: PlainLines, firstRow: number, subject = ''): void {
    const { bytes, end } = lines;
    const delimiter = lines.delimiter.charCodeAt(0);
    this.ticker = -1;
    for (let row = firstRow; lines.at < end; row++) {
      const next = this.cutter.cut(bytes, lines.at, delimiter);
      if (next < 0 || !this.take(bytes, row, subject)) return;
      lines.at = next;
      lines.count++;
    }
  }

  private take(bytes: Uint8Array, row: number, subject: string): boolean {
    const { digits, places, words } = this.cutter;
    const { numbers } = this.columns;
    if (!(digits[0]! > 0)) return false;
    for (let field = 0; field < digits.length; field++) if (!numbers[field]!.isPlain(places[field]!)) return false;
    this.day = this.dates.find(bytes, words);
    if (this.tickers) this.ticker = this.tickers.find(bytes, words);
    if ((this.day < 0 || this.ticker < 0) && !this.identify(bytes, subject)) return false;
    for (let field = 0; field < digits.length; field++)
      digits[field] = numbers[field]!.plain(digits[field]!, places[field]!);
    this.rows.addById(this.day, this.ticker, row, digits);
    return true;
  }

  /** Gives ids to a date or a ticker that is new to the file, if the line's can both be read. */
  private identify(bytes: Uint8Array, subject: string): boolean {
    const { dates, tickers, rows, columns } = this;
    const { words } = this.cutter;
    const dateCell = this.day < 0 ? dates.read(bytes, words) : '';
    const tickerCell = this.ticker < 0 && tickers ? tickers.read(bytes, words) : subject;
    if (dateCell === undefined || tickerCell === undefined) return false;
    const day = this.day < 0 ? columns.dates.read(dateCell) : '';
    const code = this.ticker < 0 ? columns.codeOf(tickerCell) : '';
    if (typeof day !== 'string' || typeof code !== 'string') return false;
    if (this.day < 0) this.day = dates.keep(rows.days.idOf(day));
    if (this.ticker < 0) {
      this.ticker = rows.tickerId(code);
      tickers?.keep(this.ticker);
    }
    return true;
  }
}
