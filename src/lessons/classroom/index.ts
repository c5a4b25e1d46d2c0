import type { Overrides } from '../../engine/parameters';
import { runReview, type IndexReview, type Review } from '../../analysis/review/review';
import { runContextOf, type RunContext } from '../../engine/rulebook';
import { addDays, isWeekend, type Day } from '../../market/calendar/day';
import { Market } from '../../market/market';
import type { Series } from '../../market/prices/series';
import { emptyRowTables, type Origin, type RowTables, type SecurityRow } from '../../market/schema/tables';
import { rulebookOf } from '../../rulebooks';

export const BN = 1e9;
export const CLOSE = 20_000;
export const INDEX = 'VN30';
const REVIEW = '2025-07';
export const CAPPING_DAY = '2025-07-15';
/** Fruit, so that nobody takes them for real companies. */
export const TICKERS = [
  'CAM',
  'XOAI',
  'DUA',
  'MIT',
  'NHAN',
  'MAN',
  'DAO',
  'OI',
  'LE',
  'TAO',
  'NHO',
  'QUYT',
  'KHE',
  'ME',
];

type Bare<Row> = Omit<Row, keyof Origin>;
export type Tables = { [Table in keyof RowTables]?: Bare<RowTables[Table][number]>[] };

/** A stock that passes every screen, of a size in VND bn. */
export function stock(ticker: string, size: number, facts: Partial<SecurityRow> = {}): Bare<SecurityRow> {
  return {
    ticker,
    exchange: 'HOSE',
    listed: '2015-01-05',
    shares: (size * BN) / CLOSE,
    free_float: 1,
    net_profit: BN,
    audit_opinion: 'unqualified',
    avg_market_cap: size * BN,
    trading_value: 500 * BN,
    matched_value: 100 * BN,
    matched_volume: 1e6,
    ...facts,
  };
}

export function weekdays(from: Day, to: Day): Day[] {
  const days: Day[] = [];
  for (let day = from; day <= to; day = addDays(day, 1)) if (!isWeekend(day)) days.push(day);
  return days;
}

/** Without `seriesOf`, every stock closes at the same price on every day. */
export function marketOf(tables: Tables, days: Day[] = [CAPPING_DAY], seriesOf?: (ticker: string) => Series): Market {
  const rows = Object.entries(tables).map(([table, ofTable]) => [
    table,
    ofTable.map((row, at) => ({ file: table, row: at + 1, ...row })),
  ]);
  const series = (tables.securities ?? []).map(
    ({ ticker }) => [ticker, seriesOf?.(ticker) ?? { close: new Float64Array(days.length).fill(CLOSE) }] as const,
  );
  return new Market({ ...emptyRowTables(), ...Object.fromEntries(rows) }, { days, series: new Map(series) });
}

/** HOSE's rules, less the top-up to 50 candidates, which would let all of so small a market through. */
export function classroomContext(market: Market, overrides: Overrides = {}): RunContext {
  return runContextOf(market, rulebookOf('hose-4.0'), { 'vn30.minCandidates': 0, ...overrides });
}

export function reviewOf(market: Market, overrides?: Overrides): { review: Review; index: IndexReview } {
  const review = runReview(classroomContext(market, overrides), REVIEW);
  return { review, index: review.indices.find(({ code }) => code === INDEX)! };
}

export const basketOf = (tickers: readonly string[], date = '2025-05-05'): Tables['baskets'] =>
  tickers.map((ticker) => ({ index: INDEX, date, ticker }));
