import { keyByTicker, tickersOf } from '../../market/collections';
import { later, type Day } from '../../market/day';
import { eveOf } from '../../market/security';
import { note, Refusal, type Note } from '../../text/note';
import { carriedTo, publishedBasket, renamed, type Basket, type Baskets, type Holding } from '../basket';
import { dataWarnings } from '../selection/data-warnings';
import type { Setting } from '../rulebook';
import { reviewsEffectiveIn, type ScheduledReview } from './schedule';
import { poolOf } from '../trace';
import { weigh, type Weighed } from '../weighting/weigh';

/** The latest review that chose members after one day and was in force by another. */
function reviewBetween(setting: Setting, from: Day, to: Day): ScheduledReview | undefined {
  return reviewsEffectiveIn(setting, { from, to }).findLast(
    ({ kind, dates }) => kind === 'review' && dates.capping > from,
  );
}

function publishedBaskets(setting: Setting, day: Day): [string, Basket][] {
  return setting.rulebook.indices.flatMap(({ code }): [string, Basket][] => {
    const found = publishedBasket(setting.market, code, day);
    if (!found) return [];
    // A reserve list lapses with the next review that chooses members.
    const { reserveDate, ...basket } = found;
    return [
      [code, reserveDate && reviewBetween(setting, reserveDate, basket.date) ? { ...basket, reserve: [] } : basket],
    ];
  });
}

/** The family's baskets that the data have in force on a day, with those that follow from them. */
export function basketsInForce(setting: Setting, day: Day, namedOn: Day = day): Baskets {
  const { market, rules } = setting;
  const given = publishedBaskets(setting, day);
  const baskets = new Map(given.map(([code, basket]) => [code, renamed(market, basket, namedOn)]));
  return rules.derive?.(market, baskets, day) ?? baskets;
}

export function requireBasket(baskets: Baskets, index: string, day: Day): Basket {
  const basket = baskets.get(index);
  if (!basket || basket.partial) throw new Refusal(note('refusal.noBasket', { index, day }));
  return basket;
}

/** Caps a basket afresh at one day's closes, keeping the counts and floats that it states. */
export function weighBasket({ market, rules }: Setting, index: string, basket: Basket, day: Day): Weighed {
  const stated = carriedTo(market, basket, day);
  return weigh(poolOf(tickersOf(stated)), rules.weighting(index, market), { market, day, stated });
}

/** Fills in what a basket leaves blank, from the capping date of its review or else from the close before it. */
export function completeBasket(
  setting: Setting,
  index: string,
  basket: Basket,
): { basket: Basket<Holding>; warnings: Note[] } {
  const { market } = setting;
  if (
    basket.members.every(
      ({ shares, freeFloat, cappingFactor }) => ![shares, freeFloat, cappingFactor].includes(undefined),
    )
  ) {
    return { basket: basket as Basket<Holding>, warnings: [] };
  }
  const eve = eveOf(basket.date);
  const [review] = reviewsEffectiveIn(setting, { from: basket.date, to: basket.date });
  const day = later(review?.dates.capping ?? eve, market.calendar.first ?? eve);
  const weighed = weighBasket(setting, index, basket, day);
  const stated = keyByTicker(basket.members);
  const members = weighed.members.map(({ ticker, shares, freeFloat, cappingFactor }) => ({
    ticker,
    shares: stated.get(ticker)!.shares ?? market.security(ticker).carry(shares, day, eve),
    freeFloat,
    cappingFactor: stated.get(ticker)!.cappingFactor ?? cappingFactor,
  }));
  return { basket: { ...basket, members }, warnings: dataWarnings(new Map([[index, weighed]])) };
}

/** Warns where the data's latest basket is older than a review that chose members. */
export function staleWarnings(setting: Setting, day: Day): Note[] {
  return publishedBaskets(setting, day).flatMap(([index, { date }]) => {
    const missed = reviewBetween(setting, date, day);
    return missed ? [note('warning.staleBasket', { index, date, month: missed.month })] : [];
  });
}
