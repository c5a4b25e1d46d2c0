import { spoken } from './language';
import { LOCALES } from './locales';
import type { Quantity, Unit } from './note';

const BILLION = 1e9;
const MOST_DIGITS = 12;

const locale = (): (typeof LOCALES)['en'] => LOCALES[spoken.language];

const numberFormats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, digits = 0, fewestDigits = digits): string {
  // A small count is the same in every language, and the first formatter takes tens of milliseconds to make.
  if (digits === 0 && Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
  const key = `${spoken.language}/${digits}/${fewestDigits}`;
  let format = numberFormats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale().tag, {
      minimumFractionDigits: fewestDigits,
      maximumFractionDigits: digits,
      signDisplay: 'negative',
    });
    numberFormats.set(key, format);
  }
  return format.format(value).replace('-', '−');
}

interface UnitStyle {
  /** The figure shown is the value over this. */
  scale: number;
  digits: (shown: number) => number;
}

const STYLES: Record<Unit, UnitStyle> = {
  VND: {
    scale: BILLION,
    digits: (shown) => (shown >= 1000 ? 0 : shown >= 1 || shown === 0 ? 1 : 3),
  },
  USD: { scale: BILLION, digits: () => 1 },
  price: { scale: 1, digits: (shown) => (Number.isInteger(shown) ? 0 : 2) },
  shares: { scale: 1, digits: () => 0 },
  ratio: { scale: 0.01, digits: (shown) => (shown > 0 && shown < 0.1 ? 3 : 2) },
  months: { scale: 1, digits: () => 1 },
  days: { scale: 1, digits: () => 0 },
  rank: { scale: 1, digits: () => 0 },
  count: { scale: 1, digits: (shown) => (Number.isInteger(shown) || shown >= 100 ? 0 : 1) },
  factor: { scale: 1, digits: () => 4 },
  points: { scale: 1, digits: () => 2 },
};

/** Between a figure and the scale that its unit is shown in, without the dust of binary fractions. */
export const toShown = (value: number, unit: Unit): number => Number((value / STYLES[unit].scale).toPrecision(15));
export const fromShown = (shown: number, unit: Unit): number => Number((shown * STYLES[unit].scale).toPrecision(15));

/** The decimals that a figure is shown with. A near miss never reads the same as its threshold. */
export function decimalsOf({ value, unit, against, digits: wanted }: Quantity): number {
  const { scale, digits: usual } = STYLES[unit];
  let digits = wanted ?? usual(Math.abs(value / scale));
  if (against === undefined || against === value) return digits;
  const rounded = (figure: number): number => Number((figure / scale).toFixed(digits));
  while (digits < MOST_DIGITS && rounded(value) === rounded(against)) digits++;
  return digits;
}

/** The bare figure, for a column whose header gives the unit. */
export function formatFigure(quantity: Quantity): string {
  return formatNumber(quantity.value / STYLES[quantity.unit].scale, decimalsOf(quantity));
}

export function formatQuantity(quantity: Quantity): string {
  const [before = '', after = ''] = locale().units[quantity.unit] ?? [];
  return before + formatFigure(quantity) + after;
}

/** A rule's own figure, without trailing zeros: "VND 30 bn", "0.05%". */
export function formatLimit(value: number, unit: Unit, { currency = true, against = value } = {}): string {
  const { scale } = STYLES[unit];
  const [before = '', after = ''] = locale().units[unit] ?? [];
  // Money is shown to four figures or so, since a threshold may be a share of some total.
  const digits = scale === BILLION ? Math.max(0, Math.min(4, 3 - Math.floor(Math.log10(Math.abs(value / scale))))) : 4;
  return (
    (currency ? before : '') + formatNumber(value / scale, decimalsOf({ value, unit, digits, against }), 0) + after
  );
}

export function formatTick(value: number, unit: Unit): string {
  return formatNumber(value / STYLES[unit].scale, 4, 0) + (unit === 'ratio' ? '%' : '');
}

export function formatPercent(ratio: number, digits = 2): string {
  return `${formatNumber(ratio * 100, digits)}%`;
}

/** How far a value is from its threshold, as a share of it: coarse when far, fine when close. */
export function formatGap(ratio: number): string {
  const size = Math.abs(ratio);
  const digits = size >= 0.1 || size === 0 ? 0 : Math.min(MOST_DIGITS, Math.max(1, Math.ceil(-Math.log10(size)) - 2));
  return formatPercent(size, digits);
}

/** Puts a plus before a positive figure. A figure that rounds to nothing gets no sign. */
export function signed(text: string): string {
  return text.startsWith('−') || !/[1-9]/.test(text) ? text : `+${text}`;
}

/** A clause is its number, but for the part of a rulebook that has none. */
export const formatClause = (clause: string): string => clause.replace('Overview', locale().overview);

/** "MCH, TCX and VCK" */
export function formatList(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(` ${locale().and} `);
}

export function formatMonth(month: string, length: 'long' | 'short' = 'long'): string {
  return locale().month(month.slice(0, 4), month.slice(5, 7), length);
}

export function formatDate(day: string): string {
  return locale().date(day.slice(0, 4), day.slice(5, 7), day.slice(8, 10));
}
