import { originsOf } from '../../import/origins';
import { adjustedRemedy } from '../../import/prices/price-units';
import type { Sheet } from '../../import/rows/sheet';
import { groupBy, sumOf } from '../../market/basics/collections';
import { FAR_AHEAD, LONG_AGO, type Period } from '../../market/calendar/day';
import { MOST_ROWS_LISTED, type Finding, type FindingRow, type Reach, type Remedy } from '../../market/schema/finding';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { whereIs } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import type { ManualEntry } from '../../workspace/manual-entry';
import { itemAt, required } from '../../text/required';
import { loneDates } from './lone-dates';
import { oddCounts } from './share-counts';
import { anomaliesOf, type Anomaly } from './stock-checks';

/** The data as they were loaded, with what was found as they were read. */
export interface Checked {
  market: Market;
  sheets: readonly Sheet[];
  findings: readonly Finding[];
  manualEntries?: readonly ManualEntry[];
}

/** How much of a result rests on one stock's data, over which days. */
export interface Exposure extends Period {
  ticker: string;
  weight: number;
}

/** Every stock alike, for a look at the data themselves. */
export const exposureOfAll = ({ securities }: Market): Exposure[] =>
  securities.map((security) => ({
    ticker: security.tickerOn(FAR_AHEAD),
    weight: 1 / securities.length,
    from: LONG_AGO,
    to: FAR_AHEAD,
  }));

export interface Doubt extends Finding {
  /** Roughly the share of the result that is at stake. It only ranks the doubts. */
  effect: number;
  /** It is one of the findings that came with the load. */
  foundInReading?: boolean;
}

/** Saying that the closes are adjusted mends an event whose price does not drop. */
export function remedyFor(
  { kind, ticker, day }: Anomaly,
  { market, sheets }: Omit<Checked, 'findings'>,
): Remedy | undefined {
  if (kind !== 'noDrop') return undefined;
  const exDate = market.security(ticker).exDates.findLast(({ date }) => date <= day);
  const { events } = required(exDate, `the ex-date of ${ticker}`);
  if (!events.some(({ held }) => held)) return undefined;
  const [origin] = originsOf([{ ticker, day }], market, sheets);
  const sheet = sheets.find(({ name }) => name === origin?.file);
  const column = sheet?.columns.find(({ field }) => field === 'close');
  return sheet && column && !column.adjusted
    ? adjustedRemedy({ name: sheet.name, signature: sheet.signature }, column)
    : undefined;
}

function stockAndDayOf({ reach }: FindingRow): string {
  const { tickers, period } = required(reach, 'the reach of a ranked row');
  return [tickers?.[0], period?.from].join(' ').trim();
}

const detailOf = ({ detail }: FindingRow): Note => required(detail, 'the detail of a ranked row');

function effectOn(market: Market, bySecurity: ReadonlyMap<Security, Exposure[]>): (reach: Reach) => number {
  return ({ tickers, period, size }) => {
    const stocks = tickers
      ? tickers.flatMap((ticker) => (market.knows(ticker) ? [bySecurity.get(market.security(ticker)) ?? []] : []))
      : [...bySecurity.values()];
    const touched = (ofStock: Exposure[]): Exposure[] =>
      ofStock.filter(({ from, to }) => !period || (period.from <= to && period.to >= from));
    return (
      size *
      Math.min(
        1,
        sumOf(stocks, (ofStock) => Math.max(0, ...touched(ofStock).map(({ weight }) => weight))),
      )
    );
  };
}

/**
 * The findings that touch a result, the weightiest first. Each leads with its weightiest row, and names the others.
 * `patched` is the market under the result's scenario, which can settle a doubt and raises none of its own.
 */
export function doubtsOn(data: Checked, exposures: readonly Exposure[], patched = data.market): Doubt[] {
  const { market, sheets, findings } = data;
  const { calendar } = market;
  const bySecurity = groupBy(
    exposures.filter(({ ticker }) => market.knows(ticker)),
    ({ ticker }) => market.security(ticker),
  );
  const effectOf = effectOn(market, bySecurity);
  const located = (what: Note, [row]: readonly FindingRow[] = []): Note => {
    const [origin] = row ? originsOf([row.spot], market, sheets) : [];
    return origin ? note('doubt.at', { where: whereIs(origin), what }) : what;
  };
  const ranked = <Row extends FindingRow>(rows: readonly Row[]): (Row & { effect: number })[] =>
    rows
      .map((row) => ({ ...row, effect: row.reach ? effectOf(row.reach) : 0 }))
      .filter(({ effect }) => effect > 0)
      .sort((a, b) => b.effect - a.effect);
  const ofRows = (rows: (FindingRow & { effect: number })[], first: Note, remedy?: Remedy): Doubt => {
    const others = [...new Set(rows.slice(1).map(stockAndDayOf))];
    return {
      what: others.length > 0 ? note('doubt.likewise', { what: first, others }) : first,
      rows: rows.slice(0, MOST_ROWS_LISTED),
      remedy,
      effect: sumOf(rows, ({ effect }) => effect),
    };
  };

  const anomalies = [...bySecurity].flatMap(([security, ofStock]) => {
    const span = {
      start: Math.min(...ofStock.map(({ from }) => calendar.positionFrom(from))),
      end: Math.max(...ofStock.map(({ to }) => calendar.positionUpTo(to))),
    };
    const found = anomaliesOf(security, span);
    const changed = patched.security(itemAt(ofStock, 0).ticker);
    const left = changed === security || found.length === 0 ? found : anomaliesOf(changed, span);
    return found.filter(({ day }) => left.some((anomaly) => anomaly.day === day));
  });
  const counts = ranked(oddCounts(market, new Set(bySecurity.keys())));
  const doubts = [
    ...[...groupBy(ranked(anomalies), ({ kind }) => kind).values()].map((rows) => {
      const gravest = itemAt(rows, 0);
      return ofRows(rows, located(gravest.detail, rows), remedyFor(gravest, data));
    }),
    ...(counts[0] ? [ofRows(counts, located(detailOf(counts[0]), counts))] : []),
    ...loneDates(market).map((finding) => ({ ...finding, what: located(finding.what, finding.rows), effect: 1 })),
    ...findings.flatMap(({ reach, ...finding }) => {
      if (reach) return { ...finding, effect: effectOf(reach), foundInReading: true };
      const rows = ranked(finding.rows ?? []);
      return rows[0] ? { ...ofRows(rows, detailOf(rows[0])), foundInReading: true } : [];
    }),
  ];
  return doubts.filter(({ effect }) => effect > 0).sort((a, b) => b.effect - a.effect);
}
