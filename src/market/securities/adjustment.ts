import { cached } from '../basics/collections';
import { product } from '../basics/exact';
import type { EventRow } from '../schema/tables';

/** Where rulebooks differ on corporate actions. The formulas themselves are those of VNX section 5. */
export interface Treatment {
  /** A dividend is special when it is called so, never, or from this share of the previous close. */
  specialDividend: 'named' | 'never' | { from: number };
  /** Rights bring in only their issue price, and a repurchase is taken at the previous close. */
  atFaceValue?: boolean;
  /** Treasury shares are not outstanding, so handing them out raises the count, and the divisor stays. */
  treasuryRaisesCount?: boolean;
  /** A dated count that no event explains is a `share_change` of its date. Otherwise it waits for a review or an update. */
  datedCountsAreChanges?: boolean;
}

const keys = new WeakMap<Treatment, string>();

/** Equal for two treatments that read a market alike. Every security asks, at every change to a market. */
export function keyOfTreatment(treatment: Treatment): string {
  const { specialDividend, atFaceValue, treasuryRaisesCount, datedCountsAreChanges } = treatment;
  return cached(keys, treatment, () =>
    JSON.stringify([specialDividend, !!atFaceValue, !!treasuryRaisesCount, !!datedCountsAreChanges]),
  );
}

export const PLAIN_TREATMENT: Treatment = { specialDividend: 'named' };

/** What one ex-date does. Amounts are for one share held before it. */
export interface Adjustment {
  /** The previous close, adjusted. */
  price: number;
  /** The count after is the count before × `multiple` + `added`. */
  multiple: number;
  added: number;
  /** The part of `multiple` that comes of splits and consolidations. */
  recut: number;
  /** Regular dividends, gross: they reach the total return and leave the price alone. */
  dividend: number;
  /** Special dividends, as taken off the price. */
  special: number;
  /** False where shares are only cut differently, so that the divisor stays exactly as it is. */
  movesValue: boolean;
}

const ratioOf = ({ held, received }: EventRow): number => (held && received ? received / held : 1);
const netOf = ({ amount = 0, tax = 0 }: EventRow): number => amount * (1 - tax);
const isCash = ({ type }: EventRow): boolean => type === 'cash_dividend' || type === 'special_dividend';

const NEAR_THE_LINE = 0.999;

/** Most dividends are nowhere near the line, and need no exact product. */
const atLeast = (amount: number, close: number, share: number): boolean =>
  amount > close * share * NEAR_THE_LINE && amount >= product(close, share);

function splitCash(
  close: number,
  events: readonly EventRow[],
  treatment: Treatment,
): { dividend: number; special: number } {
  const rule = treatment.specialDividend;
  let regular = 0;
  let special = 0;
  for (const event of events) {
    if (!isCash(event)) continue;
    if (rule === 'named' && event.type === 'special_dividend') special += netOf(event);
    else regular += event.amount ?? 0;
  }
  const large = typeof rule === 'object' && regular > 0 && atLeast(regular, close, rule.from);
  return large ? { dividend: 0, special: regular } : { dividend: regular, special };
}

/**
 * Applies one stock's events of one ex-date to its previous close (NaN if unknown). Every ratio and amount refers to
 * the shares held before, so they add up as in VNX 5.11, and a split comes last. Without `shares`, a repurchase is
 * taken to be at the close.
 */
export function adjust(close: number, events: readonly EventRow[], treatment: Treatment, shares?: number): Adjustment {
  const { dividend, special } = splitCash(close, events, treatment);
  let paidOut = special;
  let paidIn = 0;
  let grown = 1;
  let recut = 1;
  let issued = 0;
  let tendered = 0;
  let tenderCost = 0;

  for (const event of events) {
    const ratio = ratioOf(event);
    const { price = 0, amount = 0, shares: count = 0 } = event;
    switch (event.type) {
      case 'split':
        recut *= ratio;
        break;
      case 'stock_dividend':
        grown += ratio;
        break;
      case 'treasury_dividend':
        if (treatment.treasuryRaisesCount) grown += ratio;
        else paidOut += (close * ratio) / (1 + ratio);
        break;
      case 'other_company_dividend':
      case 'spin_off':
        paidOut += price * ratio;
        break;
      case 'rights':
        // Nobody takes up rights at or above the market price.
        if (price >= close) break;
        grown += ratio;
        paidIn += (treatment.atFaceValue ? price : price + amount) * ratio;
        break;
      case 'capital_return':
        paidOut += netOf(event);
        recut *= ratio;
        break;
      case 'repurchase':
        if (treatment.atFaceValue || event.price === undefined || shares === undefined) issued -= count;
        else {
          tendered += count;
          tenderCost += count * price;
        }
        break;
      case 'share_change':
        issued += count;
        break;
      default:
    }
  }

  const before = shares ?? 1;
  const price = (close - paidOut + paidIn - tenderCost / before) / (grown - tendered / before) / recut;
  const added = (issued - tendered) * recut;
  const movesValue = paidOut !== paidIn || added !== 0;
  return { price, multiple: grown * recut, added, recut, dividend, special, movesValue };
}
