import type { Day } from './day';

export const PRICE_FIELDS = ['close', 'volume', 'value', 'put_through_volume', 'put_through_value'] as const;
export type PriceField = (typeof PRICE_FIELDS)[number];

const BLOCK_ROWS = 8192;
const FIRST_BLOCK_ROWS = 256;

/** Rows side by side: `keys` holds day, ticker and row number for each, `figures` one number for each field. */
export interface PriceBlock {
  count: number;
  keys: Int32Array;
  figures: Float64Array;
}

function intern(ids: Map<string, number>, text: string): number {
  let id = ids.get(text);
  if (id === undefined) ids.set(text, (id = ids.size));
  return id;
}

/** One file's prices, packed in typed arrays: millions of rows must fit in a browser tab. */
export class PriceRows {
  readonly days = new Map<Day, number>();
  readonly tickers = new Map<string, number>();
  readonly blocks: PriceBlock[] = [];
  count = 0;

  constructor(
    readonly file: string,
    readonly fields: readonly PriceField[],
  ) {}

  dayId(day: Day): number {
    return intern(this.days, day);
  }

  tickerId(ticker: string): number {
    return intern(this.tickers, ticker);
  }

  /** `figures` follow `fields`; a blank is NaN. */
  add(day: Day, ticker: string, row: number, figures: ArrayLike<number>): void {
    this.addById(this.dayId(day), this.tickerId(ticker), row, figures);
  }

  addById(day: number, ticker: number, row: number, figures: ArrayLike<number>): void {
    const width = this.fields.length;
    let block = this.blocks[this.blocks.length - 1];
    if (!block || block.count * 3 === block.keys.length) {
      const rows = Math.min(BLOCK_ROWS, FIRST_BLOCK_ROWS + this.count);
      block = { count: 0, keys: new Int32Array(rows * 3), figures: new Float64Array(rows * width) };
      this.blocks.push(block);
    }
    const at = block.count++;
    block.keys[at * 3] = day;
    block.keys[at * 3 + 1] = ticker;
    block.keys[at * 3 + 2] = row;
    for (let field = 0; field < width; field++) block.figures[at * width + field] = figures[field]!;
    this.count++;
  }

  /** Multiplies a field, and rounds away the binary noise: 8.55 thousand is 8,550 exactly. */
  scale(field: PriceField, by: number): void {
    const at = this.fields.indexOf(field);
    this.forEach((_day, _ticker, _row, figures, offset) => {
      const scaled = figures[offset + at]! * by;
      figures[offset + at] = scaled < 1e9 ? Math.round(scaled * 1e6) / 1e6 : Math.round(scaled);
    });
  }

  /** Visits each row. `day` and `ticker` are positions in `days` and `tickers`; its figures start at `offset`. */
  forEach(visit: (day: number, ticker: number, row: number, figures: Float64Array, offset: number) => void): void {
    const width = this.fields.length;
    for (const { count, keys, figures } of this.blocks) {
      for (let at = 0; at < count; at++)
        visit(keys[at * 3]!, keys[at * 3 + 1]!, keys[at * 3 + 2]!, figures, at * width);
    }
  }
}
