import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { runContextOf } from '../../src/engine/rulebook';
import { finish, replay } from '../../src/engine/timeline/replay';
import { required } from '../../src/market/basics/collections';
import type { PriceField, Series } from '../../src/market/prices/series';
import { cleanCsv, columnsOf } from '../../src/reports/clean-tables';
import { Market } from '../../src/market/market';
import { rulebookOf } from '../../src/rulebooks';
import { INVENTED } from '../../src/sample/company';
import { inventMarket } from '../../src/sample/invent';
import { PRICES, RULEBOOK } from '../work';

const SEED = 20_260_715;
const STOCK_TABLES = ['securities', 'events', 'statuses'] as const;
const LAST_UPDATE = '2035-05-07';
const MOST_VOLUME = 100_000_000;

/** Markets of 400 stocks side by side. Each has its own seed, and all but the first a letter after their tickers. */
function sideBySide(copies: number): Market {
  const parts = Array.from({ length: copies }, (_, at) => ({
    market: inventMarket(PRICES, SEED + at),
    lettered: (name?: string | null) => name && name + (at === 0 ? '' : String.fromCodePoint(64 + at)),
  }));
  const tables = STOCK_TABLES.map((table) => [
    table,
    parts.flatMap(({ market, lettered }) =>
      market.tables[table].map((row: { ticker: string; other?: string; group?: string | null }) => ({
        ...row,
        ticker: lettered(row.ticker),
        other: lettered(row.other),
        group: lettered(row.group),
      })),
    ),
  ]);
  const series = parts.flatMap(({ market, lettered }) =>
    [...market.prices.series].map(([ticker, figures]) => [required(lettered(ticker), 'a ticker'), figures] as const),
  );
  const { market } = required(parts[0], 'the first market');
  return new Market(
    { ...market.tables, ...Object.fromEntries(tables) },
    { days: market.prices.days, series: new Map(series) },
  );
}

/** With HOSE baskets in force, the last review has members to favour and to compare with. */
function withBaskets(market: Market): Market {
  const rulebook = rulebookOf(RULEBOOK);
  const opening = { from: LAST_UPDATE, to: LAST_UPDATE, baskets: 'rules' } as const;
  const { baskets } = finish(replay(runContextOf(market, rulebook), opening));
  return market.withTables({
    baskets: baskets.flatMap(({ index, basket: { date, members } }) =>
      [...members].map(([security, { shares, freeFloat, cappingFactor }]) => ({
        ...INVENTED,
        index,
        date,
        ticker: security.tickerOn(date),
        shares,
        free_float: freeFloat,
        capping_factor: cappingFactor,
      })),
    ),
  });
}

/** A day's figures, in the order of the columns. Over 15 years a sample stock's trading can grow beyond all reason. */
function figuresOf(series: Series, position: number): number[] {
  const figure = (field: PriceField): number => required(series[field]?.[position], `a day's ${field}`);
  const close = figure('close');
  const volume = Math.min(figure('volume'), MOST_VOLUME);
  const putThrough = Math.min(figure('put_through_volume'), MOST_VOLUME);
  return [close, volume, close * volume, putThrough, close * putThrough];
}

/** Day by day, as an exchange lists them, which scatters each stock's rows over the whole file. */
function* priceLines({ calendar, securities }: Market): Generator<string> {
  yield `${columnsOf('prices').join()}\n`;
  for (const [position, day] of calendar.days.entries()) {
    const lines = securities.map((stock) =>
      stock.series?.close[position]
        ? `${day},${stock.tickerOn(day)},${figuresOf(stock.series, position).join()}\n`
        : '',
    );
    yield lines.join('');
  }
}

/** Writes `copies` × 400 stocks over 15 years as CSV files. */
export async function writeMarket(folder: string, copies: number): Promise<void> {
  const market = withBaskets(sideBySide(copies));
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'prices.csv'), priceLines(market));
  for (const table of [...STOCK_TABLES, 'baskets', 'holidays'] as const)
    await writeFile(path.join(folder, `${table}.csv`), cleanCsv(market, table));
}
