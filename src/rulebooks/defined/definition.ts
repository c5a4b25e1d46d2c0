// The keys are a promise to users: see docs/definitions.md.
import type { MeasureId } from '../../engine/trace';
import { LISTED_FACTS, MEASURE_FACTS, type MeasureFact } from '../../market/schema/facts';
import { SECURITY_COLUMNS } from '../../market/schema/security-columns';
import type { Exchange, Sector } from '../../market/schema/tables';
import type { Unit } from '../../text/note';

export const DEFINITION_FORMAT = 1;
export const MOST_SCREENS = 12;

const COLUMN_UNITS = Object.fromEntries(MEASURE_FACTS.map((fact) => [fact, SECURITY_COLUMNS[fact].unit])) as Record<
  MeasureFact,
  Unit
>;

export const MEASURE_UNITS = {
  average_market_cap: 'VND',
  float_market_cap: 'VND',
  trading_value: 'VND',
  matched_value: 'VND',
  matched_volume: 'shares',
  turnover: 'ratio',
  free_float: 'ratio',
  foreign_room: 'ratio',
  months_listed: 'months',
  ...COLUMN_UNITS,
  dividend_yield: 'ratio',
  price_return: 'ratio',
  volatility: 'ratio',
} as const satisfies Record<string, Unit>;

export type OwnColumn = `column:${string}`;
export type MeasureName = keyof typeof MEASURE_UNITS | OwnColumn;

export const FIELDS = [...LISTED_FACTS, 'status', 'ticker'] as const;

export const isOwnColumn = (name: string): name is OwnColumn => name.startsWith('column:');
export const unitOf = (name: MeasureName): Unit => (isOwnColumn(name) ? 'factor' : MEASURE_UNITS[name]);

export const measureIdOf = (name: MeasureName): MeasureId =>
  (name === 'average_market_cap' ? 'avg_market_cap' : name) as MeasureId;

export interface FieldScreen {
  field: (typeof FIELDS)[number] | OwnColumn;
  in?: string[];
  notIn?: string[];
}

export interface MeasureScreen {
  measure: MeasureName;
  atLeast?: number;
  atMost?: number;
  members?: number;
  topUp?: number;
}

/** An index of the user's own. */
export interface Definition {
  format: typeof DEFINITION_FORMAT;
  code: string;
  name?: string;
  basedOn?: string;
  reviews: number[];
  updates?: number[];
  universe: { index?: string; exchanges?: Exchange[] };
  screens?: (FieldScreen | MeasureScreen)[];
  rank?: { measure: MeasureName; order?: 'ascending' | 'descending' }[];
  select?: { size: number; certain?: number; last?: number; reserves?: number };
  weight?: { by?: 'float' | 'full' | 'equal'; times?: MeasureName; otherwise?: number };
  caps?: { stock?: number; group?: number; sector?: number; sectors?: Partial<Record<Sector, number>> };
}

export interface Zones {
  size: number;
  certain: number;
  last: number;
}

/** With `last` alone no rank is certain, and with neither there is no buffer. */
export function zonesOf({ size, certain, last }: NonNullable<Definition['select']>): Zones {
  return { size, certain: certain ?? (last === undefined ? size : 0), last: last ?? size };
}

/** Its id as a rulebook. */
export const idOf = ({ code }: Pick<Definition, 'code'>): string => `own:${code}`;

/** A definition's lines are numbered, so that a step can cite one as it would a clause. */
export const CLAUSES = {
  universe: '1',
  screens: '2',
  rank: '3',
  select: '4',
  weight: '5',
  caps: '6',
  calendar: '7',
} as const;
export const screenClause = (position: number): string => `${CLAUSES.screens}.${position + 1}`;
