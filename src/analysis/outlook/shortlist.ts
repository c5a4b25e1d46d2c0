import { min } from 'd3-array';
import type { Step } from '../../engine/trace';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import type { IndexReview } from '../review/review';

/** A stock is left off if it is under this share of the smallest member's size. */
const TOO_SMALL = 0.2;

/** The stocks that are large enough to matter to an index. Most of a path's time would otherwise go on the rest. */
export class Shortlist {
  readonly securities: Security[];
  private readonly floor: number;

  constructor(
    private readonly market: Market,
    private readonly day: string,
    { members, removed }: IndexReview,
  ) {
    const leavers = new Set(removed.map((ticker) => market.security(ticker)));
    this.floor = TOO_SMALL * (min(members, ({ ticker }) => this.sizeOf(market.security(ticker))) ?? 0);
    this.securities = market.securities.filter(
      (security) => this.sizeOf(security) >= this.floor || leavers.has(security),
    );
  }

  /** Whether it changes no member, and no figure of a member, as it would under a rule that adds up the whole market. */
  static agree(short: IndexReview, whole: IndexReview): boolean {
    const figures = ({ steps, members }: IndexReview): string => {
      const held = new Set(members.map(({ ticker }) => ticker));
      const findingsOf = (step: Step): unknown[] =>
        step.checks.flatMap(({ ticker, value, threshold }) => (held.has(ticker) ? [[ticker, value, threshold]] : []));
      return JSON.stringify([members, steps.filter(({ kind }) => kind !== 'gate').map(findingsOf)]);
    };
    return figures(short) === figures(whole);
  }

  /** On a path where a list had to be topped up, or a small stock got in, those left off might have counted. */
  suffices({ steps, members }: IndexReview, size: number): boolean {
    return (
      members.length >= size &&
      members.every(({ ticker }) => this.sizeOf(this.market.security(ticker)) >= 2 * this.floor) &&
      !steps.some(({ checks }) => checks.some(({ reason }) => reason?.code === 'reason.toppedUp'))
    );
  }

  private sizeOf(security: Security): number {
    return (security.closeOn(this.day) ?? 0) * (security.sharesOn(this.day) ?? 0);
  }
}
