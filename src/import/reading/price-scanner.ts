import type { PriceRows } from '../../market/price-rows';
import type { PlainLines } from '../containers/plain-lines';
import type { Cell } from '../grid';
import { MOST_PLAIN_CHARACTERS, type NumberColumn } from '../values/numbers';

const NEWLINE = 10;
const RETURN = 13;
const DOT = 46;
const ZERO = 48;
const ASCII = 128;
const MOST_NODES = 65_536;

/** What a column of a line holds. A figure's role is its position among the fields. */
export const DATE = -1;
export const TICKER = -2;
export const UNUSED = -3;

const isDigit = (code: number): boolean => (code - ZERO) >>> 0 < 10;

/** The numbers of the dates or tickers met so far, as a trie, so that a cell is looked up without making a string of it. */
class Spellings {
  /** Node 0 is a dead end, and node 1 the root. */
  next = new Uint16Array(ASCII * 64);
  readonly ids: number[] = [-1, -1];

  constructor(private readonly known: ReadonlyMap<Cell | undefined, number>) {}

  /** The number of a cell that the trie lacks, or -1 if the general reader has not met it either. */
  learn(cell: string): number {
    const id = this.known.get(cell) ?? -1;
    if (id < 0 || this.ids.length + cell.length > MOST_NODES || /[^ -~]/.test(cell)) return id;
    let node = 1;
    for (let at = 0; at < cell.length; at++) {
      const edge = node * ASCII + cell.charCodeAt(at);
      node = this.next[edge] ||= this.ids.push(-1) - 1;
      if (this.ids.length * ASCII > this.next.length) {
        const grown = new Uint16Array(this.next.length * 2);
        grown.set(this.next);
        this.next = grown;
      }
    }
    return (this.ids[node] = id);
  }
}

interface Columns {
  /** One for each column of the sheet. */
  roles: Int8Array;
  numbers: readonly NumberColumn[];
  dayIds: ReadonlyMap<Cell | undefined, number>;
  tickerIds: ReadonlyMap<Cell | undefined, number>;
}

/**
 * The fast way through a long file of prices. It takes a line only if its date and ticker have been read before, its
 * close is above zero and its figures are plain. It stops at any other line, which is left to the general reader.
 */
export class PriceScanner {
  private readonly dates: Spellings;
  private readonly tickers: Spellings;
  private readonly figures: Float64Array;
  private readonly decimals: Int8Array;

  constructor(
    private readonly rows: PriceRows,
    private readonly columns: Columns,
  ) {
    this.dates = new Spellings(columns.dayIds);
    this.tickers = new Spellings(columns.tickerIds);
    this.figures = new Float64Array(columns.numbers.length);
    this.decimals = new Int8Array(columns.numbers.length);
  }

  scan(lines: PlainLines, firstRow: number): void {
    const { figures, decimals, rows } = this;
    const { roles, numbers } = this.columns;
    const { bytes, end } = lines;
    const delimiter = lines.delimiter.charCodeAt(0);
    const last = roles.length - 1;
    for (let at = lines.at, row = firstRow; at < end; row++) {
      let day = -1;
      let ticker = -1;
      for (let column = 0; column <= last; column++) {
        const role = roles[column]!;
        const start = at;
        let code = bytes[at]!;
        if (role >= 0) {
          let digits = 0;
          let places = -1;
          for (; isDigit(code); code = bytes[++at]!) digits = digits * 10 + (code - ZERO);
          if (code === DOT && at > start) {
            for (places = 0; isDigit((code = bytes[++at]!)); places++) digits = digits * 10 + (code - ZERO);
            if (!numbers[role]!.isPlain(places)) return;
          }
          if (at - start > MOST_PLAIN_CHARACTERS) return;
          figures[role] = at === start ? NaN : digits;
          decimals[role] = places;
        } else if (role === UNUSED) {
          while (code !== delimiter && code > RETURN) code = bytes[++at]!;
        } else {
          const spellings = role === DATE ? this.dates : this.tickers;
          const { next } = spellings;
          let node = 1;
          for (; code !== delimiter && code > RETURN; code = bytes[++at]!)
            node = code < ASCII ? next[node * ASCII + code]! : 0;
          let id = spellings.ids[node]!;
          if (id < 0 && (id = spellings.learn(lines.slice(start, at))) < 0) return;
          if (role === DATE) day = id;
          else ticker = id;
        }
        if (column === last && code === RETURN) code = bytes[++at]!;
        if (code !== (column === last ? NEWLINE : delimiter)) return;
        at++;
      }
      if (!(figures[0]! > 0)) return;
      for (let field = 0; field < figures.length; field++)
        figures[field] = numbers[field]!.plain(figures[field]!, decimals[field]!);
      rows.addById(day, ticker, row, figures);
      lines.at = at;
      lines.count++;
    }
  }
}
