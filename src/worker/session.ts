import { runReview, type Review } from '../engine/review';
import type { Setting } from '../engine/rulebook';
import type { Extract } from '../import/extract';
import { cached } from '../market/collections';
import type { Market } from '../market/market';
import type { Note } from '../messages/note';
import { rulebookOf } from '../rulebooks';

export interface Loaded {
  market: Market;
  /** None for the sample. */
  extracts: Extract[];
  warnings: Note[];
}

const KEPT_REVIEWS = 6;

/** The data in hand and the latest results on them. New data get a new session, so nothing stale survives. */
export class Session {
  private readonly reviews = new Map<string, Review>();

  constructor(readonly loaded: Loaded) {}

  setting(id: string): Setting {
    const rulebook = rulebookOf(id);
    return { market: this.loaded.market, rulebook, rules: rulebook.rules() };
  }

  review(rulebook: string, month: string): Review {
    const review = cached(this.reviews, `${rulebook} ${month}`, () => runReview(this.setting(rulebook), month));
    if (this.reviews.size > KEPT_REVIEWS) this.reviews.delete(this.reviews.keys().next().value!);
    return review;
  }
}
