import type { ReactNode } from 'react';
import { decimalsOf, formatDate, formatFigure, signed, toShown } from '../../text/format';
import type { Unit } from '../../text/note';
import { asReleased } from '../../text/released';
import { t } from '../../text/say';
import type { Member, StockLabel } from '../../workbench/page/types';

export interface Column<Row> {
  title: string;
  /** Its released header in a CSV file, where the page has since called it otherwise. */
  header?: string;
  /** What the column is sorted and searched by. */
  value: (row: Row) => string | number | undefined;
  /** What is shown, where that is not the value itself. */
  cell?: (row: Row) => ReactNode;
  /** What is downloaded, where that is not the value itself. */
  saved?: (row: Row) => string;
  numeric?: boolean;
  /** The unit that the title names, in whose scale the column is downloaded. */
  unit?: Unit;
  /** In pixels. Columns without a width share what is left. */
  width?: number;
}

interface FigureOptions<Row> {
  width?: number;
  sign?: boolean;
  /** `usual` rounds each figure as a sentence would. */
  digits?: number | 'usual';
  against?: (row: Row) => number | undefined;
}

const DIGITS: Partial<Record<Unit, number>> = { ratio: 2, price: 0 };

/** A table as it downloads: figures in full, in the units that their titles name. */
export function cellsOf<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): (string | number | undefined)[][] {
  const cellOf = (row: Row, { value, saved, unit }: Column<Row>): string | number | undefined => {
    const cell = (saved ?? value)(row);
    return typeof cell !== 'number' ? cell : !Number.isFinite(cell) ? undefined : unit ? toShown(cell, unit) : cell;
  };
  return [
    columns.map(({ title, header = title }) => asReleased(header)),
    ...rows.map((row) => columns.map((column) => cellOf(row, column))),
  ];
}

export function withUnit(name: string, unit: Unit): string {
  const bare =
    ['rank', 'count', 'factor', 'points'].includes(unit) ||
    (unit === 'shares' && name.toLowerCase().endsWith(t('unit.shares')));
  return bare ? name : t('column.withUnit', { name, unit: t(`unit.${unit}`) });
}

/** A column of figures, with the unit in its header. */
export function figureColumn<Row>(
  name: string,
  unit: Unit,
  value: (row: Row) => number | undefined,
  { width = 92, sign, against, digits = DIGITS[unit] }: FigureOptions<Row> = {},
): Column<Row> {
  return {
    title: withUnit(name, unit),
    unit,
    value,
    numeric: true,
    width,
    cell: (row) => {
      const figure = value(row);
      if (figure === undefined || !Number.isFinite(figure)) return '–';
      const quantity = {
        value: figure,
        unit,
        digits: digits === 'usual' ? undefined : digits,
        against: against?.(row),
      };
      const text = sign ? signed(formatFigure(quantity)) : formatFigure(quantity);
      // Money loses its decimal from 1,000 up. Blanks as wide as one keep the units in line.
      return unit === 'VND' && decimalsOf(quantity) === 0 ? `${text}\u2008\u2007` : text;
    },
  };
}

export function dateColumn<Row>(title: string, value: (row: Row) => string | undefined): Column<Row> {
  return {
    title,
    value,
    width: 104,
    cell: (row) => {
      const day = value(row);
      return day ? formatDate(day) : '–';
    },
  };
}

export function tickerColumn<Row extends { ticker: string }>(): Column<Row> {
  return { title: t('column.ticker'), value: (row) => row.ticker, width: 68 };
}

export function sectorColumn<Row extends StockLabel>(): Column<Row> {
  return { title: t('column.sector'), value: ({ sector }) => (sector ? t(`sector.${sector}`) : t('result.noSector')) };
}

/** What a member's weight is made of, and the weight. */
export function memberColumns<Row extends Partial<Member>>(): Column<Row>[] {
  return [
    figureColumn(t('column.bareClose'), 'price', (row) => row.close, { width: 74 }),
    figureColumn(t('column.shares'), 'shares', (row) => row.shares, { width: 120 }),
    figureColumn(t('column.freeFloat'), 'ratio', (row) => row.freeFloat, { width: 72 }),
    figureColumn(t('column.cappingFactor'), 'factor', (row) => row.cappingFactor, { width: 72 }),
    figureColumn(t('column.weight'), 'ratio', (row) => row.weight, { width: 70 }),
  ];
}
