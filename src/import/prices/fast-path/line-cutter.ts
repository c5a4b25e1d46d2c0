import { MOST_PLAIN_CHARACTERS } from '../../values/numbers';
import { hashed } from './spellings';

const NEWLINE = 10;
const RETURN = 13;
const QUOTE = 34;
const DOT = 46;
const ZERO = 48;

/** What a column of a line holds. A figure's role is its position among the fields. */
export const DATE = -1;
export const TICKER = -2;
export const UNUSED = -3;

/** A date or a ticker takes three places: where it starts, where it ends, and its hash. */
const WORD = 3;
export const wordAt = (role: number): number => (DATE - role) * WORD;

/**
 * Cuts a line of prices into its cells, any of which may be in quotation marks. This is the inner loop of a load. It
 * touches only typed arrays, so that it is compiled early and once.
 */
export class LineCutter {
  /** Each figure's digits, or NaN for a blank. */
  readonly digits: Float64Array;
  /** How many of them follow a dot, or -1 without one. */
  readonly places: Int8Array;
  readonly words = new Int32Array(2 * WORD);

  constructor(
    /** One for each column of the sheet. */
    private readonly roles: Int8Array,
    fields: number,
  ) {
    this.digits = new Float64Array(fields);
    this.places = new Int8Array(fields);
  }

  /** Where the next line starts. -1 if this one has other cells than the header, or a figure that is more than digits and a dot. */
  cut(bytes: Uint8Array, from: number, delimiter: number): number {
    const { roles, digits, places, words } = this;
    const last = roles.length - 1;
    let at = from;
    for (let column = 0; column <= last; column++) {
      const role = roles[column]!;
      const quoted = bytes[at] === QUOTE ? 1 : 0;
      const start = (at += quoted);
      let code = bytes[at]!;
      if (role >= 0) {
        let figure = 0;
        let dot = -1;
        for (; ; code = bytes[++at]!) {
          if ((code - ZERO) >>> 0 < 10) figure = figure * 10 + (code - ZERO);
          else if (code === DOT && dot < 0 && at > start) dot = at;
          else break;
        }
        if (at - start > MOST_PLAIN_CHARACTERS) return -1;
        digits[role] = at === start ? NaN : figure;
        places[role] = dot < 0 ? -1 : at - dot - 1;
      } else {
        const closing = quoted ? QUOTE : delimiter;
        let hash = 0;
        for (; code !== closing && code > RETURN; code = bytes[++at]!) hash = hashed(hash, code);
        if (role !== UNUSED) {
          const word = wordAt(role);
          words[word] = start;
          words[word + 1] = at;
          words[word + 2] = hash;
        }
      }
      if (quoted && code !== QUOTE) return -1;
      at += quoted;
      at += column === last && bytes[at] === RETURN ? 1 : 0;
      if (bytes[at++] !== (column === last ? NEWLINE : delimiter)) return -1;
    }
    return at;
  }
}
