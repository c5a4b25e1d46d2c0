import { note } from '../text/note';
import { cached, groupBy } from './collections';
import type { Day } from './day';
import { MOST_ROWS_LISTED, type Finding } from './finding';
import type { PriceField, PriceRows } from './price-rows';
import { whereIs, type Origin } from './tables';

/** A stock's figures on each of the book's days. NaN is "not given"; a NaN close is a day without a row. */
export type Series = { close: Float64Array } & Partial<Record<PriceField, Float64Array>>;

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
    const [days, tickers] = [[...rows.days.keys()], [...rows.tickers.keys()].map(keyOf)];
    const relevant = days.map((day) => wantedDays.has(day));
    rows.forEach(
      (day, ticker, row) => {
        if (relevant[day]) cached(found, `${tickers[ticker]} ${days[day]}`, () => ({ file: rows.file, row }));
      },
      { wanted: tickers.map((key) => wantedKeys.has(key)) },
    );
  }
  return wanted.map(({ ticker, day }) => found.get(`${keyOf(ticker)} ${day}`));
}

/** Adds up price files. `keyOf` gives the one key under which a renamed stock's rows are kept. */
export function buildPriceBook(
  files: readonly PriceRows[],
  keyOf: KeyOf,
  keep: 'first' | 'last' = 'first',
): { book: PriceBook; repeats: Tally; conflicts: Tally } {
  // A sheet of volumes alone makes no trading day.
  const days = [
    ...new Set(files.flatMap((rows) => (rows.fields.includes('close') ? [...rows.days.keys()] : []))),
  ].sort();
  const positions = new Map(days.map((day, position) => [day, position]));
  const blank = (): Float64Array => new Float64Array(days.length).fill(NaN);
  const series = new Map<string, Series>();
  const repeats: Tally = { count: 0, rows: [] };
  const clashes: (Origin & { ticker: string; day: Day; column: PriceField; first: number; second: number })[] = [];
  let conflicts = 0;

  const sources = groupBy(
    files.flatMap((rows) => [...rows.tickers.keys()]),
    keyOf,
  );
  for (const rows of files) {
    const { fields, file } = rows;
    const dayPositions = [...rows.days.keys()].map((day) => positions.get(day) ?? -1);
    const tickers = [...rows.tickers.keys()];
    const inStep =
      fields[0] === 'close' && dayPositions.length === days.length && dayPositions.every((at, day) => at === day);
    // A stock whose rows are all here, once each and on the book's own days, is taken over as it is.
    const toMerge = tickers.map(
      (ticker, id) => !inStep || rows.repeated.has(id) || sources.get(keyOf(ticker))!.length > 1,
    );
    const targets = tickers.map((ticker, id) => {
      const columnOf = (field: number): Float64Array => (toMerge[id] ? blank() : rows.lanes.column(id, field));
      const stock = cached(series, keyOf(ticker), () => ({ close: columnOf(0) }));
      return fields.map((field, at) => (stock[field] ??= columnOf(at)));
    });
    rows.forEach(
      (day, ticker, row, figures) => {
        const at = dayPositions[day]!;
        const columns = targets[ticker]!;
        if (at < 0) return;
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
                day: days[at]!,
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
