import { t } from '../../text/say';
import type { ManualEntry } from '../../workspace/manual-entry';
import { describeFactValue } from './describe';

function contentOf(entry: ManualEntry, brief: boolean): string {
  if (entry.kind === 'basket') {
    const subject = t('manual.basket', { ...entry, count: entry.tickers.length });
    return brief ? subject : t('warning.about', { subject, what: entry.tickers.join(', ') });
  }
  if (entry.kind === 'dividend') return t('manual.dividend', entry);
  if (entry.kind === 'stockDividend') return t('manual.stockDividend', entry);
  const { ticker } = entry;
  if (entry.kind === 'status') {
    const what = t('patch.status', { ticker, status: t(`status.${entry.status}`), from: entry.from });
    return entry.to ? t('manual.until', { what, to: entry.to }) : what;
  }
  const { field, value, date } = entry;
  const what = t('patch.fact', { ticker, field: t(`fact.${field}`), value: describeFactValue(field, value) });
  return date ? t('manual.from', { what, from: date }) : what;
}

/** With `brief`, a basket does not list its members. */
export function describeManualEntry(entry: ManualEntry, { brief = false } = {}): string {
  const what = contentOf(entry, brief);
  return entry.source ? t('manual.withSource', { what, source: entry.source }) : what;
}
