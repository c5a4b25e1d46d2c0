import { MOST_PLAIN_CHARACTERS, NO_DOT } from '../../values/numbers';
import type { Span } from './spellings';

const NEWLINE = 10;
const RETURN = 13;
const QUOTE = 34;
const DOT = 46;
const ZERO = 48;

/** A code below ZERO wraps round to a large number, so one comparison is enough. */
const isDigit = (code: number): boolean => (code - ZERO) >>> 0 <= 9;

/** What a column of a line holds. A figure's role is its position among the fields. */
export const DATE = -1;
export const TICKER = -2;
export const UNUSED = -3;

/** What `cut` gives for a line that it cannot read. */
export const NOT_PLAIN = -1;

/**
 * Cuts a line of prices into its cells, any of which may be in quotation marks. This is the inner loop of a load, so it
 * makes no string or object: the fields below describe the line that was cut last.
 */
export class LineCutter {
  /** Each figure's digits, or NaN for a blank. */
  readonly digits: Float64Array;
  /** How many of them follow a dot, or `NO_DOT`. */
  readonly places: Int8Array;
  hasDot = false;
  readonly date: Span = { start: 0, end: 0 };
  readonly ticker: Span = { start: 0, end: 0 };

  constructor(
    /** One for each column of the sheet. */
    private readonly roles: Int8Array,
    fields: number,
  ) {
    this.digits = new Float64Array(fields);
    this.places = new Int8Array(fields);
  }

  /** Where the next line starts. A line is not plain if it has other cells than the header, or a figure that is more than digits and a dot. */
  cut(bytes: Uint8Array, from: number, delimiter: number): number {
    const { roles, digits, places } = this;
    const last = roles.length - 1;
    let at = from;
    this.hasDot = false;
    for (let column = 0; column <= last; column++) {
      const role = roles[column]!;
      let code = bytes[at]!;
      const quoted = code === QUOTE;
      if (quoted) code = bytes[++at]!;
      const start = at;
      if (role >= 0) {
        let figure = 0;
        for (; isDigit(code); code = bytes[++at]!) figure = figure * 10 + (code - ZERO);
        let decimals = NO_DOT;
        if (code === DOT && at > start) {
          this.hasDot = true;
          const dot = at;
          for (code = bytes[++at]!; isDigit(code); code = bytes[++at]!) figure = figure * 10 + (code - ZERO);
          decimals = at - dot - 1;
        }
        if (at - start > MOST_PLAIN_CHARACTERS) return NOT_PLAIN;
        digits[role] = at === start ? NaN : figure;
        places[role] = decimals;
      } else {
        const closing = quoted ? QUOTE : delimiter;
        while (code !== closing && code > RETURN) code = bytes[++at]!;
        if (role !== UNUSED) {
          const span = role === DATE ? this.date : this.ticker;
          span.start = start;
          span.end = at;
        }
      }
      if (quoted) {
        if (code !== QUOTE) return NOT_PLAIN;
        code = bytes[++at]!;
      }
      if (column === last && code === RETURN) code = bytes[++at]!;
      if (code !== (column === last ? NEWLINE : delimiter)) return NOT_PLAIN;
      at++;
    }
    return at;
  }
}
