import { later, type Day, type Period } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import { copyOf, type Basket } from '../basket';
import type { Actions } from '../levels/corporate-actions';
import type { Taken } from '../levels/deferred-shares';
import type { IndexRecord } from '../levels/index-record';
import { Ledger } from '../levels/ledger';
import { publishedLevels } from '../levels/published-levels';
import type { IndexDefinition, RunContext } from '../rulebook';
import type { Change } from './basket-editor';
import { Timeline } from './timeline';
import { info, type Warning } from '../warning';

export interface ReplayRequest extends Period {
  baskets: 'rules' | 'published';
  /** `fresh` builds a first basket at the start, whatever the data state. It is the default for a definition. */
  start?: 'basket' | 'fresh';
  /** The level to start at. */
  base?: number;
  /** The one index whose levels and baskets are wanted. */
  only?: string;
}

/** Where an index's first level came from. */
export type BaseSource = 'chosen' | 'published' | 'rulebook';

export interface ReplayedIndex extends IndexRecord {
  baseSource: BaseSource;
  /** The changes that led to its first basket, where that is neither stated nor built for the first day. */
  before: readonly Change[];
}

export interface Replay extends Period {
  days: readonly Day[];
  /** It only followed the `baskets` table. */
  published: boolean;
  /** It ran the rules on from a stated basket. */
  fromStated: boolean;
  indices: Map<string, ReplayedIndex>;
  /** About the whole family; each index has its own as well. */
  warnings: Warning[];
  /** The first baskets, and those that each review and change put in force. */
  baskets: { index: string; basket: Basket }[];
}

function spanOf({ market: { calendar } }: RunContext, request: Period): [Period, Warning[]] {
  const { first, last } = calendar;
  if (request.from > request.to)
    throw new Refusal(note('refusal.periodReversed', { from: request.from, to: request.to }));
  if (!first || !last) throw new Refusal(note('refusal.historyNeedsPrices'));
  if (request.from > last || request.to < first)
    throw new Refusal(note('refusal.periodOutside', { from: request.from, to: request.to, first, last }));
  const from = calendar.days[calendar.positionUpTo(request.from)] ?? first;
  const to = calendar.days[calendar.positionUpTo(request.to)]!;
  const moved = from !== request.from || calendar.onOrBefore(request.to) > to;
  return [{ from, to }, moved ? [info(note('warning.periodMoved', { from, to }), { days: [from, to] })] : []];
}

function baseOf(
  { market }: RunContext,
  index: IndexDefinition,
  day: Day,
  chosen?: number,
): { level: number; totalReturn: number; baseSource: BaseSource } {
  if (chosen !== undefined) return { level: chosen, totalReturn: chosen, baseSource: 'chosen' };
  const published = publishedLevels(market, index).find((row) => row.date === day);
  const level = published?.level ?? index.base.value;
  const totalReturn =
    published?.total_return ?? (index.totalReturnBase?.date === day ? index.totalReturnBase.value : level);
  return { level, totalReturn, baseSource: published?.level ? 'published' : 'rulebook' };
}

/** Computes a family's levels as the timeline moves. It yields the share done, so that a caller can show progress or stop. */
export function* replay(runContext: RunContext, request: ReplayRequest): Generator<number, Replay> {
  const { market, rulebook } = runContext;
  const { calendar } = market;
  const [{ from, to }, warnings] = spanOf(runContext, request);
  const [first, last, next] = [calendar.positionUpTo(from), calendar.positionUpTo(to), calendar.shift(from, 1)];
  const source =
    request.baskets === 'rules' && (request.start ?? (rulebook.defined && 'fresh')) === 'fresh'
      ? 'fresh'
      : request.baskets;
  const timeline = new Timeline(runContext, { source, statedUpTo: next, from: next, to: later(to, next) });
  const before = timeline.runTo(from);
  const standing = new Map(timeline.baskets);
  timeline.standIns = true;
  let changes = [...timeline.changeBaskets(next), ...(source === 'published' ? [] : timeline.construct(next))];

  // A history starts with the basket of its second day: the stated one, else the one in force, else the first that is built.
  const baskets: Replay['baskets'] = [];
  const keep = (index: string, basket: Basket, date: Day): void =>
    void baskets.push({ index, basket: { ...basket, date, members: copyOf(basket.members) } });
  const books = new Map<string, { ledger: Ledger } & Omit<ReplayedIndex, keyof IndexRecord>>();
  for (const definition of rulebook.indices) {
    const { code: index } = definition;
    const own = changes.filter((change) => change.index === index);
    const opens: Change | undefined =
      own.findLast(({ kind }) => kind === 'stated') ?? (standing.has(index) ? undefined : own[0]);
    const basket = opens?.basket ?? standing.get(index);
    if (!basket || index !== (request.only ?? index)) continue;
    changes = changes.filter((change) => !opens || change.index !== index || own.indexOf(change) > own.indexOf(opens));
    const { baseSource, ...base } = baseOf(runContext, definition, from, request.base);
    const ledger = new Ledger(market, {
      index,
      treatment: timeline.treatment(index),
      first,
      last,
      members: basket.members,
      ...base,
    });
    books.set(index, { ledger, baseSource, before: opens ? [] : before });
    keep(index, basket, next);
  }

  const clause = rulebook.clauses.corporateAction;
  const ledgers = [...books.values()].map(({ ledger }) => ledger);
  const enter = (index: string, actions: Actions, taken: Taken): void =>
    books.get(index)?.ledger.applyActions(actions, taken, clause);
  const open = (day: Day, own: readonly Change[]): void => {
    for (const { index, basket, kind, ...change } of own) {
      if (index !== (request.only ?? index)) continue;
      books
        .get(index)
        ?.ledger.rebalance(basket.members, timeline.eve, { ...change, kind: kind === 'change' ? kind : 'review' });
      keep(index, basket, day);
    }
    for (const ledger of ledgers) ledger.takeInIssued(clause);
    timeline.applyActions(day, enter);
  };
  for (let [day, at] = [next, first + 1]; at <= last; changes = timeline.changeBaskets((day = timeline.nextDay))) {
    open(day, changes);
    // Inside a long gap in the prices, the changes wait for the next close.
    if (day !== calendar.days[at]) continue;
    for (const ledger of ledgers) ledger.close();
    yield (at - first) / (last - first);
    if (++at > last) break;
  }

  const met = [...timeline.warnings.values()];
  const about = (index?: string): Warning[] => met.flatMap((warning) => (warning.index === index ? warning.what : []));
  const indices: Replay['indices'] = new Map();
  for (const [index, { ledger, ...book }] of books) {
    const { record } = ledger;
    indices.set(index, { ...record, ...book, warnings: [...about(index), ...record.warnings] });
  }
  return {
    from,
    to,
    days: calendar.days.slice(first, last + 1),
    published: source === 'published',
    fromStated: source === 'rules' && !!timeline.start,
    indices,
    baskets,
    warnings: [...warnings, ...about(undefined)],
  };
}

/** Runs a replay, or any other stepped work, to its end. */
export function finish<Result>(work: Generator<number, Result>, onProgress?: (done: number) => void): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
