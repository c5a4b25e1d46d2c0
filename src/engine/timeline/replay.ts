import { required } from '../../market/basics/collections';
import { later, type Day, type Period } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import type { Basket } from '../basket';
import type { IndexRecord } from '../levels/index-record';
import { Ledger } from '../levels/ledger';
import { publishedLevels } from '../levels/published-levels';
import type { IndexDefinition, RunContext } from '../rulebook';
import { advance, advanceTo, dayAfter, openDay } from './advance';
import { startTimeline, type TimelineRequest } from './context';
import type { Change, FamilyState } from './state';
import { warningsListedUnder } from './warning-log';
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

/** The period between the days with prices that are nearest to those asked for. */
function spanOf({ market: { calendar } }: RunContext, request: Period): Period & { warnings: Warning[] } {
  const { first, last } = calendar;
  if (request.from > request.to)
    throw new Refusal(note('refusal.periodReversed', { from: request.from, to: request.to }));
  if (!first || !last) throw new Refusal(note('refusal.historyNeedsPrices'));
  if (request.from > last || request.to < first)
    throw new Refusal(note('refusal.periodOutside', { from: request.from, to: request.to, first, last }));
  const from = calendar.days[calendar.positionUpTo(request.from)] ?? first;
  const to = calendar.days[calendar.positionUpTo(request.to)] ?? last;
  const moved = from !== request.from || calendar.onOrBefore(request.to) > to;
  return { from, to, warnings: moved ? [info(note('warning.periodMoved', { from, to }), { days: [from, to] })] : [] };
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

/** One index's part in a replay. */
interface Book extends Omit<ReplayedIndex, keyof IndexRecord> {
  ledger: Ledger;
}

function sourceOf({ rulebook }: RunContext, { baskets, start }: ReplayRequest): TimelineRequest['source'] {
  if (baskets === 'published') return 'published';
  const fresh = start ? start === 'fresh' : !!rulebook.defined;
  return fresh ? 'fresh' : 'rules';
}

/**
 * A history starts with the basket of its second day: the stated one, else the one in force, else the first that is built.
 * `opening` is the change that brought it, and `following` are the index's later changes of that day.
 */
function firstBasket(
  index: string,
  firstDay: FamilyState,
  secondDay: FamilyState,
): { basket?: Basket; opening?: Change; following: Change[] } {
  const inForce = firstDay.baskets.get(index);
  const changes = secondDay.changes.filter((change) => change.index === index);
  const opening = changes.findLast(({ kind }) => kind === 'stated') ?? (inForce ? undefined : changes[0]);
  if (!opening) return { basket: inForce, following: changes };
  return { basket: opening.basket, opening, following: changes.slice(changes.indexOf(opening) + 1) };
}

/** Enters a day's new baskets and corporate actions in the ledgers. `eve` is the trading day before. */
function enterDay(books: ReadonlyMap<string, Book>, state: FamilyState, eve: Day, clause: string): void {
  for (const { index, basket, kind, ...change } of state.changes)
    books.get(index)?.ledger.rebalance(basket.members, eve, { ...change, kind: kind === 'change' ? kind : 'review' });
  for (const { ledger } of books.values()) ledger.takeInIssued(clause);
  for (const { index, actions, taken } of state.actionsTaken)
    books.get(index)?.ledger.applyActions(actions, taken, clause);
}

/** Computes a family's levels as the timeline moves. It yields the share done, so that a caller can show progress or stop. */
export function* replay(runContext: RunContext, request: ReplayRequest): Generator<number, Replay> {
  const { market, rulebook } = runContext;
  const { calendar } = market;
  const { from, to, warnings } = spanOf(runContext, request);
  const first = calendar.positionUpTo(from);
  const last = calendar.positionUpTo(to);
  const next = calendar.shift(from, 1);
  const source = sourceOf(runContext, request);
  const isWanted = (index: string): boolean => index === (request.only ?? index);
  const { state: empty, context } = startTimeline(runContext, {
    source,
    statedUpTo: next,
    from: next,
    to: later(to, next),
    levelsFrom: source === 'published' ? undefined : next,
  });
  const { state: firstDay, changes: before } = advanceTo(empty, from, context);
  // A history of one day needs the next day's basket, but none of its corporate actions.
  const secondDay = last > first ? advance(firstDay, next, context) : openDay(firstDay, next, context);

  const baskets: Replay['baskets'] = [];
  const books = new Map<string, Book>();
  const toEnter = new Set<Change>();
  for (const definition of rulebook.indices.filter(({ code }) => isWanted(code))) {
    const index = definition.code;
    const { basket, opening, following } = firstBasket(index, firstDay, secondDay);
    if (!basket) continue;
    const { baseSource, ...base } = baseOf(runContext, definition, from, request.base);
    const treatment = required(context.treatments.get(index), `the treatment of ${index}`);
    const ledger = new Ledger(market, { index, treatment, first, last, members: basket.members, ...base });
    books.set(index, { ledger, baseSource, before: opening ? [] : before });
    baskets.push({ index, basket: { ...basket, date: next } });
    for (const change of following) toEnter.add(change);
  }

  let state: FamilyState = { ...secondDay, changes: secondDay.changes.filter((change) => toEnter.has(change)) };
  let eve = firstDay.day;
  let position = first + 1;
  while (position <= last) {
    enterDay(books, state, eve, rulebook.clauses.corporateAction);
    for (const { index, basket, day } of state.changes)
      if (isWanted(index)) baskets.push({ index, basket: { ...basket, date: day } });
    // Inside a long gap in the prices, the changes wait for the next close.
    if (state.day === calendar.days[position]) {
      for (const { ledger } of books.values()) ledger.close();
      yield (position - first) / (last - first);
      position++;
    }
    if (position > last) break;
    eve = state.day;
    state = advance(state, dayAfter(state, context), context);
  }

  const indices: Replay['indices'] = new Map();
  for (const [index, { ledger, ...book }] of books) {
    const met = warningsListedUnder(state.warnings, index);
    indices.set(index, { ...ledger.record, ...book, warnings: [...met, ...ledger.record.warnings] });
  }
  return {
    from,
    to,
    days: calendar.days.slice(first, last + 1),
    published: source === 'published',
    fromStated: source === 'rules' && !!context.start,
    indices,
    baskets,
    warnings: [...warnings, ...warningsListedUnder(state.warnings)],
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
