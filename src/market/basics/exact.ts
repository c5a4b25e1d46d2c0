import Decimal from 'decimal.js';

const MOST_DIGITS = 14;
/** More than two operands, an operation and a scaling can lose between them. */
const BINARY_ERROR = 8e-16;

/** Whether the exact result behind a binary one could have so few digits that it might equal a threshold. */
function mayBeShort(result: number): boolean {
  const size = Math.abs(result);
  const scaled = size * 10 ** (MOST_DIGITS - 1 - Math.floor(Math.log10(size)));
  return !(Math.abs(scaled - Math.round(scaled)) > scaled * BINARY_ERROR);
}

/** Exact where it could meet a threshold: 0.55 × 10,000 is 5,500, not a hair more. Decimals are too slow for the rest. */
export function product(a: number, b: number): number;
export function product(a: number | undefined, b: number | undefined): number | undefined;
export function product(a: number | undefined, b: number | undefined): number | undefined {
  if (a === undefined || b === undefined) return undefined;
  return mayBeShort(a * b) ? new Decimal(a).times(b).toNumber() : a * b;
}

export function quotient(a: number | undefined, b: number | undefined): number | undefined {
  if (a === undefined || !b) return undefined;
  return mayBeShort(a / b) ? new Decimal(a).div(b).toNumber() : a / b;
}
