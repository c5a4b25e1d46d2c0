import type { Security } from '../../market/security';
import { closeAt, type Series } from '../../market/series';
import { indexShares } from '../basket';
import type { Position } from './index-record';

/** An index's members with their latest prices. They lie in parallel arrays, since every day runs through them all. */
export class OpenPositions {
  readonly all: Position[] = [];
  private readonly slots = new Map<Security, number>();
  private readonly series: (Series | undefined)[] = [];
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
    this.series[slot] = security.series;
    this.counts[slot] = indexShares(position);
    this.prices[slot] = price;
  }

  /** Takes the closes at a calendar position. Gives the number of members without one, which keep their price. */
  close(at: number): number {
    const { series, prices } = this;
    let unpriced = 0;
    for (let slot = 0; slot < series.length; slot++) {
      const close = closeAt(series[slot], at);
      if (close > 0) prices[slot] = close;
      else unpriced++;
    }
    return unpriced;
  }
}
