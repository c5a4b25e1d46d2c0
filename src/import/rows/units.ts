import { note } from '../../text/note';
import { LOWEST_IN_VND } from '../layout/evidence';
import { median, PERCENT } from '../values/numbers';
import type { Said } from './readers';
import type { Question } from './sheet';

// A column's unit is a power of ten.
export const ONES = 0;
export const THOUSANDS = 3;
const MILLIONS = 6;

export const powerOf = (multiplier: number | undefined): number | undefined =>
  multiplier === undefined ? undefined : Math.round(Math.log10(multiplier));

/** No stock trades over this in thousands. */
export const HIGHEST_IN_THOUSANDS = 5000;
/** A typical price in this range could be in VND or in thousands, and only the user can say. */
export const AMBIGUOUS_PRICES = { from: 500, below: 1000 };

/** Whether prices are in VND or thousands, from their size alone. */
export function pricePower(typical: number, said: Said, stated: number | undefined): number | undefined {
  const told = powerOf(said.fallback.units?.close);
  const isPlausible = told === ONES ? typical >= LOWEST_IN_VND : typical < HIGHEST_IN_THOUSANDS;
  if (told !== undefined && isPlausible) return told;
  if (typical < AMBIGUOUS_PRICES.from) return THOUSANDS;
  if (typical >= AMBIGUOUS_PRICES.below) return ONES;
  return stated === ONES || stated === THOUSANDS ? stated : undefined;
}

export const askPriceUnit = (file: string, field: string, typical: number): Question => ({
  about: 'unit',
  field,
  what: note('question.priceUnit', { file, typical }),
});

/** One ratio in so many must be over 1 to show percentages. */
const ONE_IN = 5;
/** A figure between 1 and this could be a faulty fraction. */
const SURELY_PERCENT = 2;

/** Ratios are 0 to 100 where a fair share of them is over 1. A lone 1.2 among fractions is a fault, not a unit. */
export function ratioPower(values: readonly number[], headedPercent: boolean): number {
  const given = values.filter((value) => value > 0);
  const over = given.filter((value) => value > 1);
  if (headedPercent) return over.length > 0 || given.every((value) => value === 1) ? PERCENT : ONES;
  const manyAreOver = over.length >= given.length / ONE_IN;
  return manyAreOver && over.some((value) => value >= SURELY_PERCENT) ? PERCENT : ONES;
}

/** Hardly any event gives more new shares than this for one. */
const LARGEST_EVENT_FRACTION = 3;

/**
 * Whether an event's bare ratio is a fraction or a percentage. The amounts and sentences beside it decide. Else most
 * dividends and issues are a few per cent or more and less than the whole, so only figures from 1 to 2 leave it open.
 */
export function eventRatioPower(
  values: readonly number[],
  votes: { fraction: number; percent: number },
  headedPercent: boolean,
): number | undefined {
  if (votes.fraction !== votes.percent) return votes.fraction > votes.percent ? ONES : PERCENT;
  if (headedPercent) return ratioPower(values, true);
  const typical = median(values) ?? Infinity;
  if (typical < 1) return ONES;
  return typical > SURELY_PERCENT || values.some((value) => value > LARGEST_EVENT_FRACTION) ? PERCENT : undefined;
}

/** A listed company has millions of shares, so a typical count under this is in millions. */
const FEWEST_SHARES = 50_000;

/** A clean table is trusted unless it has decimals. */
export function sharesPower(values: readonly number[], clean: boolean): number {
  const small = (median(values) ?? Infinity) < FEWEST_SHARES;
  return small && (!clean || values.some((value) => !Number.isInteger(value))) ? MILLIONS : ONES;
}
