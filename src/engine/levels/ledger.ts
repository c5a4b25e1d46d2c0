import Decimal from 'decimal.js';
import { adjust } from '../../market/securities/adjustment';
import { required, sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { whereIs } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import { closeOf, indexShares, isCounted, type Figures, type Holdings } from '../basket';
import type { IndexTreatment } from '../rulebook';
import type { Cause } from '../upkeep-rules';
import { describeEvent, type Actions } from './corporate-actions';
import { issuedPart, type Taken } from './deferred-shares';
import type { DivisorEntry, EntryKind, IndexRecord, Position } from './index-record';
import { OpenPositions } from './open-positions';
import { warning } from '../warning';

interface Rebalancing {
  kind: 'review' | 'change';
  cause: Cause;
  review?: string;
  /** For members that leave at another price than their last close. */
  exitPrices?: ReadonlyMap<Security, number>;
}

interface Opening {
  index: string;
  treatment: IndexTreatment;
  /** Calendar positions of the first and last days. */
  first: number;
  last: number;
  members: Holdings;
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
  /** The part of each member's count that the level has, where some shares are still to be issued. */
  private readonly issued = new Map<Security, number>();

  constructor(
    private readonly market: Market,
    private readonly opening: Opening,
  ) {
    const { first, last, level, totalReturn } = opening;
    const days = last - first + 1;
    this.at = first;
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
    this.marketValue = this.hold(opening.members, this.day);
    this.divisor = new Decimal(this.marketValue).div(level);
    this.divisorValue = this.divisor.toNumber();
    this.record.price[0] = level;
    this.record.totalReturn[0] = totalReturn;
    this.close();
  }

  private get day(): Day {
    return required(this.market.calendar.days[this.at], 'the day about to open');
  }

  /** Puts a new basket in force. Its counts are those at the end of `eve`. */
  rebalance(members: Holdings, eve: Day, { kind, cause, review, exitPrices }: Rebalancing): void {
    for (const [security, price] of exitPrices ?? []) this.writeDown(security, price);
    const before = this.held;
    const valueBefore = this.marketValue;
    const value = this.hold(members, eve);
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
  private writeDown(security: Security, price: number): void {
    const position = this.held.of(security);
    if (!position) return;
    const last = this.priceOf(security);
    if (last === price) return;
    const change = (price - last) * indexShares(position);
    this.record.writeDowns.push({ at: this.at, security, points: change / this.divisorValue });
    this.marketValue += change;
    this.held.set(position, price);
  }

  /** Applies a member's corporate actions of one ex-date. */
  applyActions({ security, events }: Actions, taken: Taken, clause: string): void {
    const old = this.held.of(security);
    if (!old) return;
    const close = this.priceOf(security);
    const { price, multiple, added, dividend, special, movesValue } = adjust(
      close,
      taken.applied,
      this.opening.treatment,
      old.shares,
    );
    const issuedBefore = this.issued.get(security) ?? 1;
    const whole = taken.holding.shares;
    const issued = this.issue(security, this.day);
    const shares = whole * issued;
    const deferred = taken.deferred + whole * (issuedBefore - issued);
    const ticker = security.tickerOn(this.day);
    if (!(price > 0 && old.shares * multiple + added > 0)) {
      const what = note(price > 0 ? 'event.noSharesLeft' : 'event.noPriceLeft', {
        ticker,
        close,
        shares: old.shares,
      });
      this.warn(note('warning.eventSkipped', { where: events.map(whereIs), what }), ticker);
      return;
    }

    const described = events.map((event) => describeEvent(event, close, special > 0, this.opening.treatment));
    const what = note('event.of', {
      ticker,
      events: deferred === 0 ? described : [...described, note('event.deferred', { shares: Math.abs(deferred) })],
    });
    this.restate(old, { price, shares, dividend, movesValue: movesValue || issued !== issuedBefore }, { clause, what });
  }

  /** Counts the shares of rights issues that had to wait for their day of issue. */
  takeInIssued(clause: string): void {
    for (const [security, before] of this.issued) {
      const old = this.held.of(security);
      const part = issuedPart(security, this.day, this.opening.treatment, this.market.calendar.days[this.at - 1]);
      if (!old || part === before) continue;
      this.issued.set(security, part);
      const shares = (old.shares / before) * part;
      const what = note('event.of', {
        ticker: security.tickerOn(this.day),
        events: [note('event.rightsIssued', { shares: shares - old.shares })],
      });
      this.restate(old, { price: this.priceOf(security), shares, dividend: 0, movesValue: true }, { clause, what });
    }
  }

  private priceOf(member: Security): number {
    return required(this.held.priceOf(member), 'a member’s price');
  }

  private warn(what: Note, ticker: string): void {
    const { index } = this.opening;
    this.record.warnings.push(warning(what, { index, tickers: [ticker], days: [this.day], weightsOnly: true }));
  }

  private issue(security: Security, day: Day): number {
    const part = issuedPart(security, day, this.opening.treatment);
    if (part < 1) this.issued.set(security, part);
    else this.issued.delete(security);
    return part;
  }

  private restate(
    old: Position,
    { price, shares, dividend, movesValue }: { price: number; shares: number; dividend: number; movesValue: boolean },
    cause: Cause,
  ): void {
    const { security } = old;
    const paid = dividend * indexShares(old);
    this.dividends += paid;
    const close = this.priceOf(security);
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

  private open(security: Security, shares: number, { freeFloat, cappingFactor }: Figures, price: number): Position {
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

  /** Replaces the positions, and gives their market value at the closes of `eve`. */
  private hold(members: Holdings, eve: Day): number {
    const before = this.held;
    this.held = new OpenPositions();
    members.forEach((holding, security) => {
      if (!isCounted(holding)) return;
      const shares = holding.shares * this.issue(security, eve);
      const old = before.of(security);
      const price = before.priceOf(security) ?? closeOf(security, holding, eve);
      if (price === undefined) {
        const ticker = security.tickerOn(this.day);
        this.warn(note('warning.memberNeverPriced', { index: this.opening.index, ticker, day: this.day }), ticker);
        return;
      }
      const same =
        old?.shares === shares && old.freeFloat === holding.freeFloat && old.cappingFactor === holding.cappingFactor;
      this.held.set(same ? old : this.open(security, shares, holding, price), price);
    });
    for (const old of before.all) if (this.held.of(old.security) !== old) old.end = this.at;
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
