import { note, type Note } from '../../text/note';
import type { Day } from '../calendar/day';
import { byFact, type Fact, type Facts } from './facts';
import type { ColumnKind, ValueOf } from './kinds';

export { EXCHANGES, SECTORS, type Exchange, type Sector } from './classifications';
export { FACTS, type Fact, type Facts } from './facts';
export type { ColumnKind } from './kinds';

const FAMILIES = ['hose', 'hnx30', 'ftse', 'vnx'] as const;

export const STATUSES = [
  'warning',
  'disclosure_violation',
  'controlled',
  'restricted',
  'suspended',
  'suspended_corporate_action',
] as const;

export const HOLDER_TYPES = [
  'government',
  'sovereign_fund',
  'insider',
  'founder',
  'employee_plan',
  'strategic',
  'company',
  'private_company',
  'individual',
  'fund',
  'insurer',
  'securities_firm',
  'pension',
  'nominee',
  'treasury',
] as const;

/** Each event type, with the columns that it cannot do without. */
export const EVENT_NEEDS = {
  cash_dividend: ['amount'],
  special_dividend: ['amount'],
  split: ['held', 'received'],
  stock_dividend: ['held', 'received'],
  treasury_dividend: ['held', 'received'],
  other_company_dividend: ['held', 'received', 'price'],
  spin_off: ['held', 'received', 'price'],
  rights: ['held', 'received', 'price'],
  capital_return: ['amount'],
  repurchase: ['shares'],
  share_change: ['shares'],
  merger: [],
  split_up: [],
  rename: ['other'],
  delisting: [],
} as const;

export type Status = (typeof STATUSES)[number];
export type HolderType = (typeof HOLDER_TYPES)[number];
export type EventType = keyof typeof EVENT_NEEDS;

const EVENT_TYPES = Object.keys(EVENT_NEEDS) as EventType[];

interface TableSchema {
  required: readonly string[];
  columns: Record<string, ColumnKind>;
}

/** The clean tables. Their names and columns are a promise to users: see docs/tables.md. */
const TABLES = {
  securities: {
    required: ['ticker'],
    columns: { ticker: 'code', date: 'date', ...byFact(({ kind }) => kind) },
  },
  prices: {
    required: ['date', 'ticker', 'close'],
    columns: {
      date: 'date',
      ticker: 'code',
      close: 'amount',
      volume: 'amount',
      value: 'amount',
      put_through_volume: 'amount',
      put_through_value: 'amount',
    },
  },
  events: {
    required: ['date', 'ticker', 'type'],
    columns: {
      date: 'date',
      ticker: 'code',
      type: EVENT_TYPES,
      held: 'positive',
      received: 'positive',
      amount: 'amount',
      price: 'amount',
      shares: 'number',
      tax: 'ratio',
      issued: 'date',
      other: 'code',
    },
  },
  statuses: {
    required: ['ticker', 'status', 'from'],
    columns: { ticker: 'code', status: STATUSES, from: 'date', to: 'date' },
  },
  baskets: {
    required: ['index', 'date', 'ticker'],
    columns: {
      index: 'code',
      date: 'date',
      ticker: 'code',
      shares: 'positive',
      free_float: 'ratio',
      capping_factor: 'ratio',
      reserve: 'place',
    },
  },
  holdings: {
    required: ['ticker', 'holder', 'holder_type'],
    columns: {
      ticker: 'code',
      holder: 'text',
      holder_type: HOLDER_TYPES,
      percent: 'ratio',
      shares: 'amount',
      date: 'date',
      locked_until: 'date',
    },
  },
  levels: {
    required: ['date', 'index'],
    columns: { date: 'date', index: 'code', level: 'positive', total_return: 'positive' },
  },
  fx: { required: ['date', 'currency', 'rate'], columns: { date: 'date', currency: 'code', rate: 'positive' } },
  reviews: {
    required: ['family', 'review'],
    columns: { family: FAMILIES, review: 'month', data_date: 'date', capping_date: 'date', effective_date: 'date' },
  },
  holidays: { required: ['date'], columns: { date: 'date' } },
  ticks: { required: ['time', 'ticker', 'price'], columns: { time: 'time', ticker: 'code', price: 'positive' } },
} as const satisfies Record<string, TableSchema>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];
export const schemaOf = (table: TableName): TableSchema => TABLES[table];

/** Where a row came from. `row` counts as a spreadsheet does, from 1. */
export interface Origin {
  file: string;
  row: number;
}

export const whereIs = ({ file, row }: Origin): Note => note('input.where', { file, row });

type Columns<Table extends TableName> = (typeof TABLES)[Table]['columns'];
type RequiredColumn<Table extends TableName> = (typeof TABLES)[Table]['required'][number] & keyof Columns<Table>;

export type Row<Table extends TableName> = Origin & {
  [Column in RequiredColumn<Table>]: ValueOf<Columns<Table>[Column]>;
} & { [Column in Exclude<keyof Columns<Table>, RequiredColumn<Table>>]?: ValueOf<Columns<Table>[Column]> };

/** `null` is the word `none`, which clears a fact. */
export type SecurityRow = Origin & { ticker: string; date?: Day } & { [Field in Fact]?: Facts[Field] | null };
export type EventRow = Row<'events'>;
export type StatusRow = Row<'statuses'>;

/** Every table but `prices`, which is too long to hold as one object a row. */
export type RowTables = { securities: SecurityRow[] } & {
  [Table in Exclude<TableName, 'prices' | 'securities'>]: Row<Table>[];
};

export function emptyRowTables(): RowTables {
  return {
    securities: [],
    events: [],
    statuses: [],
    baskets: [],
    holdings: [],
    levels: [],
    fx: [],
    reviews: [],
    holidays: [],
    ticks: [],
  };
}

/** A review pack is known by these two sheets, and only its basket is read back. */
export const PACK_SHEETS = { mark: 'index-workbench', basket: 'constituents' } as const;
