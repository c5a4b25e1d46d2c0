import { note } from '../../text/note';
import { cached, sumOf } from '../basics/collections';
import type { Day } from '../calendar/day';
import { MOST_ROWS_LISTED, type Finding } from '../schema/finding';
import type { Lane } from './price-lanes';
import type { PriceRows } from './price-rows';
import { blankSeries, placeFrom, type PriceField, type Series } from './series';
import { whereIs, type Origin } from '../schema/tables';

export interface PriceBook {
  /** The dates with prices, in order. */
  days: Day[];
  series: Map<string, Series>;
}

/** How many rows there are of a kind, and the first of them. */
interface Tally {
  count: number;
  rows: NonNullable<Finding['rows']>;
}

type KeyOf = (ticker: string) => string;

/** The first row of each of these tickers and days. The book does not keep rows, so this takes a pass over the files. */
export function findRows(
  files: readonly PriceRows[],
  wanted: readonly { ticker: string; day: Day }[],
  keyOf: KeyOf,
): (Origin | undefined)[] {
  const found = new Map<string, Origin>();
  const wantedDays = new Set(wanted.map(({ day }) => day));
  const wantedKeys = new Set(wanted.map(({ ticker }) => keyOf(ticker)));
  for (const rows of wanted.length > 0 ? files : []) {
    const [days, tickers] = [rows.days.all, [...rows.tickers.keys()].map(keyOf)];
    rows.forEach(
      (day, ticker, row) => {
        if (wantedDays.has(days[day]!))
          cached(found, `${tickers[ticker]} ${days[day]}`, () => ({ file: rows.file, row }));
      },
      { wanted: tickers.map((key) => wantedKeys.has(key)) },
    );
  }
  return wanted.map(({ ticker, day }) => found.get(`${keyOf(ticker)} ${day}`));
}

/** One ticker's rows in one file. */
interface Source {
  rows: PriceRows;
  lane: Lane;
  repeated: boolean;
  /** The position of each of the file's days, or -1. */
  positions: Int32Array;
}

/** A lane's columns as they are, if its rows come once each and on successive days of the book. */
function takenOver({ rows, lane, repeated, positions }: Source): Series | undefined {
  const start = positions[lane.dayAt(0)]!;
  if (repeated || rows.fields[0] !== 'close') return undefined;
  for (let slot = 1; slot < lane.length; slot++) if (positions[lane.dayAt(slot)] !== start + slot) return undefined;
  const series: Series = { start, positions: undefined, close: lane.column(0) };
  rows.fields.forEach((field, at) => (series[field] ??= lane.column(at)));
  return series;
}

function blankFor(sources: readonly Source[]): Series {
  const all = new Int32Array(sumOf(sources, ({ lane }) => lane.length));
  let count = 0;
  for (const { lane, positions } of sources)
    for (let slot = 0; slot < lane.length; slot++) {
      const at = positions[lane.dayAt(slot)]!;
      if (at >= 0 && lane.rowAt(slot) > 0) all[count++] = at;
    }
  return blankSeries(all.subarray(0, count), new Set(sources.flatMap(({ rows }) => rows.fields)));
}

/** Adds up price files. `keyOf` gives the one key under which a renamed stock's rows are kept. */
export function buildPriceBook(
  files: readonly PriceRows[],
  keyOf: KeyOf,
  keep: 'first' | 'last' = 'first',
): { book: PriceBook; repeats: Tally; conflicts: Tally } {
  // A sheet of volumes alone makes no trading day.
  const priced = new Set<Day>();
  for (const rows of files) if (rows.fields.includes('close')) for (const day of rows.days.all) priced.add(day);
  const days = [...priced].sort();
  const positions = new Map(days.map((day, position) => [day, position]));
  const series = new Map<string, Series>();
  const repeats: Tally = { count: 0, rows: [] };
  const clashes: (Origin & { ticker: string; day: Day; column: PriceField; first: number; second: number })[] = [];
  let conflicts = 0;

  const sources = new Map<string, Source[]>();
  const positionsIn = files.map((rows) => {
    const own = new Int32Array(rows.days.all.length);
    for (let id = 0; id < own.length; id++) own[id] = positions.get(rows.days.all[id]!) ?? -1;
    for (const [ticker, id] of rows.tickers) {
      const source = { rows, lane: rows.lanes.of(id), repeated: rows.repeated.has(id), positions: own };
      cached(sources, keyOf(ticker), () => []).push(source);
    }
    return own;
  });
  const merged = new Set<string>();
  for (const [key, own] of sources) {
    const whole = own.length === 1 ? takenOver(own[0]!) : undefined;
    if (!whole) merged.add(key);
    series.set(key, whole ?? blankFor(own));
  }

  for (const [number, rows] of files.entries()) {
    const { fields, file } = rows;
    const dayPositions = positionsIn[number]!;
    const tickers = [...rows.tickers.keys()];
    const toMerge = tickers.map((ticker) => merged.has(keyOf(ticker)));
    if (!toMerge.includes(true)) continue;
    const targets = tickers.map((ticker) => {
      const stock = series.get(keyOf(ticker))!;
      return { stock, columns: fields.map((field) => stock[field]!) };
    });
    rows.forEach(
      (day, ticker, row, figures) => {
        const position = dayPositions[day]!;
        if (position < 0) return;
        const { stock, columns } = targets[ticker]!;
        const at = placeFrom(stock, position);
        const repeated = !Number.isNaN(columns[0]![at]);
        let clashed = false;
        for (let field = 0; field < columns.length; field++) {
          const first = columns[field]![at]!;
          const second = figures[field]!;
          if (Number.isNaN(first)) columns[field]![at] = second;
          else if (first !== second && !Number.isNaN(second)) {
            if (!clashed && conflicts++ < MOST_ROWS_LISTED)
              clashes.push({
                file,
                row,
                ticker: tickers[ticker]!,
                day: days[position]!,
                column: fields[field]!,
                first,
                second,
              });
            if (keep === 'last') columns[field]![at] = second;
            clashed = true;
          }
        }
        if (repeated && !clashed && repeats.count++ < MOST_ROWS_LISTED) repeats.rows.push({ spot: { file, row } });
      },
      { wanted: toMerge },
    );
  }

  const others = findRows(files, clashes, keyOf);
  const rows = clashes.map(({ file, row, ticker, day, ...said }, at) => ({
    spot: { file, row },
    detail: note('input.conflict', {
      where: whereIs({ file, row }),
      other: whereIs(others[at]!),
      subject: `${ticker} ${day}`,
      ...said,
    }),
  }));
  return { book: { days, series }, repeats, conflicts: { count: conflicts, rows } };
}
