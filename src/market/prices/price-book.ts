import { note } from '../../text/note';
import { cached, required, sumOf } from '../basics/collections';
import type { Day } from '../calendar/day';
import { MOST_ROWS_LISTED, type Finding } from '../schema/finding';
import type { Lane } from './price-lanes';
import type { PriceRows } from './price-rows';
import { blankSeries, columnOf, placeFrom, type PriceField, type Series } from './series';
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
    const days = rows.days.all;
    const keys = [...rows.tickers.keys()].map(keyOf);
    const isWantedDay = days.map((day) => wantedDays.has(day));
    rows.forEach(
      (day, ticker, row) => {
        if (isWantedDay[day]) cached(found, `${keys[ticker]} ${days[day]}`, () => ({ file: rows.file, row }));
      },
      { wanted: keys.map((key) => wantedKeys.has(key)) },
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

/** A row that gives another figure than an earlier one did. */
interface Clash extends Origin {
  ticker: string;
  day: Day;
  column: PriceField;
  first: number;
  second: number;
}

/** The series that are put together from several lanes, or from one with repeats or gaps, and what their rows disagree on. */
class Merger {
  readonly series = new Map<string, Series>();
  readonly repeats: Tally = { count: 0, rows: [] };
  /** The first few. */
  readonly clashes: Clash[] = [];
  clashCount = 0;

  constructor(
    private readonly keyOf: KeyOf,
    private readonly keep: 'first' | 'last',
  ) {}

  /** Writes a file's rows into those of the series that it has a part of. */
  add(rows: PriceRows, positions: Int32Array): void {
    const { fields, file } = rows;
    const targets = [...rows.tickers.keys()].map((ticker) => {
      const series = this.series.get(this.keyOf(ticker));
      return series && { ticker, series, columns: fields.map((field) => columnOf(series, field)) };
    });
    const addRow = (day: number, tickerId: number, row: number, figures: Float64Array): void => {
      const target = targets[tickerId];
      const position = positions[day]!;
      if (!target || position < 0) return;
      const { ticker, series, columns } = target;
      const at = placeFrom(series, position);
      const repeated = !Number.isNaN(columns[0]![at]);
      let clashed = false;
      for (let field = 0; field < columns.length; field++) {
        const stored = columns[field]!;
        const first = stored[at]!;
        const second = figures[field]!;
        if (Number.isNaN(first)) stored[at] = second;
        else if (first !== second && !Number.isNaN(second)) {
          if (!clashed && this.clashCount++ < MOST_ROWS_LISTED) {
            const column = required(fields[field], 'the field of a figure');
            this.clashes.push({ file, row, ticker, day: required(rows.days.all[day], 'a day'), column, first, second });
          }
          if (this.keep === 'last') stored[at] = second;
          clashed = true;
        }
      }
      if (repeated && !clashed && this.repeats.count++ < MOST_ROWS_LISTED)
        this.repeats.rows.push({ spot: { file, row } });
    };
    rows.forEach(addRow, { wanted: targets.map(Boolean) });
  }
}

function rowsOfClashes(clashes: readonly Clash[], files: readonly PriceRows[], keyOf: KeyOf): Tally['rows'] {
  const others = findRows(files, clashes, keyOf);
  return clashes.map(({ file, row, ticker, day, ...said }, at) => ({
    spot: { file, row },
    detail: note('input.conflict', {
      where: whereIs({ file, row }),
      other: whereIs(required(others[at], 'the row that is contradicted')),
      subject: `${ticker} ${day}`,
      ...said,
    }),
  }));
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
  const positionOfDay = new Map(days.map((day, position) => [day, position]));
  const placed = files.map((rows) => ({
    rows,
    positions: new Int32Array(rows.days.all.map((day) => positionOfDay.get(day) ?? -1)),
  }));

  const sourcesByKey = new Map<string, Source[]>();
  for (const { rows, positions } of placed)
    for (const [ticker, id] of rows.tickers) {
      const source = { rows, lane: rows.lanes.of(id), repeated: rows.repeated.has(id), positions };
      cached(sourcesByKey, keyOf(ticker), () => []).push(source);
    }

  const series = new Map<string, Series>();
  const merger = new Merger(keyOf, keep);
  for (const [key, sources] of sourcesByKey) {
    const [source, another] = sources;
    const whole = source && !another ? takenOver(source) : undefined;
    series.set(key, whole ?? cached(merger.series, key, () => blankFor(sources)));
  }
  for (const { rows, positions } of placed) merger.add(rows, positions);

  const conflicts = { count: merger.clashCount, rows: rowsOfClashes(merger.clashes, files, keyOf) };
  return { book: { days, series }, repeats: merger.repeats, conflicts };
}
