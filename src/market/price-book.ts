import { note, Refusal, type Note } from '../messages/note';
import { cached } from './collections';
import type { Day } from './day';
import type { PriceField, PriceRows } from './price-rows';
import { whereIs, type Origin } from './tables';

/** A stock's figures on each of the book's days. NaN is "not given"; a NaN close is a day without a row. */
export type Series = { close: Float64Array } & Partial<Record<PriceField, Float64Array>>;

export interface PriceBook {
  /** The dates with prices, in order. */
  days: Day[];
  series: Map<string, Series>;
  /** Rows that said again what an earlier row had said. */
  repeats: number;
}

interface Conflict extends Origin {
  ticker: string;
  day: Day;
  field: PriceField;
  figures: [number, number];
}

const MOST_CONFLICTS = 20;

/** Looks for the row that a conflicting one contradicts. Only a refusal pays for the search. */
function firstRowOf(files: readonly PriceRows[], conflict: Conflict, keyOf: (ticker: string) => string): Origin {
  let first: Origin | undefined;
  for (const rows of files) {
    const wantedDay = rows.days.get(conflict.day);
    const wanted = [...rows.tickers.keys()].map((ticker) => keyOf(ticker) === keyOf(conflict.ticker));
    rows.forEach((day, ticker, row) => {
      if (day === wantedDay && wanted[ticker]) first ??= { file: rows.file, row };
    });
  }
  return first ?? conflict;
}

/** Adds up price files. `keyOf` gives the one key under which a renamed stock's rows are kept. */
export function buildPriceBook(files: readonly PriceRows[], keyOf: (ticker: string) => string): PriceBook {
  const days = [...new Set(files.flatMap((rows) => [...rows.days.keys()]))].sort();
  const positions = new Map(days.map((day, position) => [day, position]));
  const blank = (): Float64Array => new Float64Array(days.length).fill(NaN);
  const series = new Map<string, Series>();
  const conflicts: Conflict[] = [];
  let repeats = 0;

  for (const rows of files) {
    const { fields, file } = rows;
    const closeField = fields.indexOf('close');
    const dayPositions = [...rows.days.keys()].map((day) => positions.get(day)!);
    const tickers = [...rows.tickers.keys()];
    const targets = tickers.map((ticker) => {
      const stock = cached(series, keyOf(ticker), () => ({ close: blank() }));
      return fields.map((field) => (stock[field] ??= blank()));
    });
    rows.forEach((day, ticker, row, figures, offset) => {
      const at = dayPositions[day]!;
      const columns = targets[ticker]!;
      if (!Number.isNaN(columns[closeField]![at])) repeats++;
      for (let field = 0; field < columns.length; field++) {
        const known = columns[field]![at]!;
        const given = figures[offset + field]!;
        if (Number.isNaN(known)) columns[field]![at] = given;
        else if (known !== given && !Number.isNaN(given) && conflicts.length < MOST_CONFLICTS) {
          conflicts.push({
            file,
            row,
            ticker: tickers[ticker]!,
            day: days[at]!,
            field: fields[field]!,
            figures: [known, given],
          });
          break;
        }
      }
    });
  }

  const describe = (conflict: Conflict): Note =>
    note('input.conflict', {
      where: whereIs(conflict),
      other: whereIs(firstRowOf(files, conflict, keyOf)),
      subject: `${conflict.ticker} ${conflict.day}`,
      column: conflict.field,
      first: conflict.figures[0],
      second: conflict.figures[1],
    });
  if (conflicts.length > 0) throw new Refusal(...conflicts.map(describe));
  return { days, series, repeats };
}
