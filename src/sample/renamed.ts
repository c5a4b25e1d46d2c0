import type { Scenario } from '../workspace/scenario';
import { required } from '../text/required';

/**
 * Tickers that the names spell and that read as rude words in English or Vietnamese, with what stands for each.
 * No colour starts with J, K or Y, so no other company can have the new ticker.
 */
const RENAMED: Readonly<Record<string, string>> = {
  SEXF: 'SEKF',
  SEXI: 'SEKI',
  SECS: 'SEYS',
  COXI: 'COYI',
  COXF: 'COYF',
  COUM: 'COYM',
  NASS: 'NAKS',
  NASI: 'NAKI',
  SUCS: 'SUYS',
  SUCM: 'SUYM',
  COCI: 'COJI',
  GISS: 'GIYS',
  VOMI: 'VOYI',
  DUMM: 'DUYM',
};

export const politeTicker = (ticker: string): string =>
  Object.hasOwn(RENAMED, ticker) ? required(RENAMED[ticker], `the new ticker of ${ticker}`) : ticker;

/** A stored scenario may name a stock of the sample by its earlier ticker. */
export function withPoliteTickers(scenario: Scenario): Scenario {
  return JSON.parse(JSON.stringify(scenario), (key, value: unknown) =>
    ['ticker', 'by', 'other'].includes(key) && typeof value === 'string' ? politeTicker(value) : value,
  ) as Scenario;
}
