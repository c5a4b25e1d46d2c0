import type { PriceRows } from '../../../market/prices/price-rows';
import type { PlainLines } from '../../input/plain-lines';
import type { DateColumn, WrittenDate } from '../../values/dates';
import type { NumberColumn } from '../../values/numbers';
import type { Reading } from '../../values/text';
import { LineCutter, NOT_PLAIN, TICKER } from './line-cutter';
import { dateSpellings, Spellings, type Spelling } from './spellings';

interface Columns {
  /** One for each column of the sheet. */
  roles: Int8Array;
  numbers: readonly NumberColumn[];
  /** The general reader's own, so that each date still counts as evidence of the file's order. */
  dates: DateColumn;
  codeOf: (cell: string) => Reading<string>;
}

/**
 * The fast way through a file of prices. It takes a line only if its date and ticker can be read, its close is above
 * zero and its figures are plain. It stops at any other line, which is left to the general reader.
 */
export class PriceScanner {
  private readonly cutter: LineCutter;
  private readonly dates = dateSpellings();
  private readonly tickers = new Spellings(String);
  private readonly hasTickers: boolean;
  /** What the file's rows call each day and ticker, by the number of its spelling. */
  private readonly dayIds: (number | undefined)[] = [];
  private readonly tickerIds: (number | undefined)[] = [];

  constructor(
    private readonly rows: PriceRows,
    private readonly columns: Columns,
  ) {
    this.cutter = new LineCutter(columns.roles, columns.numbers.length);
    this.hasTickers = columns.roles.includes(TICKER);
  }

  /** `subject` is the ticker where no column gives one. */
  scan(lines: PlainLines, firstRow: number, subject = ''): void {
    const { cutter } = this;
    const { bytes, end } = lines;
    const delimiter = lines.delimiter.charCodeAt(0);
    const onlyTicker = this.hasTickers ? undefined : this.tickers.ofText(subject);
    for (let row = firstRow; lines.at < end; row++) {
      const next = cutter.cut(bytes, lines.at, delimiter);
      if (next === NOT_PLAIN || !this.hasPlainFigures()) return;
      const date = this.dates.of(lines, cutter.date);
      const ticker = onlyTicker ?? this.tickers.of(lines, cutter.ticker);
      if (!date || !ticker || !this.take(date, ticker, row)) return;
      lines.at = next;
      lines.count++;
    }
  }

  private hasPlainFigures(): boolean {
    const { digits, places, hasDot } = this.cutter;
    const { numbers } = this.columns;
    if (hasDot)
      for (let field = 0; field < numbers.length; field++) if (!numbers[field]!.isPlain(places[field]!)) return false;
    return digits[0]! > 0;
  }

  private take(date: Spelling<WrittenDate>, ticker: Spelling<string>, row: number): boolean {
    const dayId = this.dayIds[date.number];
    const tickerId = this.tickerIds[ticker.number];
    if (dayId === undefined || tickerId === undefined)
      return this.identify(date, ticker) && this.take(date, ticker, row);
    const { digits, places } = this.cutter;
    const { numbers } = this.columns;
    for (let field = 0; field < numbers.length; field++)
      digits[field] = numbers[field]!.plain(digits[field]!, places[field]!);
    this.rows.addById(dayId, tickerId, row, digits);
    return true;
  }

  /** Gives ids to a date or a ticker that is new to the file, if the line's can both be read. */
  private identify(date: Spelling<WrittenDate>, ticker: Spelling<string>): boolean {
    const { dayIds, tickerIds, rows, columns } = this;
    const day = dayIds[date.number] === undefined ? columns.dates.read(date.parsed) : '';
    const code = tickerIds[ticker.number] === undefined ? columns.codeOf(ticker.parsed) : '';
    if (typeof day !== 'string' || typeof code !== 'string') return false;
    dayIds[date.number] ??= rows.days.idOf(day);
    tickerIds[ticker.number] ??= rows.tickerId(code);
    return true;
  }
}
