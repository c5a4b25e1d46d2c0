import { DeferredShares, type IndexTreatment } from '../../engine/levels/deferred-shares';
import type { StatedHolding } from '../../engine/basket';
import { quotient } from '../../market/exact';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/security';
import { note, type Note } from '../../text/note';
import type { Values } from './parameters';
import type { Sitting } from './sitting';

/** 4.2.4: changes in shares wait for a review, until together they reach 10% or USD 2 billion. */
export function treatmentOf(market: Market, warn: (warning: Note) => void, p: Values): IndexTreatment {
  return {
    specialDividend: 'named',
    cumulative: true,
    appliesNow: ({ shares, held, price, day }) => {
      if (quotient(Math.abs(shares), held)! >= p.shares.atOnce) return true;
      const dollars = quotient(Math.abs(shares) * price, market.rateOn('USD', day));
      if (dollars === undefined) warn(note('ftse.noDollarRate', { day }));
      return (dollars ?? 0) >= p.shares.atOnceUsd;
    },
  };
}

/** 4.2.2: a member keeps its count unless the true one has moved by more than 1%. */
export function unchangedCounts(index: string, { market, dates, current, p }: Sitting): StatedHolding[] {
  const basket = current.get(index);
  const eve = eveOf(dates.effective);
  const deferred = new DeferredShares(treatmentOf(market, () => undefined, p));
  return (basket?.members ?? []).flatMap(({ ticker, shares }) => {
    const security = market.security(ticker);
    const actual = security.sharesOn(eve);
    if (shares === undefined || actual === undefined) return [];
    const counted = deferred.carry(security, shares, eveOf(basket!.date), eve);
    return quotient(Math.abs(actual - counted), counted)! <= p.shares.atReview
      ? [{ ticker, shares: security.carry(counted, eve, dates.capping) }]
      : [];
  });
}
