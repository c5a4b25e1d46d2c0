import { formatNumber, fromShown, toShown } from './format';
import type { Unit } from './note';
import { t } from './say';

const MOST_DECIMALS = 12;
const EXAMPLE = 1234.5;

export interface TypedRange {
  unit: Unit;
  min?: number;
  max?: number;
  whole?: boolean;
}

/** A figure as it stands in a field: in its unit's usual scale, with all its decimals. */
export const toTyped = (value: number, unit: Unit): string => formatNumber(toShown(value, unit), MOST_DECIMALS, 0);

/**
 * Reads a figure in the language's own form. Thousands must come in threes, so that the other language's
 * "13,5" or "13.5" is refused: lenient parsers and the browser's own field read it as 135.
 */
export function fromTyped(
  text: string,
  { unit, min = -1e18, max = 1e18, whole }: TypedRange,
): { value: number } | { fault: string } {
  const example = formatNumber(EXAMPLE, 1);
  const [group, decimal] = example.replace(/\d/g, '');
  const form = new RegExp(`^([-−+]?)(?=.*\\d)([1-9]\\d{0,2}(?:[${group} ]\\d{3})+|\\d*)(?:[${decimal}](\\d*))?$`);
  const [, sign, units, decimals = ''] = form.exec(text.trim()) ?? [];
  if (units === undefined) return { fault: t('form.notANumber', { example }) };
  const value = fromShown(Number(`${sign!.replace('−', '-')}0${units.replace(/\D/g, '')}.${decimals}`), unit);
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return { value };
  const shown = (limit: number): string => toTyped(limit, unit) + (unit === 'ratio' ? '%' : '');
  // The top of such a range is only a guard, and would read as nonsense.
  const boundless = max === 1e18 || toShown(max, unit) >= 1e7;
  if (boundless && value < min) return { fault: t('form.tooLow', { min: shown(min) }) };
  if (boundless && value > max) return { fault: t('form.tooHigh', { unit: t(`unit.${unit}`) }) };
  return { fault: t(whole ? 'form.notWhole' : 'form.outOfRange', { min: shown(min), max: shown(max) }) };
}
