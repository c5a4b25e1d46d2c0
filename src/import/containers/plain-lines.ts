const LINE_BREAK = /\r\n?|\n/g;

/**
 * Whole lines with no quotation mark, and one byte for each character. They are left unsplit, so that a reader can take
 * figures straight from the bytes.
 */
export class PlainLines {
  /** How many lines have been read. */
  count = 0;

  constructor(
    private readonly text: string,
    readonly bytes: Uint8Array,
    readonly delimiter: string,
    /** Where the next line starts. */
    public at: number,
    readonly end: number,
  ) {}

  get done(): boolean {
    return this.at >= this.end;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  /** The next line, as cells. */
  split(): string[] {
    LINE_BREAK.lastIndex = this.at;
    const line = this.slice(this.at, LINE_BREAK.exec(this.text)!.index);
    this.at = LINE_BREAK.lastIndex;
    this.count++;
    return line.split(this.delimiter);
  }

  splitAll(): string[][] {
    const rows: string[][] = [];
    while (!this.done) rows.push(this.split());
    return rows;
  }
}
