import { cached } from '../../market/basics/collections';
import { descriptorIn, isWhole } from '../../market/schema/facts';
import { note } from '../../text/note';
import type { DateOrder, DecimalMark, Spelling } from '../input/choices';
import type { Grid } from '../input/grid';
import { fieldsOf } from '../layout/headers';
import type { Layout } from '../layout/layout';
import { DateColumn } from '../values/dates';
import { NumberColumn } from '../values/numbers';
import type { Question } from './sheet';

/** What the user has said of a sheet's spelling: final for this sheet, or for where the sheet is silent. */
export interface Said {
  final: Spelling;
  fallback: Spelling;
}

const OTHER = { dot: 'comma', comma: 'dot' } as const;

function winner<Key extends string>(votes: Record<Key, number>, a: Key, b: Key): Key | undefined {
  return votes[a] + votes[b] === 0 ? undefined : votes[a] >= votes[b] ? a : b;
}

/** A sheet's column readers. They start on a guess and gather evidence, and `settle` says whether the guess must change. */
export class Readers {
  readonly numbers = new Map<string, NumberColumn>();
  readonly dates = new Map<string, DateColumn>();
  questions: Question[] = [];
  /** The events whose other cells show the unit of their ratio column. */
  ratioVotes = { fraction: 0, percent: 0 };
  dateOrder?: DateOrder;
  decimalMark?: DecimalMark;

  constructor(
    private readonly name: string,
    private readonly layout: Layout,
    private readonly said: Said,
    private readonly grid: Pick<Grid, 'from1904' | 'delimiter'>,
  ) {}

  number(field: string): NumberColumn {
    return cached(this.numbers, field, () => new NumberColumn());
  }

  date(field: string): DateColumn {
    return cached(this.dates, field, () => new DateColumn(this.grid.from1904));
  }

  get saidMark(): DecimalMark | undefined {
    return this.said.final.decimalMark ?? this.said.fallback.decimalMark;
  }

  restart(): void {
    this.ratioVotes = { fraction: 0, percent: 0 };
    for (const column of this.numbers.values()) column.restart();
  }

  /** Settles each column as a whole. True if the rows must be read again. */
  settle(): boolean {
    this.questions = [];
    return [this.settleDates(), this.settleMarks()].includes(true);
  }

  private labelOf(field: string): string {
    return this.layout.columns.find((column) => column.field === field)?.label || field;
  }

  private settleDates(): boolean {
    const gather = (each: 'once' | 'asMet') =>
      [...this.dates].map(([field, column]) => ({ field, column, ...column.evidence(each) }));
    let evidence = gather('asMet');
    const total = (order: DateOrder): number => evidence.reduce((sum, found) => sum + found[order], 0);
    // Repeated cells can only tip a contest.
    if (total('dmy') > 0 && total('mdy') > 0) evidence = gather('once');
    const shown = winner({ dmy: total('dmy'), mdy: total('mdy') }, 'dmy', 'mdy');
    const doubt = evidence.find(({ doubtful }) => doubtful);
    const order = this.said.final.dateOrder ?? shown ?? this.said.fallback.dateOrder;
    this.dateOrder = (shown ?? doubt) ? order : undefined;
    if (!order && doubt?.doubtful)
      this.questions.push({
        about: 'dateOrder',
        what: note('question.dateOrder', { file: this.name, column: this.labelOf(doubt.field), cell: doubt.doubtful }),
      });

    let changed = false;
    for (const { column } of evidence) {
      const settled = { order: order ?? 'dmy', mended: column.looksSwapped() };
      changed ||= settled.order !== column.order || settled.mended !== column.mended;
      Object.assign(column, settled);
    }
    return changed;
  }

  /** Whether a field's figures are expected to have decimals. */
  private isFractional(field: string): boolean {
    const { table } = this.layout;
    if (!table) return false;
    const descriptor = descriptorIn(table, field);
    if (descriptor) return !isWhole(descriptor);
    return fieldsOf(table)[field] === 'ratio' || field === 'ratio' || field === 'split_factor';
  }

  /** What a lone separator before three digits means, where no cell of the sheet shows it. */
  private likelyMark(field: string, column: NumberColumn, cell: string): DecimalMark | undefined {
    const separator = cell.includes('.') ? 'dot' : 'comma';
    const { power = 0, clean } = this.layout.columns.find((candidate) => candidate.field === field) ?? {};
    if (field === 'held' || field === 'received') {
      // Nobody writes one as "1.000", and commas between the cells rule out a decimal comma.
      if (cell.endsWith('000') || (separator === 'comma' && this.grid.delimiter === ',')) return OTHER[separator];
      return field === 'received' || column.ungrouped || (clean && separator === 'dot') ? separator : undefined;
    }
    const hasOwnUnit = /[a-z%]$/i.test(cell);
    if (this.isFractional(field) || column.ungrouped || hasOwnUnit) return separator;
    if (clean && separator === 'dot' && (field === 'rate' || field === 'level' || field === 'total_return'))
      return undefined;
    // Shares and dong are whole numbers, so there it separates thousands. A figure in millions could be either.
    if (power <= 0) return OTHER[separator];
    return field === 'close' ? separator : undefined;
  }

  private settleMarks(): boolean {
    const columns = [...this.numbers];
    const shown = new Set(columns.flatMap(([, column]) => winner(column.votes, 'dot', 'comma') ?? []));
    const [ofSheet] = shown.size === 1 ? shown : [];
    let changed = false;
    this.decimalMark = undefined;
    for (const [field, column] of columns) {
      const ofColumn = winner(column.votes, 'dot', 'comma');
      const { doubtful = '' } = column;
      if (!ofColumn && !doubtful) continue;
      const mark =
        this.said.final.decimalMark ??
        ofColumn ??
        ofSheet ??
        this.said.fallback.decimalMark ??
        this.likelyMark(field, column, doubtful);
      if (!mark)
        this.questions.push({
          about: 'decimalMark',
          what: note('question.decimalMark', { file: this.name, column: this.labelOf(field), cell: doubtful }),
        });
      this.decimalMark ??= mark;
      changed ||= (mark ?? 'dot') !== column.mark;
      column.mark = mark ?? 'dot';
    }
    return changed;
  }
}
