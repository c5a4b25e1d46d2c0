import { addDays, type Day, type Period } from '../../market/day';
import { note, Refusal, type Note } from '../../text/note';
import { carriedTo, type Basket, type Baskets, type Holding } from '../basket';
import { publishedSource, rulesSource, type Span } from './basket-source';
import { agendaOf, strayEvents } from '../levels/corporate-actions';
import type { IndexRecord } from '../levels/index-record';
import { Ledger } from '../levels/ledger';
import type { IndexDefinition, Rules, Setting } from '../rulebook';
import { describeEnding } from '../selection/universe';

export interface ReplayRequest extends Period {
  baskets: 'rules' | 'published';
  /** The level to start at. */
  base?: number;
}

/** Where an index's first level came from. */
export type BaseSource = 'chosen' | 'published' | 'rulebook';

export interface ReplayedIndex extends IndexRecord {
  baseSource: BaseSource;
}

export interface Replay extends Period {
  days: readonly Day[];
  indices: Map<string, ReplayedIndex>;
  /** About the whole family; each index has its own as well. */
  warnings: Note[];
  /** The baskets that each review and change put in force. */
  baskets: { index: string; basket: Basket<Holding> }[];
}

function spanOf({ market: { calendar } }: Setting, request: Period): [Span, Note[]] {
  const { first, last } = calendar;
  if (request.from > request.to)
    throw new Refusal(note('refusal.periodReversed', { from: request.from, to: request.to }));
  if (!first || !last) throw new Refusal(note('refusal.historyNeedsPrices'));
  if (request.from > last || request.to < first)
    throw new Refusal(note('refusal.periodOutside', { from: request.from, to: request.to, first, last }));
  const from = calendar.days[calendar.positionUpTo(request.from)] ?? first;
  const to = calendar.days[calendar.positionUpTo(request.to)]!;
  const next = calendar.days[calendar.positionUpTo(from) + 1] ?? calendar.shift(from, 1);
  const moved = from !== request.from || calendar.onOrBefore(request.to) > to;
  return [{ from, to, next }, moved ? [note('warning.periodMoved', { from, to })] : []];
}

function baseOf(
  { market }: Setting,
  index: IndexDefinition,
  day: Day,
  chosen?: number,
): { level: number; totalReturn: number; baseSource: BaseSource } {
  if (chosen !== undefined) return { level: chosen, totalReturn: chosen, baseSource: 'chosen' };
  const published = market.levels(index.code).find((row) => row.date === day);
  const level = published?.level ?? index.base.value;
  const totalReturn =
    published?.total_return ?? (index.totalReturnBase?.date === day ? index.totalReturnBase.value : level);
  return { level, totalReturn, baseSource: published ? 'published' : 'rulebook' };
}

/**
 * Computes a family's levels day by day, in one pass. It yields the share done after each day, so that a caller can
 * show progress or stop.
 */
export function* replay(setting: Setting, request: ReplayRequest): Generator<number, Replay> {
  const { market, rulebook, rules } = setting;
  const { days } = market.calendar;
  const [span, warnings] = spanOf(setting, request);
  const [first, last] = [days.indexOf(span.from), days.indexOf(span.to)];
  const ownWarnings = new Map(rulebook.indices.map(({ code }): [string, Note[]] => [code, []]));
  const warn = (warning: Note, index?: string): void => void (index ? ownWarnings.get(index)! : warnings).push(warning);
  for (const { date, warning } of strayEvents(market)) if (date > span.from && date <= span.to) warn(warning);

  const source = (request.baskets === 'rules' ? rulesSource : publishedSource)(setting, span, warn);
  const books = new Map<string, { ledger: Ledger; reserve: readonly string[]; baseSource: BaseSource }>();
  const baskets: Replay['baskets'] = [];
  for (const definition of rulebook.indices) {
    const { code: index } = definition;
    const basket = source.opening.get(index);
    if (!basket) continue;
    const { baseSource, ...base } = baseOf(setting, definition, span.from, request.base);
    const ledger = new Ledger(market, {
      index,
      treatment: rules.treatment(index, market, (warning) => warn(warning, index)),
      first,
      last,
      basket,
      ...base,
    });
    books.set(index, { ledger, reserve: basket.reserve, baseSource });
    baskets.push({ index, basket });
  }

  const agendas = agendaOf(market);
  const ledgers = [...books.values()].map((book) => book.ledger);
  for (let at = first + 1; at <= last; at++) {
    const day = days[at]!;
    const previous = days[at - 1]!;
    const { actions = [], endings = [] } = agendas.get(at) ?? {};
    const standing = (): Baskets<Holding> =>
      new Map(
        [...books].map(([index, { ledger, reserve }]) => [
          index,
          {
            date: addDays(previous, 1),
            members: ledger.holdings(day),
            reserve: reserve.map((ticker) => market.security(ticker).tickerOn(day)),
          },
        ]),
      );

    for (const { security, event } of endings) {
      if (event.type === 'delisting' && event.price !== undefined)
        for (const ledger of ledgers) ledger.writeDown(security, event.price);
    }
    let rebalanced = at === first + 1;
    for (const stage of source.stages) {
      for (const { index, basket, kind, cause, review, prices } of stage(day, standing)) {
        const book = books.get(index);
        if (!book) continue;
        book.ledger.rebalance(carriedTo(market, basket, previous), kind, cause, { review, prices });
        book.reserve = basket.reserve;
        baskets.push({ index, basket });
        rebalanced = true;
      }
    }
    // Whatever the baskets say, a stock that is no longer listed leaves.
    for (const security of rebalanced ? market.securities : endings.map((ending) => ending.security)) {
      const ending = security.endedBy(day);
      if (!ending) continue;
      const ticker = security.tickerOn(day);
      const cause = {
        clause: rulebook.clauses.removal,
        what: note('cause.leaves', { ticker, why: describeEnding(ending) }),
      };
      for (const ledger of ledgers.filter((candidate) => candidate.holds(security))) {
        ledger.rebalance(
          ledger.holdings(day).filter((holding) => holding.ticker !== ticker),
          'change',
          cause,
        );
      }
    }
    for (const ledger of ledgers) ledger.takeInIssued(rulebook.clauses.corporateAction);
    for (const { security, exDate } of actions) {
      for (const ledger of ledgers) ledger.applyActions(security, exDate, rulebook.clauses.corporateAction);
    }
    for (const ledger of ledgers) ledger.close();
    yield (at - first) / (last - first);
  }

  const indices: Replay['indices'] = new Map();
  for (const [
    index,
    {
      ledger: { record },
      baseSource,
    },
  ] of books) {
    indices.set(index, { ...record, baseSource, warnings: [...ownWarnings.get(index)!, ...record.warnings] });
  }
  return { from: span.from, to: span.to, days: days.slice(first, last + 1), indices, warnings, baskets };
}

/** The setting without the other sector indices. They take their members from the rest, and give nothing back. */
export function narrowedTo(setting: Setting, index: string): Setting {
  const { market, rulebook, rules } = setting;
  const indices = rulebook.indices.filter(
    ({ code, sector }) => !sector || code === index || market.baskets(code).length > 0,
  );
  const select: Rules['select'] = (context) => {
    const selection = rules.select(context);
    return {
      ...selection,
      indices: new Map([...selection.indices].filter(([own]) => indices.some(({ code }) => code === own))),
    };
  };
  return { ...setting, rulebook: { ...rulebook, indices }, rules: { ...rules, select } };
}

/** Runs a replay, or any other stepped work, to its end. */
export function finish<Result>(work: Generator<number, Result>, onProgress?: (done: number) => void): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}
