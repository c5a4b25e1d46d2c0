import { cached } from '../../market/basics/collections';
import { MOST_ROWS_LISTED, type Finding, type FindingRow, type Reach } from '../../market/schema/finding';
import { note, type KeysUnder, type Note } from '../../text/note';
import { UNSAVED_FORMULA, type Cell } from '../input/grid';
import { labelOf, type Column } from '../layout/column';
import { labelledCode, subjectOf } from '../layout/hints';
import type { Layout } from '../layout/layout';
import { isNothing, tidy } from '../values/text';
import { asideOf } from './asides';
import type { Question, RowReceipt } from './sheet';

type Remark = KeysUnder<'rows'>;
export type Reason = KeysUnder<'left-out'>;

/** The characters of a cell or a row that a message quotes. */
const LONGEST_EXAMPLE = 60;

/** Rows that hold nothing, and need no remark. */
const SILENT = ['blank', 'headers', 'padding'] as const satisfies Reason[];
const isRemarked = (reason: Reason): reason is Exclude<Reason, (typeof SILENT)[number]> =>
  !SILENT.some((silent) => silent === reason);

/** What became of each row of one pass. Every row under the header is accepted, left out or faulted, once. */
export class RowLog {
  readonly receipt: RowReceipt = { total: 0, header: 0, read: 0, bad: 0, leftOut: {} };
  readonly faults: FindingRow[] = [];
  readonly questions: Question[] = [];
  /** What the rows at hand are about, where no column says. */
  subject?: string;
  /** The code in a heading since the last row that was read. */
  private announced?: string;
  private readonly remarks = new Map<Remark, { count: number; examples: Set<string>; rows: FindingRow[] }>();

  constructor(
    readonly file: string,
    private readonly layout: Layout,
  ) {
    this.subject = layout.subject;
  }

  accept(rows = 1): void {
    this.receipt.read += rows;
    if (rows > 0) this.announced = undefined;
  }

  leaveOut(reason: Reason, row: number, example = '', reach?: Reach): undefined {
    const { leftOut } = this.receipt;
    leftOut[reason] = (leftOut[reason] ?? 0) + 1;
    if (isRemarked(reason)) this.remark(reason, row, example, reach);
  }

  /** Something to say of a row, whatever becomes of it. */
  remark(kind: Remark, row: number, example: string, reach?: Reach): void {
    const remark = cached(this.remarks, kind, () => ({ count: 0, examples: new Set<string>(), rows: [] }));
    const spot = { file: this.file, row };
    const shown = example.slice(0, LONGEST_EXAMPLE);
    if (reach)
      remark.rows.push({
        spot,
        reach,
        detail: note(`rows.${kind}`, { file: note('input.where', spot), count: 1, examples: [shown] }),
      });
    else if (remark.count < MOST_ROWS_LISTED) remark.rows.push({ spot });
    remark.count++;
    if (remark.examples.size < MOST_ROWS_LISTED) remark.examples.add(shown);
  }

  /** Records a row that cannot be read, unless it turns out to be no row of data at all. */
  reject(cells: readonly Cell[], row: number, column: Column | string, cause: Note): undefined {
    if (this.setAside(cells, row)) return;
    const cell = typeof column === 'string' ? '' : tidy(cells[column.position]).slice(0, LONGEST_EXAMPLE);
    const where = { file: this.file, row, column: typeof column === 'string' ? column : labelOf(column) };
    if (cell === UNSAVED_FORMULA) this.fault(row, note('input.unsavedFormula', where));
    else
      this.fault(
        row,
        isNothing(cell)
          ? note('input.blankCell', { ...where, cause })
          : note('input.badCell', { ...where, cause, cell }),
      );
  }

  fault(row: number, detail: Note): void {
    if (this.receipt.bad++ < MOST_ROWS_LISTED) this.faults.push({ spot: { file: this.file, row }, detail });
  }

  /** Leaves a row out if it is no row of data, and says whether it did. */
  setAside(cells: readonly Cell[], row: number): boolean {
    const reason = asideOf(cells, this.layout);
    if (reason) this.leaveOut(reason, row, cells.map(tidy).filter(Boolean).join(' '));
    if (reason === 'asides' || reason === 'headers') this.followHeading(cells, reason === 'headers');
    return !!reason;
  }

  /** Tables may be stacked, each under its own ticker. A code among other words only counts if a header follows. */
  private followHeading(cells: readonly Cell[], isHeader: boolean): void {
    const code = isHeader ? this.announced : subjectOf([], [[...cells]]);
    if (!code) return;
    if (isHeader || labelledCode([[...cells]])) this.subject = code;
    // Unless the first table has such a heading too, JAN or FEB is a month.
    else if (subjectOf([], this.layout.above) !== this.layout.subject) return;
    else if (cells.map(tidy).join('') === code) this.subject = code;
    else this.announced = code;
  }

  findings(): Finding[] {
    return [...this.remarks].map(([kind, { count, examples, rows }]) => ({
      what: note(`rows.${kind}`, { file: this.file, count, examples: [...examples] }),
      rows,
    }));
  }
}
