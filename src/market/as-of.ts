import { note } from '../text/note';
import { tickersOf } from './basics/collections';
import { FAR_AHEAD, type Day } from './calendar/day';
import { Market } from './market';
import { lastPriced, seriesBefore } from './prices/series';
import { MOST_ROWS_LISTED, type Finding } from './schema/finding';
import type { RowTables } from './schema/tables';
import type { CountChange } from './securities/carrying';
import { latestTickers } from './securities/renames';

/** Holidays and moved review dates stay, since they are known ahead. */
function tablesUpTo(tables: RowTables, day: Day): RowTables {
  const known = <Row extends { date?: Day }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ date = '' }) => date <= day);
  return {
    ...tables,
    securities: known(tables.securities),
    events: known(tables.events),
    baskets: known(tables.baskets),
    holdings: known(tables.holdings),
    levels: known(tables.levels),
    fx: known(tables.fx),
    statuses: tables.statuses
      .filter(({ from }) => from <= day)
      .map((spell) => (spell.to && spell.to > day ? { ...spell, to: undefined } : spell)),
    ticks: tables.ticks.filter(({ time }) => !/^\d{4}-/.test(time) || time.slice(0, 10) <= day),
  };
}

/**
 * Without its rename, a stock that the rows give two tickers would fall in two. So it keeps one: that of the day, or else
 * the later one that its rows use throughout. This maps each ticker of such a stock that comes later, or is not used, to that one.
 */
function keptTickers(market: Market, { securities, baskets }: RowTables, day: Day): Map<string, string> {
  const used = new Set([...tickersOf(securities), ...tickersOf(baskets)]);
  const kept = new Map<string, string>();
  for (const security of market.securities) {
    const renames = security.events.filter(({ type }) => type === 'rename');
    const later = renames.flatMap(({ date, other }) => (other && date > day ? other : []));
    if (later.length === 0) continue;
    const ofTheDay = security.tickerOn(day);
    const usesEarlier = renames.some(({ ticker }) => !later.includes(ticker) && used.has(ticker));
    const ticker = usesEarlier ? ofTheDay : ([ofTheDay, ...later].find((one) => used.has(one)) ?? ofTheDay);
    for (const other of [ofTheDay, ...later]) kept.set(other, ticker);
  }
  return kept;
}

function underTickers(tables: RowTables, kept: ReadonlyMap<string, string>): RowTables {
  if (kept.size === 0) return tables;
  const renamed = <Row extends { ticker: string; other?: string }>(rows: readonly Row[]): Row[] =>
    rows.map((row) => {
      const ticker = kept.get(row.ticker) ?? row.ticker;
      const other = row.other && (kept.get(row.other) ?? row.other);
      return ticker === row.ticker && other === row.other ? row : { ...row, ticker, ...(other && { other }) };
    });
  return {
    ...tables,
    securities: renamed(tables.securities),
    events: renamed(tables.events),
    statuses: renamed(tables.statuses),
    baskets: renamed(tables.baskets),
    holdings: renamed(tables.holdings),
    ticks: renamed(tables.ticks),
  };
}

/** The market as if its files stopped on a day. */
export function marketAsOf(market: Market, day: Day): Market {
  const { prices, calendar } = market;
  const known = tablesUpTo(market.tables, day);
  const kept = keptTickers(market, known, day);
  const tables = underTickers(known, kept);
  const keyOf = latestTickers(tables.events);

  // A day that only a published level shows is no day with prices.
  const upTo = calendar.positionUpTo(day);
  const priced = [...prices.series].filter(([, whole]) => lastPriced(whole, upTo) >= 0);
  const end = priced.reduce((last, [, whole]) => Math.max(last, lastPriced(whole, upTo) + 1), 0);
  const series = priced.map(
    ([ticker, whole]) => [keyOf(kept.get(ticker) ?? ticker), seriesBefore(whole, end)] as const,
  );
  return new Market(tables, { days: prices.days.slice(0, end), series: new Map(series) }, market.treatment);
}

/** An undated figure in shares is that of the last day with prices, so cutting the files moves it before the events between. */
export function countsBeforeTheirEvents(whole: Market, cut: Market, day: Day): Finding[] {
  const { securities, holdings } = cut.tables;
  const last = whole.calendar.last ?? day;
  const isUndated = ({ date, shares }: { date?: Day; shares?: number | null }): boolean => !date && !!shares;
  const changesSince = (ticker: string): CountChange[] =>
    whole.knows(ticker) ? whole.security(ticker).countChanges.filter(({ date }) => date > day && date <= last) : [];
  const rows = [
    ...securities.filter((row) => isUndated(row) && changesSince(row.ticker).length > 0),
    ...holdings.filter((row) => isUndated(row) && changesSince(row.ticker).some(({ multiple }) => multiple !== 1)),
  ];
  if (rows.length === 0) return [];
  const tickers = [...new Set(rows.map(({ ticker }) => cut.security(ticker).tickerOn(FAR_AHEAD)))].sort();
  return [
    {
      what: note('input.countAfterAsOf', { tickers, day, last }),
      rows: rows.slice(0, MOST_ROWS_LISTED).map(({ file, row }) => ({ spot: { file, row } })),
      reach: { tickers, size: 1 },
    },
  ];
}
