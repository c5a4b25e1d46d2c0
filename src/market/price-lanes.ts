const FEWEST_DAYS = 16;
/** Forty years. An estimate beyond it comes from a file that runs ticker by ticker, and has shown few of them yet. */
const MOST_DAYS_EXPECTED = 10_000;
/** Memory that is never written to costs nothing, and growing a long lane costs a lot. */
const MARGIN = 1.4;

/** One ticker's fields one after another, each `room` days long. */
interface Lane {
  room: number;
  figures: Float64Array;
  /** 1 on each day with a row. */
  given: Uint8Array;
}

/**
 * Figures by ticker, field and day, which are all positions. A price book has the same shape, so it can take the
 * columns over without a copy.
 */
export class PriceLanes {
  /** How many rows the whole file seems to have. */
  expectedRows = 0;
  private readonly lanes: Lane[] = [];
  private days = 0;

  constructor(private readonly width: number) {}

  /** Stores a day's figures, unless the day already has some. */
  put(ticker: number, day: number, figures: Float64Array): boolean {
    if (day >= this.days) this.days = day + 1;
    let lane = ticker < this.lanes.length ? this.lanes[ticker] : undefined;
    if (!lane || day >= lane.room) lane = this.resize(ticker, lane ? this.roomToGrow() : Math.max(FEWEST_DAYS, this.days));
    if (lane.given[day]) return false;
    lane.given[day] = 1;
    for (let field = 0; field < figures.length; field++) lane.figures[field * lane.room + day] = figures[field]!;
    return true;
  }

  get(ticker: number, day: number, figures: Float64Array): void {
    const lane = this.lanes[ticker]!;
    for (let field = 0; field < figures.length; field++) figures[field] = lane.figures[field * lane.room + day]!;
  }

  /** A ticker's figures of one field on every day, NaN without a row. It is the store itself, not a copy. */
  column(ticker: number, field: number): Float64Array {
    const { days } = this;
    const { room, figures, given } = this.lanes[ticker]!.room < days ? this.resize(ticker, days) : this.lanes[ticker]!;
    const column = figures.subarray(field * room, field * room + days);
    for (let day = given.indexOf(0); day >= 0 && day < days; day = given.indexOf(0, day + 1)) column[day] = NaN;
    return column;
  }

  private roomToGrow(): number {
    const expected = Math.min(MOST_DAYS_EXPECTED, (MARGIN * this.expectedRows) / this.lanes.length);
    return Math.ceil(Math.max(expected, MARGIN * this.days));
  }

  private resize(ticker: number, room: number): Lane {
    const old = this.lanes[ticker];
    const lane = { room, figures: new Float64Array(room * this.width), given: new Uint8Array(room) };
    if (old) {
      lane.given.set(old.given);
      for (let field = 0; field < this.width; field++)
        lane.figures.set(old.figures.subarray(field * old.room, (field + 1) * old.room), field * room);
    }
    return (this.lanes[ticker] = lane);
  }
}
