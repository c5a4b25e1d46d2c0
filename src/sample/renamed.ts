import type { Scenario } from '../workspace/scenario';

/** Tickers that the names spell and that read as rude words in English or Vietnamese, with what stands for each. */
const RENAMED: Readonly<Record<string, string>> = {
  SEXF: 'SEKF',
  SEXI: 'SEKI',
  SECS: 'SELS',
  COXI: 'COGI',
  COXF: 'COGF',
  COUM: 'COGM',
  NASS: 'NAKS',
  NASI: 'NAKI',
  SUCS: 'SUBS',
  SUCM: 'SUBM',
  COCI: 'COHI',
  GISS: 'GILS',
  VOMI: 'VOLI',
  DUMM: 'DULM',
};

export const politeTicker = (ticker: string): string => (Object.hasOwn(RENAMED, ticker) ? RENAMED[ticker]! : ticker);

/** A stored scenario may name a stock of the sample by its earlier ticker. */
export function withPoliteTickers(scenario: Scenario): Scenario {
  return JSON.parse(JSON.stringify(scenario), (key, value: unknown) =>
    ['ticker', 'by', 'other'].includes(key) && typeof value === 'string' ? politeTicker(value) : value,
  ) as Scenario;
}
