const FEWEST_DAYS = 16;
/** Forty years. An estimate beyond it comes from a file that runs ticker by ticker, and has shown few of them yet. */
const MOST_DAYS_EXPECTED = 10_000;
/** Memory that is never written to costs nothing, and growing a long lane costs a lot. */
const MARGIN = 1.4;
/** In figures. */
const LONG_LANE = 4096;
const LARGEST_SLAB = 2 ** 23;

/** One ticker's fields one after another, each `room` days long. */
interface Lane {
  room: number;
  figures: Float64Array;
  /** Each day's row in the file, or 0. */
  rows: Int32Array;
}

/**
 * Figures by ticker, field and day, which are all positions. A price book has the same shape, so it can take the
 * columns over without a copy.
 */
export class PriceLanes {
  /** How many rows the whole file seems to have. */
  expectedRows = 0;
  private readonly lanes: Lane[] = [];
  private slab = new Float64Array();
  private days = 0;

  constructor(private readonly width: number) {}

  /** Stores a day's figures, unless the day already has some. */
  put(ticker: number, day: number, row: number, figures: Float64Array): boolean {
    if (day >= this.days) this.days = day + 1;
    let lane = ticker < this.lanes.length ? this.lanes[ticker] : undefined;
    if (!lane || day >= lane.room)
      lane = this.resize(ticker, lane ? this.roomToGrow() : Math.max(FEWEST_DAYS, this.days));
    if (lane.rows[day]) return false;
    lane.rows[day] = row;
    for (let field = 0; field < figures.length; field++) lane.figures[field * lane.room + day] = figures[field]!;
    return true;
  }

  /** Each day's row in the file, or 0. It may stop short of the last day. */
  rowsOf(ticker: number): Int32Array {
    return this.lanes[ticker]!.rows.subarray(0, this.days);
  }

  get(ticker: number, day: number, figures: Float64Array): void {
    const lane = this.lanes[ticker]!;
    for (let field = 0; field < figures.length; field++) figures[field] = lane.figures[field * lane.room + day]!;
  }

  /** A ticker's figures of one field on every day, NaN without a row. It is the store itself, not a copy. */
  column(ticker: number, field: number): Float64Array {
    const { days } = this;
    const { room, figures, rows } = this.lanes[ticker]!.room < days ? this.resize(ticker, days) : this.lanes[ticker]!;
    const column = figures.subarray(field * room, field * room + days);
    for (let day = rows.indexOf(0); day >= 0 && day < days; day = rows.indexOf(0, day + 1)) column[day] = NaN;
    return column;
  }

  /** Long lanes are cut from slabs, since only a large allocation comes untouched. */
  private take(length: number): Float64Array {
    if (length < LONG_LANE) return new Float64Array(length);
    if (this.slab.length < length)
      this.slab = new Float64Array(Math.max(length, Math.min(length * this.lanes.length, LARGEST_SLAB)));
    const taken = this.slab.subarray(0, length);
    this.slab = this.slab.subarray(length);
    return taken;
  }

  private roomToGrow(): number {
    const expected = Math.min(MOST_DAYS_EXPECTED, (MARGIN * this.expectedRows) / this.lanes.length);
    return Math.ceil(Math.max(expected, MARGIN * this.days));
  }

  private resize(ticker: number, room: number): Lane {
    const old = this.lanes[ticker];
    const lane = { room, figures: this.take(room * this.width), rows: new Int32Array(room) };
    if (old) {
      lane.rows.set(old.rows);
      for (let field = 0; field < this.width; field++)
        lane.figures.set(old.figures.subarray(field * old.room, (field + 1) * old.room), field * room);
    }
    return (this.lanes[ticker] = lane);
  }
}
