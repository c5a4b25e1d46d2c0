import { cached } from '../../market/basics/collections';
import { isOnPriceStep } from '../../market/statistics/price-moves';
import type { Cell } from '../input/grid';
import { median, NumberColumn } from '../values/numbers';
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
export const typicalMove = (figures: readonly number[]): number =>
  median(figures.slice(1).map((figure, at) => Math.abs(Math.log(figure / figures[at]!)) + 1e-9)) ?? 0;

/** No stock trades under this, so a lower figure is in another unit. */
export const LOWEST_IN_VND = 100;

/** More than a fifth of the prices, in VND, are off the exchanges' steps. */
export function looksAdjusted(prices: readonly number[], unit = 1): boolean {
  let [given, off] = [0, 0];
  for (let at = 0; at < prices.length; at++) {
    const price = prices[at]! * unit;
    if (!(price >= LOWEST_IN_VND)) continue;
    given++;
    if (!isOnPriceStep(price)) off++;
  }
  return off > given / 5;
}

/** A value whose header names no unit is in billions at most, with room for closes that are off. */
const LARGEST_UNIT = 3e10;

const inVnd = (prices: number[]): number[] =>
  (median(prices) ?? 0) < 1000 ? prices.map((price) => price * 1000) : prices;
const ratiosOf = (a: readonly number[], b: readonly number[]): number[] =>
  a.map((figure, at) => figure / b[at]!).filter((ratio) => ratio > 0 && ratio < Infinity);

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

/** Where several columns could be the close, the volume or the value, their cells decide before their headers. */
export function weighPriceColumns(mapped: readonly Column[], rows: readonly Cell[][]): Column[] {
  const columns = [...mapped];
  const read = new Map<number, number[]>();
  const figures = ({ position }: Column): number[] =>
    cached(read, position, () => figuresOf(rows.map((cells) => cells[position])));
  const holder = (field: string): Column | undefined => columns.find((column) => column.field === field);
  const rivals = (field: string): Column[] => columns.filter(({ rivalFor }) => rivalFor === field);
  const unknown = (): Column[] =>
    columns.filter((column) => column.label && !column.field && !column.rivalFor && !column.notNeeded);

  // "Turnover" may be the share of the stock that changed hands, which no unit of money makes close × volume.
  const [money, lots, priced] = ['value', 'volume', 'close'].map(holder);
  if (money && lots && priced && !money.clean && (money.power ?? -2) === -2) {
    const closes = inVnd(figures(priced));
    const unit =
      median(
        ratiosOf(
          figures(lots).map((volume, at) => volume * closes[at]!),
          figures(money),
        ),
      ) ?? 1;
    if (unit > LARGEST_UNIT) columns[money.position] = { ...money, field: undefined, chosenBy: undefined, tied: false };
  }
  if (unknown().length === 0 && !columns.some(({ rivalFor }) => rivalFor)) return columns;

  // Traded prices lie on the price steps. An adjusted close is the traded one × a factor that seldom changes.
  const close = holder('close');
  if (close && looksAdjusted(inVnd(figures(close)))) {
    const traded = [...rivals('close'), ...unknown()].find((column) => {
      const ratios = ratiosOf(figures(column), figures(close));
      const follows = ratios.length > 2 && typicalMove(ratios) < Math.min(0.002, typicalMove(figures(close)) / 4);
      return (column.rivalFor ? ratios.length > 0 : follows) && !looksAdjusted(inVnd(figures(column)));
    });
    if (traded) handOver(columns, close, traded, 'close', 'steps');
  }

  // Matched trades are most of the total, and never more.
  for (const field of ['volume', 'value']) {
    const whole = holder(field);
    const part =
      whole &&
      rivals(field).find((column) => {
        const ratios = ratiosOf(figures(column), figures(whole));
        return ratios.every((ratio) => ratio <= 1) && ratios.some((ratio) => ratio < 0.999) && median(ratios)! > 0.5;
      });
    if (part) handOver(columns, whole, part, field, 'smaller');
  }

  // Value ≈ close × volume, in whatever units: any two of them point out the third.
  for (const [field, other] of [
    ['value', 'volume'],
    ['volume', 'value'],
  ] as const) {
    const [price, partner, present] = [holder('close'), holder(other), holder(field)];
    if (!price || !partner) continue;
    const [closes, known] = [figures(price), figures(partner)];
    const implied = known.map((figure, at) => (field === 'value' ? figure * closes[at]! : figure / closes[at]!));
    const fits = (column: Column): boolean => {
      const gaps = ratiosOf(figures(column), implied).map((ratio) => Math.log10(ratio) / 3);
      const near = gaps.filter((gap) => Math.abs(gap - Math.round(gap)) < Math.log10(1.05) / 3);
      return gaps.length > 2 && near.length >= 0.8 * gaps.length;
    };
    if (present && !present.tied && (rivals(field).length === 0 || fits(present))) continue;
    const found = (present ? [present, ...rivals(field)] : unknown()).filter(fits);
    if (found.length === 1) handOver(columns, present, found[0]!, field, 'product');
  }
  return columns;
}

export const holdsSectors = ({ samples }: Column): boolean =>
  samples.length > 0 &&
  samples.filter((text) => /\D/.test(text) && sectorOf(text).sector).length >= 0.8 * samples.length;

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
