// The kinds of column that several tables have.
import type { ReactNode } from 'react';
import { decimalsOf, formatDate, formatFigure, signed } from '../../text/format';
import { heading, givenHeading, headingWithUnit, type Heading } from '../../text/headers/heading';
import type { Unit } from '../../text/note';
import { t } from '../../text/say';
import type { Member, StockLabel } from '../../workbench/page/types';
import type { Column } from './column';

interface FigureOptions<Row> {
  width?: number;
  sign?: boolean;
  /** `usual` rounds each figure as a sentence would. */
  digits?: number | 'usual';
  against?: (row: Row) => number | undefined;
}

const DIGITS: Partial<Record<Unit, number>> = { ratio: 2, price: 0 };
/** Blanks as wide as a decimal point and a digit. */
const DECIMAL_SPACE = '\u2008\u2007';

/** A column of figures, with the unit in its heading. */
export function figureColumn<Row>(
  name: Heading,
  unit: Unit,
  value: (row: Row) => number | undefined,
  { width = 92, sign, against, digits = DIGITS[unit] }: FigureOptions<Row> = {},
): Column<Row> {
  return {
    ...headingWithUnit(name, unit),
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
      // Money loses its decimal from 1,000 up, and its units should stay in line.
      return unit === 'VND' && decimalsOf(quantity) === 0 ? text + DECIMAL_SPACE : text;
    },
  };
}

export function dateColumn<Row>(name: Heading, value: (row: Row) => string | undefined): Column<Row> {
  return {
    ...name,
    value,
    width: 104,
    cell: (row) => {
      const day = value(row);
      return day ? formatDate(day) : '–';
    },
  };
}

/** The first column of a table whose rows are figures of different kinds. A download treats each label as a header. */
export function labelColumn<Row>(name: Heading, labelOf: (row: Row) => Heading): Column<Row> {
  return { ...name, value: (row) => labelOf(row).title, exported: (row) => labelOf(row).header };
}

/** A bar that pictures the figure beside it. It is blank in a download. */
export function barColumn<Row>(bar: (row: Row) => ReactNode): Column<Row> {
  return { ...givenHeading('bar', ''), value: () => undefined, cell: bar, className: 'bar-cell' };
}

export function tickerColumn<Row extends { ticker: string }>(): Column<Row> {
  return { ...heading('ticker'), value: (row) => row.ticker, width: 68 };
}

export function nameColumn<Row extends { name?: string }>(): Column<Row> {
  return { ...heading('name'), value: (row) => row.name };
}

export const sectorName = (sector: StockLabel['sector']): string => t(sector ? `sector.${sector}` : 'result.noSector');

export function sectorColumn<Row extends StockLabel>(): Column<Row> {
  return { ...heading('sector'), value: (row) => sectorName(row.sector) };
}

/** What a member's weight is made of, and the weight. */
export function memberColumns<Row extends Partial<Member>>(): Column<Row>[] {
  return [
    figureColumn(heading('close'), 'price', (row) => row.close, { width: 74 }),
    figureColumn(heading('shares'), 'shares', (row) => row.shares, { width: 120 }),
    figureColumn(heading('freeFloat'), 'ratio', (row) => row.freeFloat, { width: 72 }),
    figureColumn(heading('cappingFactor'), 'factor', (row) => row.cappingFactor, { width: 72 }),
    figureColumn(heading('weight'), 'ratio', (row) => row.weight, { width: 70 }),
  ];
}
