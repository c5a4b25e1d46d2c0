import type { DivisorEntry, IndexRecord } from '../../engine/levels/index-record';
import type { BaseSource, Replay, ReplayedIndex } from '../../engine/timeline/replay';
import type { Setting } from '../../engine/rulebook';
import { indexOf } from '../../engine/timeline/schedule';
import { groupBy, tickersOf } from '../../market/collections';
import type { Day } from '../../market/day';
import { note, Refusal, type Note } from '../../text/note';
import { conversion, HOME_CURRENCY } from './currency';
import { positionsAt } from './positions';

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
  /** What puts each line on the rulebook's own base, where the history passes through its base date. */
  toRulebookBase: { price?: number; totalReturn?: number };
  /** On the last day. */
  members: string[];
  log: DivisorEntry[];
  warnings: Note[];
}

export function recordOf(run: Replay, index: string): ReplayedIndex {
  const record = run.indices.get(index);
  if (!record) throw new Refusal(note('refusal.noBasket', { index, day: run.days[1] ?? run.from }));
  if (record.size.every((size) => size === 0))
    throw new Refusal(note('refusal.noMembers', { index }), ...record.warnings);
  return record;
}

/** A day on which most members have no price gets a warning of its own; other days are listed with the stocks that missed them. */
function priceWarnings({ days }: Replay, record: IndexRecord, index: string): Note[] {
  const blind = (at: number): boolean => record.unpriced[at]! * 2 > record.size[at]!;
  const gaps = record.positions.flatMap(({ security, start, end }) => {
    const missed: { ticker: string; day: Day }[] = [];
    for (let at = start - record.first; at < end - record.first; at++) {
      if (record.unpriced[at] && !security.series?.close[at + record.first] && !blind(at))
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
        ? [note('warning.mostUnpriced', { day, index, count: record.unpriced[at]!, size: record.size[at]! })]
        : [],
    ),
    ...[...groupBy(stocks, ({ missed }) => missed.join()).values()].map((alike) =>
      note('warning.unpriced', {
        tickers: tickersOf(alike).sort(),
        count: alike[0]!.missed.length,
        days: alike[0]!.missed,
      }),
    ),
  ];
}

/** One index out of a replay. */
export function historyOf(
  { market, rulebook }: Setting,
  run: Replay,
  index: string,
  currency = HOME_CURRENCY,
): IndexHistory {
  const { code, base, totalReturnBase } = indexOf(rulebook, index);
  const record = recordOf(run, code);
  const { days } = run;
  const { factors, warnings: rateWarnings } = conversion(market, currency, days);
  const [price, totalReturn] = [record.price, record.totalReturn].map((levels) =>
    levels.map((level, at) => level * factors[at]!),
  ) as [Float64Array, Float64Array];
  const scaleTo = (levels: Float64Array, target: typeof totalReturnBase): number | undefined =>
    target && days.includes(target.date) ? target.value / levels[days.indexOf(target.date)]! : undefined;
  return {
    code,
    days,
    price,
    totalReturn,
    divisor: record.divisor,
    baseSource: record.baseSource,
    toRulebookBase: { price: scaleTo(price, base), totalReturn: scaleTo(totalReturn, totalReturnBase) },
    members: positionsAt(record, record.first + days.length - 1)
      .map(({ security }) => security.tickerOn(run.to))
      .sort(),
    log: record.log,
    warnings: [
      ...record.warnings,
      ...run.warnings,
      ...rateWarnings,
      ...priceWarnings(run, record, code),
      ...(totalReturnBase ? [] : [note('warning.indicative', { index: code })]),
    ],
  };
}
