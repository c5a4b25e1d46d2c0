import type { Facts } from './tables';

/** What the form of a Vietnamese ticker says of a security, where it is not a stock. */
export function typeByTicker(ticker: string): Facts['type'] | undefined {
  if (/^C[A-Z][A-Z0-9]{2}\d{4}$/.test(ticker)) return 'warrant';
  if (/^(FUE|FUC|E1VF)[A-Z0-9]{4,}$/.test(ticker)) return 'fund';
  return /^[A-Z]{2}[A-Z0-9]\d{5,6}$/.test(ticker) ? 'bond' : undefined;
}
