import type { Security } from '../../market/securities/security';
import { closeAt } from '../../market/prices/series';
import { indexShares } from '../basket';
import type { Position } from './index-record';

const NO_CLOSES = new Float64Array();

/** An index's members with their latest prices. They lie in parallel arrays, since every day runs through them all. */
export class OpenPositions {
  readonly all: Position[] = [];
  private readonly slots = new Map<Security, number>();
  /** Each member's closes on successive days, and the position of the first. None where its rows lie far apart. */
  private readonly closes: Float64Array[] = [];
  private readonly starts: number[] = [];
  private readonly counts: number[] = [];
  private readonly prices: number[] = [];

  of(security: Security): Position | undefined {
    const slot = this.slots.get(security);
    return slot === undefined ? undefined : this.all[slot];
  }

  priceOf(security: Security): number | undefined {
    const slot = this.slots.get(security);
    return slot === undefined ? undefined : this.prices[slot];
  }

  /** Zero for a stock that is no member. */
  valueOf(security: Security): number {
    const slot = this.slots.get(security);
    return slot === undefined ? 0 : this.prices[slot]! * this.counts[slot]!;
  }

  get value(): number {
    let value = 0;
    for (let slot = 0; slot < this.all.length; slot++) value += this.prices[slot]! * this.counts[slot]!;
    return value;
  }

  /** Adds a position, or puts it in place of the stock's old one. */
  set(position: Position, price: number): void {
    const { security } = position;
    const slot = this.slots.get(security) ?? this.all.length;
    this.slots.set(security, slot);
    this.all[slot] = position;
    const { close = NO_CLOSES, start = 0, positions } = security.series ?? {};
    this.closes[slot] = positions ? NO_CLOSES : close;
    this.starts[slot] = start;
    this.counts[slot] = indexShares(position);
    this.prices[slot] = price;
  }

  /** Takes the closes at a calendar position. Gives the number of members without one, which keep their price. */
  close(at: number): number {
    const { all, closes, starts, prices } = this;
    let unpriced = 0;
    for (let slot = 0; slot < closes.length; slot++) {
      const column = closes[slot]!;
      const place = at - starts[slot]!;
      const close = place >= 0 && place < column.length ? column[place]! : closeAt(all[slot]!.security.series, at);
      if (close > 0) prices[slot] = close;
      else unpriced++;
    }
    return unpriced;
  }
}
