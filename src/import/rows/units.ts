import { note } from '../../text/note';
import { LOWEST_IN_VND } from '../layout/evidence';
import { median } from '../values/numbers';
import type { Said } from './readers';
import type { Question } from './sheet';

export const powerOf = (multiplier: number | undefined): number | undefined =>
  multiplier === undefined ? undefined : Math.round(Math.log10(multiplier));

/** No stock trades over this in thousands. */
export const HIGHEST_IN_THOUSANDS = 5000;

/** Whether prices are in VND or thousands, from their size alone. Between 500 and 1,000, only the user can say. */
export function pricePower(typical: number, said: Said, stated: number | undefined): number | undefined {
  const told = powerOf(said.fallback.units?.close);
  if (told !== undefined && (told === 0 ? typical >= LOWEST_IN_VND : typical < HIGHEST_IN_THOUSANDS)) return told;
  if (typical < 500 || typical >= 1000) return typical < 500 ? 3 : 0;
  return stated === 0 || stated === 3 ? stated : undefined;
}

export const askPriceUnit = (file: string, field: string, typical: number): Question => ({
  about: 'unit',
  field,
  what: note('question.priceUnit', { file, typical }),
});

/** Ratios are 0 to 100 where a fair share of them is over 1. A lone 1.2 among fractions is a fault, not a unit. */
export function ratioPower(values: readonly number[], headedPercent: boolean): number {
  const given = values.filter((value) => value > 0);
  const over = given.filter((value) => value > 1);
  if (headedPercent) return over.length > 0 || given.every((value) => value === 1) ? -2 : 0;
  return over.length > 0 && over.length >= given.length / 5 && over.some((value) => value >= 2) ? -2 : 0;
}

/**
 * Whether an event's bare ratio is a fraction or a percentage. The amounts and sentences beside it decide. Else most
 * dividends and issues are a few per cent or more and less than the whole, so only figures from 1 to 2 leave it open.
 */
export function eventRatioPower(
  values: readonly number[],
  votes: { fraction: number; percent: number },
  headedPercent: boolean,
): number | undefined {
  if (votes.fraction !== votes.percent) return votes.fraction > votes.percent ? 0 : -2;
  const typical = median(values) ?? Infinity;
  if (headedPercent) return ratioPower(values, true);
  if (typical < 1) return 0;
  return typical > 2 || values.some((value) => value > 3) ? -2 : undefined;
}

/** A listed company has millions of shares, so a count in the thousands is in millions. A clean table is trusted unless it has decimals. */
export function sharesPower(values: readonly number[], clean: boolean): number {
  const small = (median(values) ?? Infinity) < 50_000;
  return small && (!clean || values.some((value) => !Number.isInteger(value))) ? 6 : 0;
}
