import { writtenDate, type WrittenDate } from '../../values/dates';
import { LONGEST_VALUE } from '../../values/text';

const FEWEST_SLOTS = 16;
/** More dates than two centuries have. */
const MOST_SHARED = 50_000;

/** Takes one more byte into a cell's hash, which starts at 0. */
export const hashed = (hash: number, code: number): number => (Math.imul(hash, 31) + code) | 0;

/** Numbers the dates or tickers as they are written, so that a cell is looked up without making a string of it. */
export class Spellings<Parsed> {
  readonly cells: Parsed[] = [];
  /** The cells' bytes one after another, and where each cell starts. */
  private readonly letters: number[] = [];
  private readonly bounds = [0];
  /** An open hash table: in each slot, a cell's number or -1. */
  private slots = new Int32Array(FEWEST_SLOTS).fill(-1);

  constructor(private readonly parse: (cell: string) => Parsed) {}

  /** The number of the cell in these bytes, or -1. */
  find(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, bounds, letters } = this;
    for (let slot = this.slotOf(hash); ; slot = (slot + 1) & (slots.length - 1)) {
      const number = slots[slot]!;
      if (number < 0) return -1;
      let at = start;
      let own = bounds[number]!;
      if (bounds[number + 1]! - own !== end - start) continue;
      for (; at < end && bytes[at] === letters[own]; at++) own++;
      if (at === end) return number;
    }
  }

  /** Numbers a new cell. One with a letter beyond ASCII gets -1, since its meaning depends on the file's code page. */
  add(bytes: Uint8Array): number {
    if (bytes.length > LONGEST_VALUE || bytes.some((code) => code > 127)) return -1;
    const number = this.cells.push(this.parse(String.fromCodePoint(...bytes))) - 1;
    this.bounds.push(this.letters.push(...bytes));
    if (2 * number < this.slots.length) this.place(number);
    else {
      this.slots = new Int32Array(4 * this.slots.length).fill(-1);
      for (let own = 0; own <= number; own++) this.place(own);
    }
    return number;
  }

  private slotOf(hash: number): number {
    return Math.imul(hash, 0x9e_37_79_b1) >>> (Math.clz32(this.slots.length) + 1);
  }

  private place(number: number): void {
    const hash = this.letters.slice(this.bounds[number], this.bounds[number + 1]).reduce(hashed, 0);
    let slot = this.slotOf(hash);
    while (this.slots[slot]! >= 0) slot = (slot + 1) & (this.slots.length - 1);
    this.slots[slot] = number;
  }
}

let dates = new Spellings(writtenDate);

/** Hundreds of files have the same dates, so they share their spellings. What a spelling means is for each file to say. */
export const dateSpellings = (): Spellings<WrittenDate> =>
  dates.cells.length > MOST_SHARED ? (dates = new Spellings(writtenDate)) : dates;
