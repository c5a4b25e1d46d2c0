import { cached } from '../../market/collections';
import { MOST_ROWS_LISTED, type Finding } from '../../market/finding';
import { note, type KeysUnder, type Note } from '../../text/note';
import type { Cell } from '../grid';
import type { Layout } from '../layout/layout';
import type { Column } from '../layout/mapping';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { fold, isNothing, tidy } from '../values/text';

type Remark = KeysUnder<'rows'>;

/** What became of the rows of one pass that gave no data: bad ones, and ones passed over for a reason. */
export class RowLog {
  readonly faults: NonNullable<Finding['rows']> = [];
  badRows = 0;
  private readonly remarks = new Map<
    Remark,
    { count: number; examples: Set<string>; rows: NonNullable<Finding['rows']> }
  >();

  constructor(
    readonly file: string,
    private readonly layout: Layout,
  ) {}

  remark(kind: Remark, row: number, example: string): void {
    const remark = cached(this.remarks, kind, () => ({ count: 0, examples: new Set<string>(), rows: [] }));
    if (remark.count++ < MOST_ROWS_LISTED) remark.rows.push({ spot: { file: this.file, row } });
    if (remark.examples.size < MOST_ROWS_LISTED) remark.examples.add(example.slice(0, 40));
  }

  /** Records a row that cannot be read, unless it turns out to be no row of data at all. */
  reject(cells: readonly Cell[], row: number, column: Column | string, cause: Note): void {
    if (this.isAside(cells, row)) return;
    const cell = typeof column === 'string' ? '' : tidy(cells[column.position]).slice(0, 60);
    const where = {
      file: this.file,
      row,
      column: typeof column === 'string' ? column : column.label || column.field!,
      cause,
    };
    this.fault(row, !isNothing(cell) ? note('input.badCell', { ...where, cell }) : note('input.blankCell', where));
  }

  fault(row: number, detail: Note): void {
    if (this.badRows++ < MOST_ROWS_LISTED) this.faults.push({ spot: { file: this.file, row }, detail });
  }

  /** A blank row, the header again, a total, a heading or a footer. */
  isAside(cells: readonly Cell[], row: number): boolean {
    const texts = cells.map(tidy);
    const mapped = this.layout.columns.filter(({ field }) => field);
    if (mapped.every(({ position }) => !texts[position])) return true;
    if (
      mapped.filter(({ position, label }) => label && fold(texts[position] ?? '') === fold(label)).length >
      mapped.length / 2
    )
      return true;
    const words = texts.filter(Boolean);
    const total = /^(tong( cong| so)?|cong|(grand |sub ?)?total|sum|average|trung binh|toan thi truong)\b/.test(
      fold(words[0]!),
    );
    const key = mapped.find(({ field }) => field === 'date' || field === 'ticker');
    const keyed = mapped.some(
      ({ field, position }) =>
        (field === 'date' && parseMoment(texts[position] ?? '')) ||
        (field === 'ticker' && /^[A-Z][A-Z0-9]{2,8}$/.test(texts[position] ?? '')),
    );
    const lone = words.length === 1 && mapped.length > 1 && !/^\d/.test(words[0]!);
    const prose =
      !keyed &&
      (lone || !words.some((text) => parseNumber(text)) || /:$/.test(words[0]!) || /^#/.test(words[0]!)) &&
      (words.length <= 2 || !key || /\s/.test(words[0]!));
    if (total || prose) this.remark('asides', row, words.join(' '));
    return total || prose;
  }

  findings(): Finding[] {
    return [...this.remarks].map(([kind, { count, examples, rows }]) => ({
      what: note(`rows.${kind}`, { file: this.file, count, examples: [...examples] }),
      rows,
    }));
  }
}
