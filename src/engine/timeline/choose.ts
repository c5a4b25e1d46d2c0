import { cached } from '../../market/basics/collections';
import type { Security } from '../../market/securities/security';
import type { Note } from '../../text/note';
import { tickersOn, type Baskets } from '../basket';
import type { ReviewContext, Selection } from '../review-rules';
import type { RunContext } from '../rulebook';
import { gate, joinedBy } from '../selection/gate';
import { fails, poolOf, type Pool, type StepHeading } from '../trace';
import type { Ruling } from './committee';
import { withDerived } from './stated-baskets';

export function reviewContext(
  runContext: RunContext,
  known: Omit<ReviewContext, 'market' | 'securities' | 'exchanges' | 'includes' | 'previousMembers'>,
): ReviewContext {
  const { data, effective } = known.dates;
  const previous = withDerived(runContext, known.previous, data);
  const members = new Map<string, Set<string>>();
  const previousMembers = (index: string): Set<string> =>
    cached(members, index, () => new Set(tickersOn(previous.get(index)?.members.keys(), effective)));
  const { market, shortlist: securities = market.securities, rulebook } = runContext;
  const includes = (index: string): boolean => rulebook.indices.some(({ code }) => code === index);
  return { ...known, market, securities, exchanges: rulebook.exchanges, includes, previous, previousMembers };
}

/** An admission bears on any stock, and an exclusion on one in the pool, unless the ruling says otherwise. */
function bearsOn({ admits, only }: Ruling, isInPool: boolean): boolean {
  if (only) return isInPool === (only === 'inside');
  return admits || isInPool;
}

/** Applies rulings as a step, if any bears on the pool. A stock that is admitted passes the steps that follow, and takes a place first. */
export function ruled(
  pool: Pool,
  rulings: ReadonlyMap<Security, Ruling>,
  { dates }: ReviewContext,
  heading: StepHeading,
): Pool {
  const bearing = new Map<string, Ruling>();
  const admitted = new Map<string, Note>();
  for (const [security, ruling] of rulings) {
    const ticker = security.tickerOn(dates.effective);
    if (!bearsOn(ruling, pool.tickers.includes(ticker))) continue;
    bearing.set(ticker, ruling);
    if (ruling.admits) admitted.set(ticker, ruling.reason);
  }
  if (bearing.size === 0) return pool;
  const result = gate(joinedBy(pool, admitted.keys()), {
    ...heading,
    judge: (ticker) => {
      const ruling = bearing.get(ticker);
      return ruling && (ruling.admits ? { outcome: 'excepted', reason: ruling.reason } : fails(ruling.reason));
    },
  });
  return { ...result, admitted: new Map([...(pool.admitted ?? []), ...admitted]) };
}

/**
 * Runs a rulebook's selection for every index but those in `kept`. `between` comes after an index's screens and before
 * its ranking, so that a stock that it takes out leaves the basket and the reserve list full.
 */
export function choose(
  { indices, headings }: Selection,
  { kind, dates }: ReviewContext,
  kept: Baskets = new Map(),
  between = (_index: string, candidates: Pool): Pool => candidates,
): Map<string, Pool> {
  const pools = new Map<string, Pool>();
  const keptMembers = (index: string): Pool | undefined => {
    const members = kept.get(index)?.members.keys();
    return (
      members &&
      gate(poolOf(tickersOn(members, dates.effective)), { id: 'members', ...headings.members, judge: () => undefined })
    );
  };
  for (const rule of indices) {
    const members = keptMembers(rule.index);
    if (members) {
      pools.set(rule.index, (kind === 'update' && rule.retain?.(members)) || members);
      continue;
    }
    const membersOf = (index: string): Pool | undefined => pools.get(index) ?? keptMembers(index);
    const candidates = between(rule.index, rule.candidates(membersOf));
    const { tickers, steps, reserve } = rule.choose?.(candidates, membersOf) ?? candidates;
    pools.set(rule.index, { tickers, steps, reserve: rule.choose && reserve });
  }
  return pools;
}
