import { note, type Note } from '../../text/note';
import type { Day } from '../calendar/day';

export const EXCHANGES = ['HOSE', 'HNX', 'UPCOM'] as const;
export const SECURITY_TYPES = ['stock', 'fund', 'warrant', 'preferred', 'bond'] as const;
export const AUDIT_OPINIONS = ['unqualified', 'emphasis', 'qualified'] as const;
const FAMILIES = ['hose', 'hnx30', 'ftse', 'vnx'] as const;

/** GICS level 1. */
export const SECTORS = [
  'Energy',
  'Materials',
  'Industrials',
  'Consumer Discretionary',
  'Consumer Staples',
  'Health Care',
  'Financials',
  'Information Technology',
  'Communication Services',
  'Utilities',
  'Real Estate',
] as const;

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

export type Exchange = (typeof EXCHANGES)[number];
export type Sector = (typeof SECTORS)[number];
export type Status = (typeof STATUSES)[number];
export type HolderType = (typeof HOLDER_TYPES)[number];
export type EventType = keyof typeof EVENT_NEEDS;

const EVENT_TYPES = Object.keys(EVENT_NEEDS) as EventType[];

/** `positive` is above zero, `amount` is zero or more, and `number` may be negative. */
export type NumberKind = 'positive' | 'amount' | 'number' | 'ratio' | 'place';
export type ColumnKind = NumberKind | 'code' | 'text' | 'date' | 'month' | 'time' | readonly string[];

interface TableSchema {
  required: readonly string[];
  columns: Record<string, ColumnKind>;
}

/** The clean tables. Their names and columns are a promise to users: see docs/tables.md. */
const TABLES = {
  securities: {
    required: ['ticker'],
    columns: {
      ticker: 'code',
      date: 'date',
      name: 'text',
      exchange: EXCHANGES,
      type: SECURITY_TYPES,
      listed: 'date',
      shares: 'positive',
      free_float: 'ratio',
      sector: SECTORS,
      industry: 'text',
      icb: 'text',
      group: 'text',
      foreign_limit: 'ratio',
      foreign_held: 'ratio',
      woman_ceo: ['yes', 'no'],
      net_profit: 'number',
      audit_opinion: AUDIT_OPINIONS,
      avg_market_cap: 'positive',
      trading_value: 'amount',
      matched_value: 'amount',
      matched_volume: 'amount',
      close: 'positive',
    },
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
type ValueOf<Kind> = Kind extends NumberKind ? number : Kind extends readonly (infer Word)[] ? Word : string;

export type Row<Table extends TableName> = Origin & {
  [Column in RequiredColumn<Table>]: ValueOf<Columns<Table>[Column]>;
} & { [Column in Exclude<keyof Columns<Table>, RequiredColumn<Table>>]?: ValueOf<Columns<Table>[Column]> };

export type Fact = Exclude<keyof Columns<'securities'>, 'ticker' | 'date'>;
export type Facts = { [Field in Fact]: ValueOf<Columns<'securities'>[Field]> };
export const FACTS = Object.keys(TABLES.securities.columns).slice(2) as Fact[];

/** `null` is the word `none`, which clears a fact. */
export type SecurityRow = Origin & { ticker: string; date?: Day } & { [Field in Fact]?: Facts[Field] | null };
/** `raisesCount` marks treasury shares that were not outstanding before they were handed out. */
export type EventRow = Row<'events'> & { raisesCount?: boolean };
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
