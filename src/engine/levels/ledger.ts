import Decimal from 'decimal.js';
import { sumOf } from '../../market/collections';
import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf, type ExDate, type Security } from '../../market/security';
import { whereIs } from '../../market/tables';
import { note } from '../../text/note';
import type { Basket, Holding } from '../basket';
import { DeferredShares, type IndexTreatment } from './deferred-shares';
import { describeEvent } from './corporate-actions';
import { indexShares, type DivisorEntry, type EntryKind, type IndexRecord, type Position } from './index-record';
import { OpenPositions } from './open-positions';
import type { Cause, Change } from '../rulebook';

interface Opening {
  index: string;
  treatment: IndexTreatment;
  /** Calendar positions of the first and last days. */
  first: number;
  last: number;
  basket: Basket<Holding>;
  level: number;
  totalReturn: number;
}

/** Keeps one index's level from day to day. Changes come before a day's open, on the previous closes. */
export class Ledger {
  readonly record: IndexRecord;
  private held = new OpenPositions();
  /** The day about to open. */
  private at: number;
  private marketValue: number;
  private divisor: Decimal;
  private divisorValue: number;
  /** The day's regular dividends so far, in VND. */
  private dividends = 0;
  private readonly deferred: DeferredShares;

  constructor(
    private readonly market: Market,
    private readonly opening: Opening,
  ) {
    const { first, last, level, totalReturn } = opening;
    const days = last - first + 1;
    this.at = first;
    this.deferred = new DeferredShares(opening.treatment);
    this.record = {
      first,
      price: new Float64Array(days),
      totalReturn: new Float64Array(days),
      divisor: new Float64Array(days),
      size: new Uint16Array(days),
      unpriced: new Uint16Array(days),
      positions: [],
      writeDowns: [],
      log: [],
      warnings: [],
    };
    const holdings = opening.basket.members.map((member) => ({
      ...member,
      shares: this.deferred.carry(market.security(member.ticker), member.shares, eveOf(opening.basket.date), this.day),
    }));
    this.marketValue = this.hold(holdings, first);
    this.divisor = new Decimal(this.marketValue).div(level);
    this.divisorValue = this.divisor.toNumber();
    this.record.price[0] = level;
    this.record.totalReturn[0] = totalReturn;
    this.close();
  }

  private get day(): Day {
    return this.market.calendar.days[this.at]!;
  }

  /** The members as they stand, under their tickers of `day`. */
  holdings(day: Day): Holding[] {
    return this.held.all.map(({ security, shares, freeFloat, cappingFactor }) => ({
      ticker: security.tickerOn(day),
      shares: shares / this.deferred.issuedPart(security, this.market.calendar.days[this.at - 1]!),
      freeFloat,
      cappingFactor,
    }));
  }

  holds(security: Security): boolean {
    return this.held.of(security) !== undefined;
  }

  /** Puts a new basket in force. */
  rebalance(
    holdings: readonly Holding[],
    kind: 'review' | 'change',
    cause: Cause,
    { review, prices }: Pick<Change, 'prices'> & { review?: string } = {},
  ): void {
    for (const [ticker, price] of prices ?? []) {
      if (!holdings.some((holding) => holding.ticker === ticker)) this.writeDown(this.market.security(ticker), price);
    }
    const before = this.held;
    const valueBefore = this.marketValue;
    const value = this.hold(holdings, this.at - 1, prices);
    const { held } = this;
    const tickersOnlyIn = (one: OpenPositions, other: OpenPositions): string[] =>
      one.all
        .filter(({ security }) => !other.of(security))
        .map(({ security }) => security.tickerOn(this.day))
        .sort();
    const turnover = sumOf(held.all, ({ security }) =>
      Math.max(0, held.valueOf(security) / value - (before.of(security) ? before.valueOf(security) / valueBefore : 0)),
    );
    const basket = {
      added: tickersOnlyIn(this.held, before),
      removed: tickersOnlyIn(before, this.held),
      turnover,
      review,
    };
    this.enter(kind, cause, value).basket = basket;
  }

  /** Values a member that is about to leave at its exit price. This alone moves the level, as a trade would. */
  writeDown(security: Security, price: number): void {
    const [position, last] = [this.held.of(security), this.held.priceOf(security)];
    if (!position || last === price) return;
    const change = (price - last!) * indexShares(position);
    this.record.writeDowns.push({ at: this.at, security, points: change / this.divisorValue });
    this.marketValue += change;
    this.held.set(position, price);
  }

  /** Applies a member's corporate actions of one ex-date. */
  applyActions(security: Security, { events }: ExDate, clause: string): void {
    const old = this.held.of(security);
    if (!old) return;
    const close = this.held.priceOf(security)!;
    const { price, multiple, added, dividend, special, movesValue, deferred } = this.deferred.adjust(
      security,
      { price: close, shares: old.shares },
      events,
      this.day,
    );
    const shares = old.shares * multiple + added;
    const ticker = security.tickerOn(this.day);
    if (!(price > 0 && shares > 0)) {
      const what = note(shares > 0 ? 'event.noPriceLeft' : 'event.noSharesLeft', {
        ticker,
        close,
        shares: old.shares,
      });
      this.record.warnings.push(note('warning.eventSkipped', { where: events.map(whereIs), what }));
      return;
    }

    const described = events.map((event) => describeEvent(event, close, special > 0, this.opening.treatment));
    const what = note('event.of', {
      ticker,
      events: deferred === 0 ? described : [...described, note('event.deferred', { shares: Math.abs(deferred) })],
    });
    this.restate(old, { price, shares, dividend, movesValue }, { clause, what });
  }

  /** Counts the shares of rights issues that had to wait for their day of issue. */
  takeInIssued(clause: string): void {
    if (!this.opening.treatment.rightsFromIssue) return;
    for (const old of this.held.all) {
      const { security } = old;
      const shares =
        old.shares * this.deferred.growthBetween(security, this.market.calendar.days[this.at - 1]!, this.day);
      if (shares === old.shares) continue;
      const what = note('event.of', {
        ticker: security.tickerOn(this.day),
        events: [note('event.rightsIssued', { shares: shares - old.shares })],
      });
      this.restate(
        old,
        { price: this.held.priceOf(security)!, shares, dividend: 0, movesValue: true },
        { clause, what },
      );
    }
  }

  private restate(
    old: Position,
    { price, shares, dividend, movesValue }: { price: number; shares: number; dividend: number; movesValue: boolean },
    cause: Cause,
  ): void {
    const { security } = old;
    const paid = dividend * indexShares(old);
    this.dividends += paid;
    const close = this.held.priceOf(security)!;
    const valueBefore = this.held.valueOf(security);
    const adjusted = price !== close || shares !== old.shares;
    if (adjusted) {
      old.end = this.at;
      this.held.set(this.open(security, shares, old, price), price);
    }

    const stock: DivisorEntry['stock'] = {
      ticker: security.tickerOn(this.day),
      price: [close, price],
      shares: [old.shares, shares],
      dividend: paid,
    };
    const value = movesValue ? this.marketValue + this.held.valueOf(security) - valueBefore : this.marketValue;
    this.enter(!adjusted && paid > 0 ? 'dividend' : 'action', cause, value).stock = stock;
  }

  /** Takes the day's closes and moves on to the next day. A member without a row keeps its price. */
  close(): void {
    const { at, record } = this;
    const offset = at - record.first;
    const unpriced = this.held.close(at);
    const { value } = this.held;
    if (offset > 0) {
      const previous = record.price[offset - 1]!;
      // An index with no members stands still until it has some again.
      const level = value > 0 && this.divisorValue > 0 ? value / this.divisorValue : previous;
      const points = this.dividends > 0 ? this.dividends / this.divisorValue : 0;
      record.price[offset] = level;
      record.totalReturn[offset] = (record.totalReturn[offset - 1]! / previous) * (level + points);
    }
    record.divisor[offset] = this.divisorValue;
    record.size[offset] = this.held.all.length;
    record.unpriced[offset] = unpriced;
    this.marketValue = value;
    this.dividends = 0;
    this.at++;
  }

  private open(
    security: Security,
    shares: number,
    { freeFloat, cappingFactor }: Omit<Holding, 'ticker'>,
    price: number,
  ): Position {
    const position = {
      security,
      shares,
      freeFloat,
      cappingFactor,
      start: this.at,
      end: this.opening.last + 1,
      openingPrice: price,
    };
    this.record.positions.push(position);
    return position;
  }

  /** Replaces the positions, and gives their market value at the closes of the day at `closes`. */
  private hold(holdings: readonly Holding[], closes: number, prices?: Change['prices']): number {
    const before = this.held;
    this.held = new OpenPositions();
    for (const holding of holdings) {
      const security = this.market.security(holding.ticker);
      const shares = holding.shares * this.deferred.issuedPart(security, this.market.calendar.days[closes]!);
      const old = before.of(security);
      const price = before.priceOf(security) ?? prices?.get(holding.ticker) ?? security.closes[closes]!;
      if (Number.isNaN(price)) {
        this.record.warnings.push(
          note('warning.memberNeverPriced', { index: this.opening.index, ticker: holding.ticker, day: this.day }),
        );
        continue;
      }
      const same =
        old?.shares === shares && old.freeFloat === holding.freeFloat && old.cappingFactor === holding.cappingFactor;
      this.held.set(same ? old : this.open(security, shares, holding, price), price);
    }
    for (const old of before.all) {
      const now = this.held.of(old.security);
      if (now !== old) old.end = this.at;
      if (!now || Math.abs(now.shares - old.shares) >= 1) this.deferred.recounted(old.security);
    }
    return this.held.value;
  }

  /** Moves the divisor in step with the market value, so that the level stays where it is. */
  private enter(kind: EntryKind, { clause, what }: Cause, value: number): DivisorEntry {
    const before = this.divisorValue;
    if (value !== this.marketValue) {
      this.divisor =
        this.marketValue > 0 && before > 0
          ? this.divisor.times(value).div(this.marketValue)
          : new Decimal(value).div(this.record.price[this.at - this.record.first - 1]!);
      this.divisorValue = this.divisor.toNumber();
    }
    const entry: DivisorEntry = {
      kind,
      clause,
      what,
      date: this.day,
      marketValue: [this.marketValue, value],
      divisor: [before, this.divisorValue],
    };
    this.record.log.push(entry);
    this.marketValue = value;
    return entry;
  }
}
