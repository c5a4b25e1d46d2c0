const FEWEST_SLOTS = 8;
/** Forty years. An estimate beyond it comes from a file that runs ticker by ticker, and has shown few of them yet. */
const MOST_DAYS_EXPECTED = 10_000;
/** Memory that is never written to costs nothing, and growing a long lane costs a lot. */
const MARGIN = 1.4;
/** A slot's day, and its row in the file. */
const KEYS = 2;
const DAYS_A_BYTE = 8;
const NO_KEYS = new Int32Array();
const NO_FIGURES = new Float64Array();

/** One ticker's rows as they came, a slot for each. Days and tickers are numbered as the file first shows them. */
export class Lane {
  length = 0;
  private room = 0;
  /** Field after field, each `room` slots long. */
  private figures: Float64Array = NO_FIGURES;
  private keys: Int32Array = NO_KEYS;
  private lastDay = -1;
  private blanks = 0;
  /** A bit for each day that has a row. It is only needed once a day has come out of order. */
  private seen: Uint8Array | undefined = undefined;

  constructor(private readonly lanes: PriceLanes) {}

  dayAt(slot: number): number {
    return this.keys[slot * KEYS]!;
  }

  /** 0 for a slot that only fills a gap. */
  rowAt(slot: number): number {
    return this.keys[slot * KEYS + 1]!;
  }

  get(slot: number, figures: Float64Array): void {
    for (let field = 0; field < figures.length; field++) figures[field] = this.figures[field * this.room + slot]!;
  }

  /** One field in every slot. It is the store itself, not a copy. */
  column(field: number): Float64Array {
    return this.figures.subarray(field * this.room, field * this.room + this.length);
  }

  /** The slots in the order of their days, unless they are so already. */
  order(): number[] | undefined {
    return (
      this.seen && Array.from({ length: this.length }, (_, at) => at).sort((a, b) => this.dayAt(a) - this.dayAt(b))
    );
  }

  /** The lane's memory without its spare room: the keys, then each field. */
  stores(): ArrayBufferView[] {
    return [
      this.keys.subarray(0, this.length * KEYS),
      ...Array.from({ length: this.lanes.width }, (_, at) => this.column(at)),
    ];
  }

  /** Takes over what `stores` gave, in one piece. Nothing is added to such a lane. */
  adopt(store: Float64Array, inOrder: boolean): void {
    // A slot's two keys take the room of one more figure.
    this.length = store.length / (this.lanes.width + 1);
    this.room = this.length;
    this.keys = new Int32Array(store.buffer, store.byteOffset, this.length * KEYS);
    this.figures = store.subarray(this.length);
    this.seen = inOrder ? undefined : new Uint8Array();
  }

  get inOrder(): boolean {
    return !this.seen;
  }

  /** Stores a day's figures, unless the day already has some. */
  put(day: number, row: number, figures: Float64Array): boolean {
    if ((day !== this.lastDay + 1 || this.seen) && !this.admit(day)) return false;
    const slot = this.open(day, row);
    const { figures: stored, room } = this;
    for (let field = 0; field < figures.length; field++) stored[field * room + slot] = figures[field]!;
    return true;
  }

  private open(day: number, row: number): number {
    if (this.length === this.room) this.grow();
    this.lastDay = day;
    this.keys[this.length * KEYS] = day;
    this.keys[this.length * KEYS + 1] = row;
    return this.length++;
  }

  /** Makes ready for a day that does not follow the last. False if it has a row. */
  private admit(day: number): boolean {
    if (!this.seen && day > this.lastDay) {
      // Filling the gap lets a price book take the columns over. Blanks never outnumber the rows.
      if (2 * this.blanks + day - this.lastDay - 1 > this.length) return true;
      for (; this.lastDay + 1 < day; this.blanks++) {
        const slot = this.open(this.lastDay + 1, 0);
        for (let at = slot; at < this.figures.length; at += this.room) this.figures[at] = NaN;
      }
      return true;
    }
    if (!this.seen)
      for (let slot = this.length - 1; slot >= 0; slot--) if (this.rowAt(slot)) this.see(this.dayAt(slot));
    return this.see(day);
  }

  /** False if the day was seen before. */
  private see(day: number): boolean {
    const byte = Math.floor(day / DAYS_A_BYTE);
    const bit = 1 << (day % DAYS_A_BYTE);
    if (!this.seen || byte >= this.seen.length) {
      const grown = new Uint8Array(Math.ceil(MARGIN * (byte + 1)));
      grown.set(this.seen ?? []);
      this.seen = grown;
    }
    const before = this.seen[byte]!;
    this.seen[byte] = before | bit;
    return (before & bit) === 0;
  }

  private grow(): void {
    const { lanes } = this;
    const room = lanes.roomAfter(this.room);
    const keys = new Int32Array(room * KEYS);
    const figures = new Float64Array(room * lanes.width);
    keys.set(this.keys);
    for (let field = 0; this.length > 0 && field < lanes.width; field++) figures.set(this.column(field), field * room);
    this.room = room;
    this.figures = figures;
    this.keys = keys;
  }
}

/** A file's lanes, by ticker. */
export class PriceLanes {
  /** How many rows the whole file seems to have. */
  expectedRows = 0;
  private readonly lanes: Lane[] = [];

  constructor(readonly width: number) {}

  of(ticker: number): Lane {
    while (ticker >= this.lanes.length) this.lanes.push(new Lane(this));
    return this.lanes[ticker]!;
  }

  /** A ticker has to outlive its first few slots before it gets its share of the expected rows. */
  roomAfter(room: number): number {
    const expected = Math.min(MOST_DAYS_EXPECTED, (MARGIN * this.expectedRows) / this.lanes.length);
    return room === 0 ? FEWEST_SLOTS : Math.ceil(Math.max(expected, 2 * room));
  }
}
