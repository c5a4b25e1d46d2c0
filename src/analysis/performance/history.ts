import type { DivisorEntry, IndexRecord } from '../../engine/levels/index-record';
import { publishedLevels } from '../../engine/levels/published-levels';
import { isPriced } from '../../market/prices/series';
import { broughtForward, type BroughtForward } from './brought-forward';
import type { BaseSource, Replay, ReplayedIndex } from '../../engine/timeline/replay';
import type { RunContext } from '../../engine/rulebook';
import { indexOf, reviewBehind, reviewsEffectiveIn } from '../../engine/timeline/schedule';
import { NEAR_DAYS, statedFamily } from '../../engine/timeline/stated-baskets';
import { info, warning, type Warning } from '../../engine/warning';
import { cached, groupBy, required, tickersOf } from '../../market/basics/collections';
import { addDays, type Day } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import { conversion, HOME_CURRENCY } from './currency';
import { positionsAt } from './positions';
import { runWarnings } from './run-warnings';

/** No real market goes so many trading days without a corporate action. */
const QUIET_DAYS = 20;

export interface Levels {
  days: readonly Day[];
  price: Float64Array;
  totalReturn: Float64Array;
}

export interface IndexHistory extends Levels {
  code: string;
  /** In VND, whatever the levels' currency. */
  divisor: Float64Array;
  baseSource: BaseSource;
  broughtForward?: BroughtForward;
  /** What puts each line on the rulebook's own base, where the history passes through its base date. */
  toRulebookBase: { price?: number; totalReturn?: number };
  /** On the last day. */
  members: string[];
  log: DivisorEntry[];
  warnings: Warning[];
}

export function recordOf(run: Replay, index: string): ReplayedIndex {
  const record = run.indices.get(index);
  if (!record) throw new Refusal(note('refusal.noBasket', { index, day: run.days[1] ?? run.from }));
  if (record.size.every((size) => size === 0))
    throw new Refusal(note('refusal.noMembers', { index }), ...record.warnings);
  return record;
}

/** A day on which most members have no price gets a warning of its own; other days are listed with the stocks that missed them. */
function priceWarnings({ days }: Replay, record: IndexRecord, index: string): Warning[] {
  const warnings: Warning[] = [];
  const missedBy = new Map<string, Day[]>();
  const someUnpriced = new Map<number, Day>();
  days.forEach((day, at) => {
    const count = record.unpriced[at] ?? 0;
    const size = record.size[at] ?? 0;
    if (count * 2 > size) {
      const what = note('warning.mostUnpriced', { day, index, count, size });
      warnings.push(warning(what, { index, days: [day], weightsOnly: true }));
    } else if (count > 0) someUnpriced.set(record.first + at, day);
  });
  for (const { security, start, end } of someUnpriced.size > 0 ? record.positions : []) {
    for (let position = start; position < end; position++) {
      const day = someUnpriced.get(position);
      if (day && !isPriced(security.series, position)) cached(missedBy, security.tickerOn(day), () => []).push(day);
    }
  }

  const stocks = [...missedBy].map(([ticker, missed]) => ({ ticker, missed: missed.sort() }));
  for (const alike of groupBy(stocks, ({ missed }) => missed.join()).values()) {
    const scope = { tickers: tickersOf(alike).sort(), days: alike[0]?.missed ?? [] };
    const what = note('warning.unpriced', { ...scope, count: scope.days.length });
    warnings.push(warning(what, { ...scope, index, weightsOnly: true }));
  }
  return warnings;
}

/** Where a history follows the table: the reviews and updates since its first basket for which the table has none. */
function unstatedReviews(runContext: RunContext, { from, to }: Replay, index: string): Warning[] {
  const monthOn = (day: Day): string => {
    const date = statedFamily(runContext, day).get(index)?.date;
    return reviewBehind(runContext, required(date, `the stated basket of ${index}`)).month;
  };
  const opening = statedFamily(runContext, runContext.market.calendar.shift(from, 1)).get(index);
  const first = required(opening, `the stated basket of ${index}`).date;
  const missed = reviewsEffectiveIn(runContext, { from: first, to }).filter(
    ({ month, dates }) => monthOn(addDays(dates.effective, NEAR_DAYS)) < month,
  );
  const months = missed.map(({ month }) => month);
  const days = missed.map(({ dates }) => dates.effective);
  return days[0] ? [warning(note('warning.unstatedReviews', { index, months, first: days[0] }), { index, days })] : [];
}

/** One index out of a replay. */
export function historyOf(runContext: RunContext, run: Replay, index: string, currency = HOME_CURRENCY): IndexHistory {
  const { market, rulebook } = runContext;
  const definition = indexOf(rulebook, index);
  const { code, base, totalReturnBase } = definition;
  const record = recordOf(run, code);
  const { days } = run;
  const brought = broughtForward(record.before, code);
  const { factors, warnings: rateWarnings } = conversion(market, currency, days);
  // A series that is published in this currency starts at its own close.
  const published =
    record.baseSource === 'chosen'
      ? undefined
      : publishedLevels(market, definition, currency).find(({ date }) => date === days[0]);
  const converted = (levels: Float64Array, first = levels[0]!): Float64Array =>
    levels.map((level, at) => level * factors[at]! * (first / levels[0]!));
  const price = converted(record.price, published?.level);
  const totalReturn = converted(record.totalReturn, published?.total_return);
  const scaleTo = (levels: Float64Array, target: typeof totalReturnBase): number | undefined =>
    target && days.includes(target.date) ? target.value / levels[days.indexOf(target.date)]! : undefined;
  return {
    code,
    days,
    price,
    totalReturn,
    divisor: record.divisor,
    baseSource: published?.level ? 'published' : record.baseSource,
    broughtForward: brought,
    toRulebookBase: { price: scaleTo(price, base), totalReturn: scaleTo(totalReturn, totalReturnBase) },
    members: positionsAt(record, record.first + days.length - 1)
      .map(({ security }) => security.tickerOn(run.to))
      .sort(),
    log: record.log,
    warnings: [
      ...(brought ? [brought.summary] : []),
      ...record.warnings,
      ...(run.published ? unstatedReviews(runContext, run, code) : []),
      ...runWarnings(runContext, run),
      ...(market.tables.events.length === 0 && days.length > QUIET_DAYS ? [warning(note('warning.noEvents'))] : []),
      ...rateWarnings,
      ...priceWarnings(run, record, code),
      ...(totalReturnBase
        ? []
        : [info(note('warning.indicative', { index: code }), { index: code, weightsOnly: true })]),
    ],
  };
}
