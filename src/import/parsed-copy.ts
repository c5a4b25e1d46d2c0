import type { Day } from '../market/calendar/day';
import { PriceRows } from '../market/prices/price-rows';
import type { Extract, Sheet } from './rows/sheet';

interface PackedPrices extends Pick<PriceRows, 'file' | 'fields' | 'repeated' | 'head' | 'count' | 'repeats'> {
  days: Day[];
  lanes: { ticker: string; length: number; inOrder: boolean }[];
}

type PackedExtract = Omit<Extract, 'rows'> & { rows: Exclude<Extract['rows'], PriceRows> | PackedPrices };

/** A file's sheets as plain data that a browser can store. Only the build that wrote it can read it. */
export interface ParsedCopy {
  sheets: (Omit<Sheet, 'extracts'> & { extracts: PackedExtract[] })[];
  /** Every lane's memory, in the order of the sheets. */
  figures: Blob;
}

export function parsedCopyOf(sheets: readonly Sheet[]): ParsedCopy {
  const stores: ArrayBufferView[] = [];
  const packed = (rows: PriceRows): PackedPrices => {
    const { file, fields, repeated, head, count, repeats } = rows;
    const lanes = [...rows.tickers].map(([ticker, id]) => {
      const lane = rows.lanes.of(id);
      stores.push(...lane.stores());
      return { ticker, length: lane.length, inOrder: lane.inOrder };
    });
    return { file, fields, repeated, head, count, repeats, days: rows.days.all, lanes };
  };
  return {
    sheets: sheets.map((sheet) => ({
      ...sheet,
      extracts: sheet.extracts.map(({ rows, ...rest }) => ({
        ...rest,
        rows: Array.isArray(rows) ? rows : packed(rows),
      })),
    })),
    figures: new Blob(stores as BlobPart[]),
  };
}

/** Throws if the figures are not whole. */
export async function sheetsOfCopy({ sheets, figures }: ParsedCopy): Promise<Sheet[]> {
  const store = new Float64Array(await figures.arrayBuffer());
  let taken = 0;
  const unpacked = ({ days, lanes, ...rest }: PackedPrices): PriceRows => {
    const rows = Object.assign(new PriceRows(rest.file, rest.fields), rest);
    for (const day of days) rows.days.idOf(day);
    for (const { ticker, length, inOrder } of lanes)
      rows.lanes
        .of(rows.tickerId(ticker))
        .adopt(store.subarray(taken, (taken += length * (rest.fields.length + 1))), inOrder);
    return rows;
  };
  const whole = sheets.map((sheet) => ({
    ...sheet,
    extracts: sheet.extracts.map(({ rows, ...rest }) => ({
      ...rest,
      rows: Array.isArray(rows) ? rows : unpacked(rows),
    })),
  }));
  if (taken !== store.length) throw new RangeError('A parsed copy has the wrong length');
  return whole;
}
