import type { DivisorEntry, IndexRecord } from '../../engine/levels/index-record';
import { publishedLevels } from '../../engine/levels/published-levels';
import { isPriced } from '../../market/prices/series';
import { broughtForward, type BroughtForward } from './brought-forward';
import type { BaseSource, Replay, ReplayedIndex } from '../../engine/timeline/replay';
import type { RunContext } from '../../engine/rulebook';
import { indexOf, reviewBehind, reviewsEffectiveIn } from '../../engine/timeline/schedule';
import { statedFamily } from '../../engine/timeline/stated-baskets';
import { info, warning, type Warning } from '../../engine/warning';
import { groupBy, tickersOf } from '../../market/basics/collections';
import { addDays, type Day } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import { conversion, HOME_CURRENCY } from './currency';
import { positionsAt } from './positions';
import { runWarnings } from './run-warnings';

/** A basket that is dated this soon after an effective date is still that review's. */
const LATE_DAYS = 10;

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
  const blind = (at: number): boolean => record.unpriced[at]! * 2 > record.size[at]!;
  const gaps = record.positions.flatMap(({ security, start, end }) => {
    const missed: { ticker: string; day: Day }[] = [];
    for (let at = start - record.first; at < end - record.first; at++) {
      if (record.unpriced[at] && !isPriced(security.series, at + record.first) && !blind(at))
        missed.push({ ticker: security.tickerOn(days[at]!), day: days[at]! });
    }
    return missed;
  });
  const stocks = [...groupBy(gaps, ({ ticker }) => ticker)].map(([ticker, own]) => ({
    ticker,
    missed: own.map(({ day }) => day).sort(),
  }));
  return [
    ...days.flatMap((day, at) =>
      blind(at)
        ? [
            warning(note('warning.mostUnpriced', { day, index, count: record.unpriced[at]!, size: record.size[at]! }), {
              index,
              days: [day],
              weightsOnly: true,
            }),
          ]
        : [],
    ),
    ...[...groupBy(stocks, ({ missed }) => missed.join()).values()].map((alike) => {
      const about = { tickers: tickersOf(alike).sort(), days: alike[0]?.missed ?? [] };
      const what = note('warning.unpriced', { ...about, count: about.days.length });
      return warning(what, { ...about, index, weightsOnly: true });
    }),
  ];
}

/** Where a history follows the table: the reviews and updates since its first basket for which the table has none. */
function unstatedReviews(runContext: RunContext, { from, to }: Replay, index: string): Warning[] {
  const monthOn = (day: Day): string | undefined => {
    const date = statedFamily(runContext, day).get(index)?.date;
    return date && reviewBehind(runContext, date).month;
  };
  const first = statedFamily(runContext, runContext.market.calendar.shift(from, 1)).get(index)!.date;
  const missed = reviewsEffectiveIn(runContext, { from: first, to }).filter(
    ({ month, dates }) => monthOn(addDays(dates.effective, LATE_DAYS))! < month,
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
  const own =
    record.baseSource === 'chosen'
      ? undefined
      : publishedLevels(market, definition, currency).find(({ date }) => date === days[0]);
  const converted = (levels: Float64Array, first = levels[0]!): Float64Array =>
    levels.map((level, at) => level * factors[at]! * (first / levels[0]!));
  const [price, totalReturn] = [converted(record.price, own?.level), converted(record.totalReturn, own?.total_return)];
  const scaleTo = (levels: Float64Array, target: typeof totalReturnBase): number | undefined =>
    target && days.includes(target.date) ? target.value / levels[days.indexOf(target.date)]! : undefined;
  return {
    code,
    days,
    price,
    totalReturn,
    divisor: record.divisor,
    baseSource: own?.level ? 'published' : record.baseSource,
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
