import { median, sum } from 'd3-array';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import Papa from 'papaparse';
import { cached, required } from '../../src/market/basics/collections';

/** A digest of the monthly medians and the daily sums, as the scripts in `bench/peers` print it. */
export type PeerFigures = Record<string, number>;

async function forEachRow(file: string, visit: (row: Record<string, string>) => void): Promise<void> {
  const text = await readFile(file, 'utf8');
  Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true, step: ({ data }) => visit(data) });
}

/** Works the digest out from the files, with neither the peers' code nor the workbench's importer. */
export async function peerFiguresOf(folder: string): Promise<PeerFigures> {
  const shares = new Map<string | undefined, number>();
  await forEachRow(path.join(folder, 'securities.csv'), (row) => {
    if (row.shares && !shares.has(row.ticker)) shares.set(row.ticker, Number(row.shares));
  });

  const months = new Map<string, Record<'volume' | 'value' | 'tradingValue', number[]>>();
  const days = new Map<string, Record<'marketCap' | 'tradingValue', number>>();
  let rows = 0;
  await forEachRow(path.join(folder, 'prices.csv'), (row) => {
    rows++;
    const date = required(row.date, 'a date');
    const tradingValue = Number(row.value) + Number(row.put_through_value);
    const month = cached(months, `${row.ticker} ${date.slice(0, 7)}`, () => ({
      volume: [],
      value: [],
      tradingValue: [],
    }));
    month.volume.push(Number(row.volume));
    month.value.push(Number(row.value));
    month.tradingValue.push(tradingValue);
    const day = cached(days, date, () => ({ marketCap: 0, tradingValue: 0 }));
    day.marketCap += Number(row.close) * (shares.get(row.ticker) ?? 0);
    day.tradingValue += tradingValue;
  });

  return {
    rows,
    months: months.size,
    days: days.size,
    'median volume': sum(months.values(), (month) => median(month.volume)),
    'median value': sum(months.values(), (month) => median(month.value)),
    'median trading_value': sum(months.values(), (month) => median(month.tradingValue)),
    'daily market_cap': median(days.values(), (day) => day.marketCap) ?? NaN,
    'daily trading_value': median(days.values(), (day) => day.tradingValue) ?? NaN,
  };
}
