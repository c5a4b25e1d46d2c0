import { originOfClose, originOfFact, rowBehind } from '../../import/origins';
import { stakesOn } from '../../market/securities/holdings';
import type { Day } from '../../market/calendar/day';
import { factsWith } from '../../market/schema/facts';
import type { Market } from '../../market/market';
import { closeAt } from '../../market/prices/series';
import type { Fact, Origin, StatusRow } from '../../market/schema/tables';
import { MANUAL_ENTRIES } from '../../workspace/manual-entries';
import type { ManualEntry } from '../../workspace/manual-entry';
import type { Checked } from '../data-checks/doubts';
import { closeDayOf } from './close-days';
import type { IndexReview, Review } from './review';

/** One of a stock's figures as the data give it, and the row that gave it. */
export interface FigureSource {
  field: Fact | 'status' | 'holder';
  /** Nothing where the data have none. */
  value?: string | number;
  /** The day that its row gives, and for a status the last day too. */
  date?: Day;
  until?: Day;
  /** A share count after the events between its row's day and the review. */
  carried?: number;
  origin?: Origin;
  /** It has no row in a file: it was typed, or a scenario set it. */
  from?: 'manual' | 'scenario';
}

export interface StockSources {
  figures: FigureSource[];
  /** The user's own entries that name the stock. */
  entries: ManualEntry[];
}

function placed(origin: Origin | undefined): Pick<FigureSource, 'origin' | 'from'> {
  if (origin?.file === MANUAL_ENTRIES) return { from: 'manual' };
  if (origin?.file.startsWith('scenario ')) return { from: 'scenario' };
  return { origin: origin && { file: origin.file, row: origin.row } };
}

/** Where the figures that a review read of one stock came from. `market` is the data under the review's scenario. */
export function sourcesOf(
  data: Checked,
  market: Market,
  { dates }: Review,
  { weighedOn }: IndexReview,
  ticker: string,
): StockSources {
  const security = market.security(ticker);
  const isOwn = (other: string): boolean => market.knows(other) && market.security(other) === security;
  const fact = (field: Fact, ...days: Day[]): FigureSource[] =>
    [...new Set(days.map((day) => rowBehind(market, ticker, field, day)))].map((row) => ({
      field,
      value: row?.[field] ?? undefined,
      date: row?.date,
      ...placed(row && originOfFact(row, field)),
    }));

  const close = (): FigureSource[] => {
    const date = closeDayOf(market, ticker, weighedOn);
    if (!date) return fact('close', weighedOn);
    const closeIn = (version: Market): number | undefined =>
      version.knows(ticker) ? closeAt(version.security(ticker).series, version.calendar.positionUpTo(date)) : undefined;
    const value = closeIn(market);
    const source =
      value === closeIn(data.market)
        ? placed(originOfClose(data.market, data.sheets, ticker, date))
        : { from: 'scenario' as const };
    return [{ field: 'close', value, date, ...source }];
  };
  const count = Math.round(security.sharesOn(weighedOn) ?? 0);
  const floats = fact('free_float', dates.data, dates.capping);
  const holders = floats.some(({ value }) => value !== undefined) ? [] : stakesOn(security, dates.capping);
  const reportOf = (holder: string): Origin | undefined =>
    security.holdings
      .filter((row) => row.holder === holder && (row.date ?? '') <= dates.capping)
      .reduce((last, row) => ((row.date ?? '') >= (last.date ?? '') ? row : last));
  const spells: StatusRow[] = market.tables.statuses.filter((row) => isOwn(row.ticker) && row.from <= dates.effective);

  return {
    figures: [
      ...close(),
      ...fact('shares', weighedOn).map((source) => ({
        ...source,
        carried: count && count !== source.value ? count : undefined,
      })),
      ...(holders.length > 0
        ? holders.map(({ holder }): FigureSource => ({ field: 'holder', value: holder, ...placed(reportOf(holder)) }))
        : floats),
      ...factsWith('prominent')
        .flatMap((field) => fact(field, dates.data))
        .filter(({ value }) => value !== undefined),
      ...spells.map((row): FigureSource => ({
        field: 'status',
        value: row.status,
        date: row.from,
        until: row.to,
        ...placed(row),
      })),
    ],
    entries: (data.manualEntries ?? []).filter((entry) =>
      (entry.kind === 'basket' ? entry.tickers : [entry.ticker]).some(isOwn),
    ),
  };
}
