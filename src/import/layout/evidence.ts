import { cached } from '../../market/basics/collections';
import { isOnPriceStep } from '../../market/statistics/price-moves';
import type { Cell } from '../input/grid';
import { median, NumberColumn, PERCENT } from '../values/numbers';
import { sectorOf } from '../values/sectors';
import type { Column } from './column';

/** A column's figures, row for row, under the decimal mark that its own cells show. A blank is NaN. */
export function figuresOf(cells: readonly (Cell | undefined)[]): number[] {
  const column = new NumberColumn();
  const read = (): number[] =>
    cells.map((cell) => {
      const figure = column.read(cell);
      return typeof figure === 'number' ? figure : NaN;
    });
  const figures = read();
  if (column.votes.comma <= column.votes.dot) return figures;
  column.mark = 'comma';
  return read();
}

/** Closes stay within a few per cent from one row to the next. Volumes do not. */
export const MOST_TYPICAL_MOVE = 0.2;
/** Added to each move, since `median` leaves out zeros and an unchanged price counts. */
const NO_MOVE = 1e-9;
export const moveBetween = (before: number, after: number): number => Math.abs(Math.log(after / before)) + NO_MOVE;
export const typicalMove = (figures: readonly number[]): number =>
  median(figures.slice(1).map((figure, at) => moveBetween(figures[at] ?? NaN, figure))) ?? 0;

/** No stock trades under this, so a lower figure is in another unit. */
export const LOWEST_IN_VND = 100;
/** Traded prices all lie on the exchanges' steps. This share may be off them through slips, or as averages. */
const MOST_OFF_STEP = 1 / 5;

/** Whether too many of the prices, in VND, are off the exchanges' steps. */
export function looksAdjusted(prices: readonly number[], unit = 1): boolean {
  let given = 0;
  let offStep = 0;
  for (const figure of prices) {
    const price = figure * unit;
    if (!(price >= LOWEST_IN_VND)) continue;
    given++;
    if (!isOnPriceStep(price)) offStep++;
  }
  return offStep > given * MOST_OFF_STEP;
}

/** A value whose header names no unit is in billions at most, with room for closes that are off. */
const LARGEST_UNIT = 3e10;
/** Units differ by steps of this, and a typical close below it is in thousands of dong. */
const THOUSAND = 1000;
/** A pattern in fewer rows may be chance. */
const FEWEST_ROWS = 3;
/** From row to row, the factor between an adjusted close and the traded one only moves by their rounding. */
const MOST_MOVE_OF_FACTOR = 0.002;
/** It is also this many times steadier than the close, or any constant column would pass beside a quiet stock. */
const FACTOR_STEADIER_BY = 4;
/** Matched trades are usually more than this share of all trades. */
const LEAST_MATCHED_SHARE = 0.5;
/** Above this share, two columns are the same figure, rounded differently. */
const SAME_FIGURE = 0.999;
/** Trades are at the day's prices and not at its close, so value and close × volume differ by up to this factor. */
const VALUE_LEEWAY = 1.05;
/** The share of a column's cells that must bear a reading out. The rest may be slips or unusual rows. */
const MOST_CELLS = 0.8;

const inVnd = (prices: number[]): number[] =>
  (median(prices) ?? 0) < THOUSAND ? prices.map((price) => price * THOUSAND) : prices;
const ratiosOf = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((figure, at) => figure / (b[at] ?? NaN)).filter((ratio) => ratio > 0 && ratio < Infinity);
const productsOf = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((figure, at) => figure * (b[at] ?? NaN));

/** Whether a ratio is 1, a thousand, a million or the like, within the leeway of a value. */
function isNearUnit(ratio: number): boolean {
  const steps = Math.log10(ratio) / Math.log10(THOUSAND);
  return Math.abs(steps - Math.round(steps)) < Math.log10(VALUE_LEEWAY) / Math.log10(THOUSAND);
}

/** Gives a field to another column, and keeps the loser as its rival. */
function handOver(
  columns: Column[],
  from: Column | undefined,
  to: Column,
  field: string,
  by: Column['chosenBy'],
): void {
  if (from) columns[from.position] = { ...from, field: undefined, clean: false, rivalFor: field };
  columns[to.position] = { ...to, field, rivalFor: undefined, clean: false, tied: false, chosenBy: by };
}

/** The columns of a sheet of prices while their cells are weighed. */
class PriceColumns {
  private readonly read = new Map<number, number[]>();

  constructor(
    readonly all: Column[],
    private readonly rows: readonly Cell[][],
  ) {}

  figures({ position }: Column): number[] {
    return cached(this.read, position, () => figuresOf(this.rows.map((cells) => cells[position])));
  }

  holder(field: string): Column | undefined {
    return this.all.find((column) => column.field === field);
  }

  rivals(field: string): Column[] {
    return this.all.filter(({ rivalFor }) => rivalFor === field);
  }

  unknown(): Column[] {
    return this.all.filter((column) => column.label && !column.field && !column.rivalFor && !column.notNeeded);
  }
}

/** "Turnover" may be the share of the stock that changed hands, which no unit of money makes close × volume. */
function dropTurnoverRatio(columns: PriceColumns): void {
  const value = columns.holder('value');
  const volume = columns.holder('volume');
  const close = columns.holder('close');
  if (!value || !volume || !close || value.clean) return;
  if (value.power !== undefined && value.power !== PERCENT) return;
  const implied = productsOf(columns.figures(volume), inVnd(columns.figures(close)));
  const unit = median(ratiosOf(implied, columns.figures(value))) ?? 1;
  if (unit > LARGEST_UNIT)
    columns.all[value.position] = { ...value, field: undefined, chosenBy: undefined, tied: false };
}

/** Traded prices lie on the price steps. An adjusted close is the traded one × a factor that seldom changes. */
function preferTradedClose(columns: PriceColumns): void {
  const close = columns.holder('close');
  if (!close || !looksAdjusted(inVnd(columns.figures(close)))) return;
  const closes = columns.figures(close);
  const mostMove = Math.min(MOST_MOVE_OF_FACTOR, typicalMove(closes) / FACTOR_STEADIER_BY);
  const traded = [...columns.rivals('close'), ...columns.unknown()].find((column) => {
    const factors = ratiosOf(columns.figures(column), closes);
    const follows = factors.length >= FEWEST_ROWS && typicalMove(factors) < mostMove;
    return (column.rivalFor ? factors.length > 0 : follows) && !looksAdjusted(inVnd(columns.figures(column)));
  });
  if (traded) handOver(columns.all, close, traded, 'close', 'steps');
}

/** Matched trades are most of the total, and never more. */
function preferMatched(columns: PriceColumns, field: 'volume' | 'value'): void {
  const total = columns.holder(field);
  if (!total) return;
  const matched = columns.rivals(field).find((column) => {
    const shares = ratiosOf(columns.figures(column), columns.figures(total));
    const isPart = shares.every((share) => share <= 1) && shares.some((share) => share < SAME_FIGURE);
    return isPart && (median(shares) ?? 0) > LEAST_MATCHED_SHARE;
  });
  if (matched) handOver(columns.all, total, matched, field, 'smaller');
}

/** Value ≈ close × volume, in whatever units: any two of them point out the third. */
function findByProduct(columns: PriceColumns, field: 'volume' | 'value'): void {
  const close = columns.holder('close');
  const partner = columns.holder(field === 'value' ? 'volume' : 'value');
  if (!close || !partner) return;
  const closes = columns.figures(close);
  const factors = field === 'value' ? closes : closes.map((price) => 1 / price);
  const implied = productsOf(columns.figures(partner), factors);
  const fits = (column: Column): boolean => {
    const ratios = ratiosOf(columns.figures(column), implied);
    return ratios.length >= FEWEST_ROWS && ratios.filter(isNearUnit).length >= MOST_CELLS * ratios.length;
  };
  const present = columns.holder(field);
  const rivals = columns.rivals(field);
  if (present && !present.tied && (rivals.length === 0 || fits(present))) return;
  const [found, another] = (present ? [present, ...rivals] : columns.unknown()).filter(fits);
  if (found && !another) handOver(columns.all, present, found, field, 'product');
}

/** Where several columns could be the close, the volume or the value, their cells decide before their headers. */
export function weighPriceColumns(mapped: readonly Column[], rows: readonly Cell[][]): Column[] {
  const columns = new PriceColumns([...mapped], rows);
  dropTurnoverRatio(columns);
  if (columns.unknown().length === 0 && !columns.all.some(({ rivalFor }) => rivalFor)) return columns.all;
  preferTradedClose(columns);
  preferMatched(columns, 'volume');
  preferMatched(columns, 'value');
  findByProduct(columns, 'value');
  findByProduct(columns, 'volume');
  return columns.all;
}

export const holdsSectors = ({ samples }: Column): boolean =>
  samples.length > 0 &&
  samples.filter((text) => /\D/.test(text) && sectorOf(text).sector).length >= MOST_CELLS * samples.length;

/** GICS's own names win. Among ICB's levels, the finest that is understood does: its top level has property under finance. */
export function weighSectorColumns(mapped: readonly Column[]): Column[] {
  const columns = [...mapped];
  const present = columns.find(({ field }) => field === 'sector');
  const isGics = ({ label, samples }: Column): boolean =>
    /gics/i.test(label) || (!/icb/i.test(label) && samples.every((text) => !sectorOf(text).mapped));
  if (present && isGics(present)) return columns;
  const understood = ({ samples }: Column): number =>
    samples.filter((text) => sectorOf(text).sector).length / samples.length;
  const [best] = columns
    .filter((column) => column === present || (column.rivalFor === 'sector' && holdsSectors(column)))
    .sort((a, b) => understood(b) - understood(a) || new Set(b.samples).size - new Set(a.samples).size);
  if (best && best !== present) handOver(columns, present, best, 'sector', undefined);
  return columns;
}
