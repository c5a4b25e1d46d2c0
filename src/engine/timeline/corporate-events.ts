import { required } from '../../market/basics/collections';
import { FAR_AHEAD, type Day } from '../../market/calendar/day';
import { isOn, type Ending } from '../../market/securities/listings';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import { firstPriced } from '../../market/prices/series';
import type { EventRow, Exchange, StatusRow } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Holding } from '../basket';
import { otherOf } from '../levels/corporate-actions';
import { describeEnding, describeSpell } from '../selection/universe';
import type { BasketEditor, Cause, Reaction } from '../upkeep-rules';

/** A stock leaves every index. */
export function departure(
  security: Security,
  cause: Cause,
  { price, ...when }: Pick<Reaction, 'day' | 'until' | 'chosenOnly'> & { price?: number },
): Reaction {
  return { ...when, leaver: { security, why: cause.what }, act: (edit) => edit.leave(security, cause, { price }) };
}

export interface Merger {
  acquirer: Security;
  /** The indices that held the company that it absorbs. */
  homes: readonly string[];
  cause: Cause;
}

interface EndingRules {
  indices: readonly string[];
  /** A `takeover` is a merger into a company that is no member. */
  clauses: { delisting: string } & Partial<Record<'merger' | 'takeover' | 'split_up', string>>;
  /** Lets an acquirer from outside take the place. */
  onMerger?: (edit: BasketEditor, merger: Merger) => void;
  /** A member takes its new count even if it absorbs an outsider. */
  countsEveryMerger?: boolean;
}

/** Each ending on these exchanges, up to the next listing there. A basket may also state a stock that the data list elsewhere. */
function endingsOn(security: Security, exchanges: readonly Exchange[]): { ending: Ending; until: Day }[] {
  const last = required(security.listings.at(-1), 'a listing');
  const onExchanges = security.listingsOn(exchanges);
  const listings = onExchanges.length > 0 || isOn(last, exchanges) ? onExchanges : [last];
  return listings.flatMap(({ ending }, at) => {
    const next = listings[at + 1];
    return ending ? [{ ending, until: next ? eveOf(next.from) : FAR_AHEAD }] : [];
  });
}

/** An acquirer takes the count and float that it has after the merger, and is weighed on them. */
function absorb(edit: BasketEditor, indices: readonly string[], acquirer: Security, clause: string): void {
  for (const index of indices.filter((code) => edit.holds(code, acquirer))) {
    const fresh = edit.fromMarket(index, acquirer);
    const figures = fresh && { shares: fresh.shares, freeFloat: fresh.freeFloat, band: fresh.band, waiting: undefined };
    edit.restate(index, acquirer, { ...figures, restatedOn: edit.day }, { clause, what: note('cause.afterMerger') });
  }
}

/** A stock leaves with its delisting, merger, split-up or move to another exchange. */
export function onEndings(market: Market, exchanges: readonly Exchange[], rules: EndingRules): Reaction[] {
  return market.securities.flatMap((security) =>
    endingsOn(security, exchanges).map(({ ending, until }): Reaction => {
      const what = describeEnding(ending);
      const acquirer = ending.type === 'merger' ? otherOf(market, ending) : undefined;
      const act = (edit: BasketEditor): void => {
        const { delisting, merger = delisting, takeover = merger, split_up: splitUp = delisting } = rules.clauses;
        const inside = acquirer && rules.indices.some((index) => edit.holds(index, acquirer));
        const clause =
          ending.type === 'delisting' ? delisting : ending.type === 'split_up' ? splitUp : inside ? merger : takeover;
        const homes = edit.leave(
          security,
          { clause, what },
          { price: ending.type === 'delisting' ? ending.price : undefined },
        );
        // A merger from before a new basket only takes the absorbed company out of it.
        if (!acquirer || ending.date <= edit.eve) return;
        const cause = { clause, what: note('cause.acquirer', { ticker: ending.ticker }) };
        if (acquirer.isListed(edit.day, exchanges)) rules.onMerger?.(edit, { acquirer, homes, cause });
        const recounted = rules.countsEveryMerger && acquirer.sharesOn(edit.day) !== acquirer.sharesOn(edit.eve);
        if (homes.length > 0 || edit.coming || recounted) absorb(edit, rules.indices, acquirer, clause);
      };
      return { day: ending.date, until, leaver: { security, why: what }, act };
    }),
  );
}

/** A stock's suspensions that are still on after so many trading days, each with the day that is `leavesAfter` on. */
export function longSuspensions(
  security: Security,
  lasts: number,
  leavesAfter: number,
): { spell: StatusRow; due: Day }[] {
  const { calendar } = security;
  return security.suspensions.flatMap((spell) => {
    const first = calendar.onOrAfter(spell.from);
    return (spell.to ?? FAR_AHEAD) >= calendar.shift(first, lasts - 1)
      ? [{ spell, due: calendar.shift(first, leavesAfter) }]
      : [];
  });
}

/** A member leaves after so many trading days of a suspension that `lasts`. `priceOf` gives another price than its last close. */
export function onSuspensions(
  market: Market,
  rule: { clause: string; lasts: number; leavesAfter: number; priceOf: (spell: StatusRow) => number | undefined },
): Reaction[] {
  return market.securities.flatMap((security) =>
    longSuspensions(security, rule.lasts, rule.leavesAfter).map(({ spell, due: day }) => {
      const when = { day, until: spell.to ?? FAR_AHEAD, price: rule.priceOf(spell) };
      return departure(security, { clause: rule.clause, what: describeSpell(spell) }, when);
    }),
  );
}

/** The trading day after a stock's first close on or after `from`. */
function dayAfterFirstClose({ calendar, series }: Security, from: Day): Day | undefined {
  const first = firstPriced(series, calendar.positionFrom(from));
  const day = calendar.days[first];
  return day && calendar.shift(day, 1);
}

/** Each arrival on these exchanges within the data, with the day after its first close there. */
export function newListings(
  market: Market,
  exchanges: readonly Exchange[],
): { security: Security; listed: Day; priced: Day }[] {
  return market.securities.flatMap((security) =>
    security.listingsOn(exchanges).flatMap(({ from: listed, since }) => {
      const priced =
        since === undefined && listed > (market.calendar.first ?? FAR_AHEAD) && dayAfterFirstClose(security, listed);
      return priced ? [{ security, listed, priced }] : [];
    }),
  );
}

/** A company that a spin-off or a split-up creates, and that the data know. It may not have traded yet. */
export interface SpinOff {
  parent: Security;
  child: Security;
  event: EventRow;
  /** The trading day after its first close. */
  priced: Day | undefined;
  why: Cause['what'];
}

export function spinOffsIn(market: Market): SpinOff[] {
  return market.tables.events.flatMap((event) => {
    const splits = (event.type === 'spin_off' || event.type === 'split_up') && market.knows(event.ticker);
    const child = splits ? otherOf(market, event) : undefined;
    if (!child) return [];
    const why = note('cause.bornOf', { parent: event.ticker });
    return [
      { parent: market.security(event.ticker), child, event, priced: dayAfterFirstClose(child, event.date), why },
    ];
  });
}

/** What a company that was split off by a day, and has no close before that day, is held at. */
export function entryOf(market: Market, security: Security, day: Day): Holding['entry'] {
  if (security.closeOn(eveOf(day)) !== undefined) return undefined;
  const { event } = spinOffsIn(market).find((one) => one.child === security && one.event.date <= day) ?? {};
  return event?.price ? { day: market.calendar.onOrAfter(event.date), price: event.price } : undefined;
}

/** Acts once the new company has a close, on the indices that held its parent on the ex-date. List it before the parent's ending. */
export function oncePriced(
  { parent, event, priced }: SpinOff,
  indices: readonly string[],
  act: (edit: BasketEditor, index: string) => void,
): Reaction[] {
  if (!priced) return [];
  // A parent that splits up has gone by the first close, so its indices are noted on the ex-date.
  const onExDate = (edit: BasketEditor): void => {
    const homes = indices.filter((index) => edit.members(index, 'before').has(parent));
    edit.rememberHomes(event, homes);
  };
  const afterFirstClose = (edit: BasketEditor): void => {
    const homes = edit.parentHomes.get(event) ?? indices.filter((index) => edit.holds(index, parent));
    for (const index of homes) act(edit, index);
  };
  return [
    { day: event.date, beforeRemovals: true, act: onExDate },
    { day: priced, beforeRemovals: true, act: afterFirstClose },
  ];
}

/** The new company joins the indices that hold its parent: with a ratio and a price on the ex-date, else after its first close. */
export function joinsParent(spinOff: SpinOff, indices: readonly string[], clause: string): Reaction[] {
  const { parent, child, event, why } = spinOff;
  const { date, held, received, price } = event;
  const cause = { clause, what: why };
  if (!held || !received || !price)
    return oncePriced(spinOff, indices, (edit, index) => edit.enter(index, child, cause));
  const act = (edit: BasketEditor): void => {
    const restatedOn = edit.day;
    // A coming basket has no figures for the parent, so it takes the float that the child has in the family already.
    const inFamily = indices.map((index) => edit.members(index).get(child)).find((holding) => holding?.freeFloat);
    for (const index of indices.filter((code) => edit.holds(code, parent))) {
      const { shares, freeFloat, cappingFactor, band } = {
        ...edit.fromMarket(index, parent),
        ...(inFamily && { freeFloat: inFamily.freeFloat, band: inFamily.band }),
        ...edit.members(index).get(parent),
      };
      const figures = { shares: shares && (shares * received) / held, freeFloat, cappingFactor, band };
      edit.enter(index, child, cause, { ...figures, restatedOn, entry: { day: restatedOn, price } });
      edit.restate(index, parent, { restatedOn });
    }
  };
  return [{ day: date, beforeRemovals: true, act }];
}
