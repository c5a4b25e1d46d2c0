export const EXCHANGES = ['HOSE', 'HNX', 'UPCOM'] as const;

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

export type Exchange = (typeof EXCHANGES)[number];
export type Sector = (typeof SECTORS)[number];
