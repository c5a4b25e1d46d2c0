import { medianOf } from '../../market/basics/median';
import { note } from '../../text/note';
import type { DecimalMark } from '../input/choices';
import type { Cell } from '../input/grid';
import { isNothing, LONGEST_VALUE, squash, tidy, type Reading } from './text';

/** Per cent, as a power of ten. */
export const PERCENT = -2;

const POWERS: Record<string, number> = {
  k: 3,
  nghin: 3,
  ngan: 3,
  thousand: 3,
  m: 6,
  mn: 6,
  mil: 6,
  tr: 6,
  trieu: 6,
  million: 6,
  b: 9,
  bn: 9,
  ty: 9,
  ti: 9,
  billion: 9,
  nghinty: 12,
};

/** A number as it is written, before its column has settled what the separators mean. */
export interface Written {
  /** The sign, digits and separators. */
  body: string;
  /** From an exponent, a suffix such as M, or a per cent sign. */
  power: number;
  /** It carries its own unit, so its column's does not apply. */
  ownUnit: boolean;
}

export function parseNumber(cell: string): Written | undefined {
  if (cell.length > LONGEST_VALUE) return undefined;
  const text = cell
    .normalize('NFKC')
    .replace(/^'/, '')
    .replace(/[−–]/g, '-')
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^(-?)\s*(₫|vn[dđ])\s*/i, '$1');
  const [, sign, digits, exponent = '0', tail = ''] =
    /^([-+]?) ?(\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*|[.,]\d+)(?:e([-+]?\d{1,3}))? ?([^\d]*)$/i.exec(text) ?? [];
  if (digits === undefined || /[^\p{L}\p{M} %₫/]/u.test(tail)) return undefined;
  const suffix = squash(tail).replace(/(vnd|dong|d)?(cp|cophieu|shares?)?$/, '');
  const power =
    suffix === '%' ? PERCENT : suffix === '' ? 0 : Object.hasOwn(POWERS, suffix) ? POWERS[suffix] : undefined;
  if (power === undefined) return undefined;
  return {
    body: (sign === '-' ? '-' : '') + digits.replace(/[ '’]/g, ''),
    power: power + Number(exponent),
    ownUnit: power !== 0,
  };
}

const FORMS: Record<DecimalMark, RegExp> = {
  dot: /^-?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/,
  comma: /^-?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
};

/** Scaling through the exponent is exact, where 8.55 × 1000 is not. */
const valueOf = (body: string, mark: DecimalMark, power: number): number =>
  Number(`${mark === 'dot' ? body.replaceAll(',', '') : body.replaceAll('.', '').replace(',', '.')}e${power}`);

/** Nothing, if it is not written with that mark. */
export const numberIn = ({ body, power }: Written, mark: DecimalMark): number | undefined =>
  FORMS[mark].test(body) ? valueOf(body, mark, power) : undefined;

/** Each of hundreds of files asks for several medians of its sample. */
const scratch = new Float64Array(8192);

/** The median of the values above zero. */
export function median(values: ArrayLike<number>): number | undefined {
  const positive = values.length <= scratch.length ? scratch : new Float64Array(values.length);
  let count = 0;
  for (let at = 0; at < values.length; at++) if (values[at]! > 0) positive[count++] = values[at]!;
  return count === 0 ? undefined : medianOf(positive, count);
}

const DOT = 46;
const ZERO = 48;
const NINE = 57;
/** The decimal places of a figure that has no dot. */
export const NO_DOT = -1;
/** So many digits after a dot may be a group of thousands. */
const GROUP_DIGITS = 3;
/** A double holds any fifteen digits exactly. */
export const MOST_PLAIN_CHARACTERS = 15;

/** Reads one column's numbers, and gathers what they show of its decimal mark. */
export class NumberColumn {
  mark: DecimalMark = 'dot';
  /** The column's unit, as a power of ten. */
  power = 0;
  /** Cells that can only be read with that mark. */
  votes = { dot: 0, comma: 0 };
  /** A cell such as 1.234, which reads either way. */
  doubtful?: string;
  /** Whether a number of four digits or more has no separator. */
  ungrouped = false;
  /** The values without a unit of their own, before the column's is applied. Only kept where asked for. */
  bare?: number[];

  restart(): void {
    Object.assign(this, { votes: { dot: 0, comma: 0 }, doubtful: undefined, ungrouped: false, bare: this.bare && [] });
  }

  read(cell: Cell | undefined): Reading<number> {
    if (cell === undefined || cell === '') return undefined;
    if (typeof cell === 'number') return this.scaled(cell);
    // Most cells of a long file are plain digits, or have one dot and not three decimals.
    let whole = 0;
    let dot = -1;
    for (let at = 0; at < cell.length; at++) {
      const code = cell.charCodeAt(at);
      if (code >= ZERO && code <= NINE) whole = whole * 10 + code - ZERO;
      else if (code === DOT && dot < 0 && at > 0) dot = at;
      else return this.readAnyForm(cell);
    }
    const places = dot < 0 ? NO_DOT : cell.length - dot - 1;
    if (cell.length > MOST_PLAIN_CHARACTERS || !this.isPlain(places)) return this.readAnyForm(cell);
    return this.scaled(this.plain(whole, places));
  }

  /** Whether digits with so many places after a dot can only be read one way. */
  isPlain(places: number): boolean {
    return places === NO_DOT || (places !== GROUP_DIGITS && this.mark === 'dot');
  }

  /** The value of plain digits, before the column's unit. */
  plain(digits: number, places: number): number {
    if (places === NO_DOT) {
      if (digits >= 1000) this.ungrouped = true;
      return digits;
    }
    this.votes.dot++;
    return digits / 10 ** places;
  }

  private scaled(value: number): number {
    this.bare?.push(value);
    if (this.power === 0) return value;
    const [digits, exponent] = value.toExponential().split('e');
    return Number(`${digits}e${Number(exponent) + this.power}`);
  }

  private readAnyForm(cell: string): Reading<number> {
    const text = tidy(cell);
    if (isNothing(text)) return undefined;
    const written = parseNumber(text);
    if (!written) return note('cell.notANumber');
    const { body, power, ownUnit } = written;
    const dot = FORMS.dot.test(body);
    const comma = FORMS.comma.test(body);
    if (!dot && !comma) return note('cell.notANumber');
    if (dot !== comma) this.votes[dot ? 'dot' : 'comma']++;
    else if (/[.,]/.test(body)) this.doubtful ??= text;
    if (!(this.mark === 'dot' ? dot : comma)) return note('cell.otherMark', { mark: note(`mark.${this.mark}`) });
    const value = valueOf(body, this.mark, power);
    if (!Number.isFinite(value)) return note('cell.notANumber');
    return ownUnit ? value : this.scaled(value);
  }
}
