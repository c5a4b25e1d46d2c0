import type { Day } from './day';
import { PriceLanes } from './price-lanes';

export const PRICE_FIELDS = ['close', 'volume', 'value', 'put_through_volume', 'put_through_value'] as const;
export type PriceField = (typeof PRICE_FIELDS)[number];

const BLOCK_ROWS = 8192;
const FIRST_BLOCK_ROWS = 256;

/** Rows in the file's order. `keys` holds day, ticker and row number for each; a repeated row's number is negative. */
interface Block {
  count: number;
  keys: Int32Array;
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
  /** The figures of each ticker's first row on each day. */
  readonly lanes: PriceLanes;
  /** The tickers that have a second row on some day. */
  readonly repeated = new Set<number>();
  count = 0;
  private readonly blocks: Block[] = [];
  /** The figures of the repeated rows, one after another. */
  private readonly repeats: number[] = [];

  constructor(
    readonly file: string,
    readonly fields: readonly PriceField[],
  ) {
    this.lanes = new PriceLanes(fields.length);
  }

  dayId(day: Day): number {
    return intern(this.days, day);
  }

  tickerId(ticker: string): number {
    return intern(this.tickers, ticker);
  }

  /** `figures` follow `fields`; a blank is NaN. */
  add(day: Day, ticker: string, row: number, figures: readonly number[] | Float64Array): void {
    this.addById(this.dayId(day), this.tickerId(ticker), row, figures instanceof Float64Array ? figures : Float64Array.from(figures));
  }

  addById(day: number, ticker: number, row: number, figures: Float64Array): void {
    let block = this.blocks[this.blocks.length - 1];
    if (!block || block.count * 3 === block.keys.length) {
      block = { count: 0, keys: new Int32Array(Math.min(BLOCK_ROWS, FIRST_BLOCK_ROWS + this.count) * 3) };
      this.blocks.push(block);
    }
    const first = this.lanes.put(ticker, day, figures);
    if (!first) {
      this.repeated.add(ticker);
      this.repeats.push(...figures);
    }
    const at = 3 * block.count++;
    block.keys[at] = day;
    block.keys[at + 1] = ticker;
    block.keys[at + 2] = first ? row : ~row;
    this.count++;
  }

  /** Multiplies a field, and rounds away the binary noise: 8.55 thousand is 8,550 exactly. */
  scale(field: PriceField, by: number): void {
    const [position, { repeats }] = [this.fields.indexOf(field), this];
    const scaled = (figure: number): number =>
      figure * by < 1e9 ? Math.round(figure * by * 1e6) / 1e6 : Math.round(figure * by);
    for (const ticker of this.tickers.values()) {
      const column = this.lanes.column(ticker, position);
      for (let day = 0; day < column.length; day++) column[day] = scaled(column[day]!);
    }
    for (let at = position; at < repeats.length; at += this.fields.length) repeats[at] = scaled(repeats[at]!);
  }

  /**
   * Visits every `stride`th row of the wanted tickers, in the file's order. `day` and `ticker` are positions in `days`
   * and `tickers`. The figures last only for the visit.
   */
  forEach(
    visit: (day: number, ticker: number, row: number, figures: Float64Array) => void,
    { wanted, stride = 1, most = Infinity }: { wanted?: readonly boolean[]; stride?: number; most?: number } = {},
  ): void {
    const figures = new Float64Array(this.fields.length);
    let repeatsEnd = 0;
    let wait = 0;
    let visits = 0;
    for (const { count, keys } of this.blocks) {
      for (let at = 0; at < count * 3; at += 3) {
        const ticker = keys[at + 1]!;
        const row = keys[at + 2]!;
        if (row < 0) repeatsEnd += figures.length;
        if ((wanted && !wanted[ticker]) || wait-- > 0) continue;
        wait = stride - 1;
        if (row < 0) figures.set(this.repeats.slice(repeatsEnd - figures.length, repeatsEnd));
        else this.lanes.get(ticker, keys[at]!, figures);
        visit(keys[at]!, ticker, row < 0 ? ~row : row, figures);
        if (++visits >= most) return;
      }
    }
  }
}
