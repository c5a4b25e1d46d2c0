import { cached } from '../basics/collections';
import type { Day } from '../calendar/day';
import { DayList } from '../calendar/day-list';
import { PriceLanes } from './price-lanes';
import type { PriceField } from './series';

/** Day, ticker and row number. */
const KEYS = 3;
const HEAD_ROWS = 4;
/** Figures are kept to a millionth, and to a whole number from here on, where a double has no room for millionths. */
const WHOLE_FROM = 1e9;
const MILLION = 1e6;

/** So that 8.55 thousand is 8,550 exactly. */
const withoutBinaryNoise = (figure: number): number =>
  figure < WHOLE_FROM ? Math.round(figure * MILLION) / MILLION : Math.round(figure);

/** One file's prices, packed in typed arrays: millions of rows must fit in a browser tab. */
export class PriceRows {
  readonly days = new DayList();
  readonly tickers = new Map<string, number>();
  /** The figures of each ticker's first row on each day. */
  readonly lanes: PriceLanes;
  /** The tickers that have a second row on some day. */
  readonly repeated = new Set<number>();
  /** The file's first few rows, in whatever order they were added, for a preview. */
  readonly head: { day: number; ticker: number; row: number; figures: number[] }[] = [];
  count = 0;
  /** The repeated rows, one after another: day, ticker, row number and figures. */
  repeats: number[] = [];

  constructor(
    readonly file: string,
    readonly fields: readonly PriceField[],
  ) {
    this.lanes = new PriceLanes(fields.length);
  }

  tickerId(ticker: string): number {
    return cached(this.tickers, ticker, () => this.tickers.size);
  }

  /** `row` counts from 1. `figures` follow `fields`; a blank is NaN. */
  add(day: Day, ticker: string, row: number, figures: readonly number[] | Float64Array): void {
    this.addById(
      this.days.idOf(day),
      this.tickerId(ticker),
      row,
      figures instanceof Float64Array ? figures : Float64Array.from(figures),
    );
  }

  addById(day: number, ticker: number, row: number, figures: Float64Array): void {
    const { head } = this;
    if (this.count++ < HEAD_ROWS || row < head[HEAD_ROWS - 1]!.row) {
      head.push({ day, ticker, row, figures: [...figures] });
      head.sort((a, b) => a.row - b.row).splice(HEAD_ROWS);
    }
    if (this.lanes.of(ticker).put(day, row, figures)) return;
    this.repeated.add(ticker);
    this.repeats.push(day, ticker, row, ...figures);
  }

  /** Multiplies a field. */
  scale(field: PriceField, by: number): void {
    this.rewrite(field, field, (figure) => withoutBinaryNoise(figure * by));
  }

  /** Takes one field off another, wherever it is given and no larger. */
  subtract(field: PriceField, part: PriceField): void {
    this.rewrite(field, part, (whole, taken) => (taken <= whole ? whole - taken : whole));
  }

  /** Gives a field a new figure in every row, from its old one and that of another field. */
  private rewrite(field: PriceField, other: PriceField, change: (figure: number, beside: number) => number): void {
    const { repeats, fields } = this;
    const target = fields.indexOf(field);
    const source = fields.indexOf(other);
    for (const ticker of this.tickers.values()) {
      const lane = this.lanes.of(ticker);
      const column = lane.column(target);
      const beside = lane.column(source);
      for (let slot = 0; slot < column.length; slot++) column[slot] = change(column[slot]!, beside[slot]!);
    }
    const rewriteAt = (figures: number[], start: number): void => {
      figures[start + target] = change(figures[start + target] ?? NaN, figures[start + source] ?? NaN);
    };
    for (const { figures } of this.head) rewriteAt(figures, 0);
    for (let at = KEYS; at < repeats.length; at += KEYS + fields.length) rewriteAt(repeats, at);
  }

  /**
   * Visits the wanted tickers' rows, ticker by ticker and then the repeated ones. With `stride`, it is only a sample.
   * `day` and `ticker` are positions in `days` and `tickers`. The figures last only for the visit.
   */
  forEach(
    visit: (day: number, ticker: number, row: number, figures: Float64Array) => void,
    { wanted, stride = 1 }: { wanted?: readonly boolean[]; stride?: number } = {},
  ): void {
    const { lanes, repeats } = this;
    const figures = new Float64Array(this.fields.length);
    let wait = 0;
    for (const ticker of this.tickers.values()) {
      if (wanted && !wanted[ticker]) continue;
      const lane = lanes.of(ticker);
      const order = lane.order();
      for (let at = 0; at < lane.length; at++) {
        const slot = order ? order[at]! : at;
        const row = lane.rowAt(slot);
        if (row === 0 || wait-- > 0) continue;
        wait = stride - 1;
        lane.get(slot, figures);
        visit(lane.dayAt(slot), ticker, row, figures);
      }
    }
    for (let at = 0; at < repeats.length; at += stride * (KEYS + figures.length)) {
      const [day, ticker, row] = repeats.slice(at, at + KEYS) as [number, number, number];
      if (wanted && !wanted[ticker]) continue;
      figures.set(repeats.slice(at + KEYS, at + KEYS + figures.length));
      visit(day, ticker, row, figures);
    }
  }
}
