import { replay, type Replay, type ReplayRequest } from '../../engine/timeline/replay';
import { runReview, type Review } from '../../analysis/review/review';
import type { RunContext } from '../../engine/rulebook';
import type { InputFile } from '../../import/input/grid';
import type { Sheet } from '../../import/rows/sheet';
import { cached } from '../../market/basics/collections';
import type { Finding } from '../../market/schema/finding';
import type { Market } from '../../market/market';
import { rulebookOf } from '../../rulebooks';
import { withPoliteTickers } from '../../sample/renamed';
import type { ManualEntry } from '../../workspace/manual-entry';
import { patched } from '../../workspace/patch';
import type { Scenario } from '../../workspace/scenario';
import { isFor, runContextFor } from '../../workspace/run-context';
import type { Job } from '../../worker/job';

export interface Loaded {
  market: Market;
  /** None for the sample. */
  sheets: Sheet[];
  files: InputFile[];
  findings: Finding[];
  manualEntries?: ManualEntry[];
}

/** Keeps only the latest few results. */
export class Recent<Value> extends Map<string, Value> {
  constructor(private readonly most: number) {
    super();
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    if (this.size >= this.most) this.delete(this.keys().next().value!);
    return super.set(key, value);
  }
}

/** Which rules, under which scenario. */
export interface RulesChoice {
  rulebook: string;
  scenario?: Scenario;
}

/** A scenario's name changes no result. */
export const keyOf = ({ rulebook, scenario }: RulesChoice, ...more: unknown[]): string =>
  JSON.stringify([rulebookOf(rulebook).defined?.text ?? rulebook, scenario && { ...scenario, name: '' }, ...more]);

/** The data in hand and the latest results on them. New data get a new session, so nothing stale survives. */
export class Session {
  private readonly markets = new Recent<Market>(3);
  private readonly reviews = new Recent<Review>(8);
  private readonly replays = new Recent<Replay>(4);

  constructor(readonly loaded: Loaded) {}

  /** A scenario that only changes rules runs on the very same market, so no statistic is worked out again. */
  runContext({ rulebook, scenario: stored }: RulesChoice): RunContext {
    const scenario = stored && this.loaded.sheets.length === 0 ? withPoliteTickers(stored) : stored;
    const { facts, shocks, listings, events, statuses } = scenario ?? {};
    const patch = { facts, shocks, listings, events, statuses };
    const market = cached(this.markets, JSON.stringify(patch), () => patched(this.loaded.market, patch));
    return runContextFor(market, rulebookOf(rulebook), scenario);
  }

  review(request: RulesChoice & { review: string }): Review {
    return cached(this.reviews, keyOf(request, request.review), () =>
      runReview(this.runContext(request), request.review),
    );
  }

  async replay(request: RulesChoice & ReplayRequest, job: Job): Promise<Replay> {
    const { from, to, baskets, start } = request;
    const key = keyOf(request, from, to, baskets, start);
    const run =
      this.replays.get(key) ?? (await job.run(replay(this.runContext(request), { from, to, baskets, start })));
    this.replays.set(key, run);
    return run;
  }
}

/** The same request without the committee's decisions, where it has any. */
export function byRulesAlone<Request extends RulesChoice>(request: Request): Request | undefined {
  const { scenario, rulebook } = request;
  return scenario?.decisions.length && isFor(scenario, rulebookOf(rulebook))
    ? { ...request, scenario: { ...scenario, decisions: [] } }
    : undefined;
}
