import { cached, sumOf } from '../../market/collections';
import { addDays, type Day } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import type { Basket, Baskets, Holding } from '../basket';
import { recap } from '../weighting/recap';
import type { Cause, Change } from '../rulebook';
import type { Weighting } from '../weighting/weigh';

/** `factorOf` gives the float factor that a member has now. */
export type WeightingOf = (index: string, factorOf?: (security: Security) => number | undefined) => Weighting;

/** One day's changes to a family's baskets, made one after another before the open. */
export class BasketEditor {
  /** The last close before the day. */
  readonly eve: Day;
  private readonly edits = new Map<string, { causes: Cause[]; prices: Map<string, number> }>();
  private untouched?: Baskets<Holding>;
  private working?: Map<string, Basket<Holding>>;

  constructor(
    readonly market: Market,
    readonly day: Day,
    private readonly standing: () => Baskets<Holding>,
    private readonly weighting: WeightingOf,
  ) {
    this.eve = market.calendar.days[market.calendar.positionFrom(day) - 1] ?? addDays(day, -1);
  }

  get baskets(): Map<string, Basket<Holding>> {
    return (this.working ??= new Map((this.untouched = this.standing())));
  }

  members(index: string): readonly Holding[] {
    return this.baskets.get(index)?.members ?? [];
  }

  holding(index: string, security: Security): Holding | undefined {
    return this.members(index).find(({ ticker }) => this.market.security(ticker) === security);
  }

  /** A holding's value at the last close. */
  valueOf({ ticker, shares, freeFloat, cappingFactor }: Holding): number {
    return (this.market.security(ticker).closeOn(this.eve) ?? 0) * shares * freeFloat * cappingFactor;
  }

  /** The rank that a stock would have among the members, by value before capping. */
  rankOf(index: string, holding: Holding): number {
    return (
      1 +
      this.members(index).filter((member) => this.valueOf({ ...member, cappingFactor: 1 }) >= this.valueOf(holding))
        .length
    );
  }

  /** At the last closes, with the day's changes so far or from before them. */
  weights(index: string, when: 'now' | 'before' = 'now'): Map<Security, number> {
    const now = this.members(index);
    const members = when === 'now' ? now : (this.untouched?.get(index)?.members ?? []);
    const total = sumOf(members, (member) => this.valueOf(member));
    return new Map(members.map((member) => [this.market.security(member.ticker), this.valueOf(member) / total]));
  }

  /** A stock as the market has it before the day's events, uncapped. Nothing if it lacks a price, shares or a float. */
  fromMarket(index: string, security: Security): Holding | undefined {
    const count = security.sharesOn(this.day);
    const freeFloat = this.weighting(index, (member) => this.holding(index, member)?.freeFloat).float.round(
      security,
      this.day,
    )?.factor;
    if (count === undefined || !freeFloat || security.closeOn(this.eve) === undefined) return undefined;
    return {
      ticker: security.tickerOn(this.day),
      shares: Math.round(security.carry(count, this.day, this.eve)),
      freeFloat,
      cappingFactor: 1,
    };
  }

  /** Takes a member out, at its last close unless a price is given. Says whether it was one. */
  remove(index: string, security: Security, clause: string, why: Note, price?: number): boolean {
    const held = this.holding(index, security);
    if (!held) return false;
    const members = this.members(index).filter((member) => member !== held);
    this.set(
      index,
      { members },
      { clause, what: note('cause.leaves', { ticker: held.ticker, why }) },
      held.ticker,
      price,
    );
    return true;
  }

  /** Brings a stock in, at its last close unless a price is given, or gives a member new figures. */
  put(index: string, holding: Holding, clause: string, why: Note, price?: number): void {
    const { ticker } = holding;
    const others = this.members(index).filter((member) => member.ticker !== ticker);
    const what = note(others.length < this.members(index).length ? 'cause.changes' : 'cause.enters', { ticker, why });
    const reserve = this.baskets.get(index)?.reserve.filter((waiting) => waiting !== ticker) ?? [];
    this.set(index, { members: [...others, holding], reserve }, { clause, what }, ticker, price);
  }

  /** Takes a stock off the reserve list, if it is on it. */
  strikeOff(index: string, security: Security, clause: string, why: Note): void {
    const waiting = this.baskets.get(index)?.reserve ?? [];
    const reserve = waiting.filter((ticker) => this.market.security(ticker) !== security);
    if (reserve.length === waiting.length) return;
    this.set(
      index,
      { reserve },
      { clause, what: note('cause.offReserve', { ticker: security.tickerOn(this.day), why }) },
    );
  }

  /** An acquirer that is a member takes the count and float that it has after the merger. */
  absorb(index: string, acquirer: Security, clause: string): void {
    const [held, fresh] = [this.holding(index, acquirer), this.fromMarket(index, acquirer)];
    if (!held || !fresh || (held.shares === fresh.shares && held.freeFloat === fresh.freeFloat)) return;
    this.put(index, { ...fresh, cappingFactor: held.cappingFactor }, clause, note('cause.afterMerger'));
  }

  /** Caps the index again at the last closes, if that changes a factor. */
  recap(index: string, cause: Cause): void {
    const basket = this.baskets.get(index);
    // An entrant that has yet to trade has no close to be weighed at.
    if (!basket || basket.members.some((member) => this.valueOf(member) === 0)) return;
    const { members } = recap(this.market, this.weighting(index), basket, this.eve);
    const factors = new Map(basket.members.map(({ ticker, cappingFactor }) => [ticker, cappingFactor]));
    if (members.some(({ ticker, cappingFactor }) => factors.get(ticker) !== cappingFactor))
      this.set(index, { members }, cause);
  }

  changes(): Change[] {
    return [...this.edits].map(([index, { causes, prices }]) => ({
      index,
      basket: this.baskets.get(index)!,
      prices,
      cause: {
        clause: [...new Set(causes.map(({ clause }) => clause))].join(', '),
        what: note('list.sentences', { items: causes.map(({ what }) => what) }),
      },
    }));
  }

  private set(index: string, change: Partial<Basket<Holding>>, cause: Cause, ticker?: string, price?: number): void {
    const basket = this.baskets.get(index);
    if (!basket) return;
    this.baskets.set(index, { ...basket, ...change });
    const edit = cached(this.edits, index, () => ({ causes: [], prices: new Map<string, number>() }));
    edit.causes.push(cause);
    if (ticker !== undefined && price !== undefined) edit.prices.set(ticker, price);
  }
}
