import { replay, type Replay, type ReplayRequest } from '../engine/replay';
import { runReview, type Review } from '../engine/review';
import type { Setting } from '../engine/rulebook';
import type { Sheet } from '../import/reading/sheet';
import { cached } from '../market/collections';
import type { Finding } from '../market/finding';
import type { Market } from '../market/market';
import { rulebookOf } from '../rulebooks';
import type { Job } from './job';

export interface Loaded {
  market: Market;
  /** None for the sample. */
  sheets: Sheet[];
  findings: Finding[];
}

/** Keeps only the latest few results. */
class Recent<Value> extends Map<string, Value> {
  constructor(private readonly most: number) {
    super();
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    if (this.size >= this.most) this.delete(this.keys().next().value!);
    return super.set(key, value);
  }
}

/** The data in hand and the latest results on them. New data get a new session, so nothing stale survives. */
export class Session {
  private readonly reviews = new Recent<Review>(6);
  private readonly replays = new Recent<Replay>(3);

  constructor(readonly loaded: Loaded) {}

  setting(id: string): Setting {
    const rulebook = rulebookOf(id);
    return { market: this.loaded.market, rulebook, rules: rulebook.rules() };
  }

  review(rulebook: string, month: string): Review {
    return cached(this.reviews, `${rulebook} ${month}`, () => runReview(this.setting(rulebook), month));
  }

  async replay({ rulebook, from, to, baskets }: ReplayRequest & { rulebook: string }, job: Job): Promise<Replay> {
    const key = `${rulebook} ${from} ${to} ${baskets}`;
    const run = this.replays.get(key) ?? (await job.run(replay(this.setting(rulebook), { from, to, baskets })));
    this.replays.set(key, run);
    return run;
  }
}
