import { faultOf } from '../import/rows/row-checks';
import { originOfFact, rowBehind } from '../import/origins';
import { FAR_AHEAD } from '../market/calendar/day';
import type { Finding } from '../market/schema/finding';
import type { Market } from '../market/market';
import { descriptorOf } from '../market/schema/facts';
import { whereIs, type Origin, type RowTables, type SecurityRow } from '../market/schema/tables';
import { note, Refusal, type Note } from '../text/note';
import type { ManualEntry } from './manual-entry';
import { patched } from './patch';

/** The file that their rows name. An entry's row is its place in the list, from 1. */
export const MANUAL_ENTRIES = 'manual entries';

const tickersIn = (entry: ManualEntry): string[] => (entry.kind === 'basket' ? entry.tickers : [entry.ticker]);

/** Refuses an entry that these data cannot take. */
export function checkManualEntry(market: Market, entry: ManualEntry): void {
  const strangers = tickersIn(entry).filter((ticker) => !market.knows(ticker));
  if (strangers.length > 0) throw new Refusal(note('manual.unknownTickers', { tickers: strangers }));
  if (entry.kind === 'fact') patched(market, { facts: [entry] });
  const [, cause] = (entry.kind === 'status' && faultOf('statuses', entry)) || [];
  if (cause) throw new Refusal(note('manual.badEnd', { cause }));
}

/** The table with the entry in place of whatever the files say on the same subject. */
function entered(tables: RowTables, entry: ManualEntry, origin: Origin, market: Market): Partial<RowTables> {
  if (entry.kind === 'basket') {
    const { index, date, tickers } = entry;
    const others = tables.baskets.filter(
      (row) => row.index !== index || row.date !== date || row.reserve !== undefined,
    );
    return { baskets: [...others, ...tickers.map((ticker) => ({ ...origin, index, date, ticker }))] };
  }
  const { ticker } = entry;
  const isSameStock = (row: { ticker: string }): boolean =>
    market.knows(row.ticker) && market.security(row.ticker) === market.security(ticker);
  if (entry.kind === 'status') {
    const { status, from, to } = entry;
    const others = tables.statuses.filter((row) => !(isSameStock(row) && row.status === status && row.from === from));
    return { statuses: [...others, { ...origin, ticker, status, from, to }] };
  }
  if (entry.kind !== 'fact') {
    const { kind, source: _source, ...figures } = entry;
    const type = kind === 'dividend' ? 'cash_dividend' : 'stock_dividend';
    const others = tables.events.filter((row) => !(isSameStock(row) && row.type === type && row.date === entry.date));
    return { events: [...others, { ...origin, ...figures, type }] };
  }
  const { field, value, date } = entry;
  // An undated count moves with the last day of prices, and would soon overtake a dated entry.
  const replaced = (row: SecurityRow): boolean =>
    row[field] !== undefined && isSameStock(row) && (!date || row.date === date || (field === 'shares' && !row.date));
  const others = tables.securities.map((row) => (replaced(row) ? { ...row, [field]: undefined } : row));
  return { securities: [...others, { ...origin, ticker, date, [field]: value }] };
}

/** Says which value won where the files' latest is another: an undated entry hides it, and a dated one may give way to it. */
function rivalOf(base: Market, market: Market, entry: ManualEntry): Finding[] {
  if (entry.kind !== 'fact') return [];
  const { ticker, field, date } = entry;
  const row = rowBehind(date ? market : base, ticker, field, FAR_AHEAD);
  const spot = row && originOfFact(row, field);
  if (!spot || spot.file === MANUAL_ENTRIES || row[field] === entry.value) return [];
  const said = { ticker, fact: note(`fact.${field}`), where: whereIs(spot) };
  const what = date ? note('manual.superseded', { ...said, day: row.date ?? date }) : note('manual.overrides', said);
  return [{ what, rows: [{ spot }] }];
}

/** Whether all that a finding says is which file's value won, of facts that a typed one has since replaced. */
function isOutdated({ rows = [] }: Finding, entries: readonly ManualEntry[]): boolean {
  const typed = entries.filter((entry) => entry.kind === 'fact').filter(({ date }) => !date);
  const isTyped = ({ subject, column, ticker = subject, fact }: NonNullable<Note['values']> = {}): boolean =>
    typed.some(
      (entry) =>
        entry.ticker === ticker &&
        (entry.field === column || (fact as Note | undefined)?.code === `fact.${entry.field}`),
    );
  return rows.length > 0 && rows.every(({ detail }) => isTyped(detail?.values));
}

const PERCENT_IN_ONE = 100;
const ONE_PERCENT = 0.01;

/** Files often write 20% as 0.2, and the form takes per cent. */
function slipOf(entry: ManualEntry): Finding[] {
  if (entry.kind !== 'fact' || descriptorOf(entry.field).kind !== 'ratio') return [];
  const { ticker, field } = entry;
  const value = Number(entry.value);
  const what = note('manual.tiny', { ticker, fact: note(`fact.${field}`), value, meant: value * PERCENT_IN_ONE });
  return value > 0 && value < ONE_PERCENT ? [{ what, reach: { tickers: [ticker], size: 1 } }] : [];
}

/** The market with the user's entries. One about a stock that the files no longer have waits, with a remark. */
export function withManualEntries(
  { market: base, findings }: { market: Market; findings: readonly Finding[] },
  entries: readonly ManualEntry[],
): { market: Market; findings: Finding[] } {
  if (entries.length === 0) return { market: base, findings: [...findings] };
  const applies = (entry: ManualEntry): boolean => entry.kind === 'basket' || base.knows(entry.ticker);
  const tables = entries.reduce(
    (before, entry, position) =>
      applies(entry)
        ? { ...before, ...entered(before, entry, { file: MANUAL_ENTRIES, row: position + 1 }, base) }
        : before,
    base.tables,
  );
  const market = base.withTables(tables);
  const tickers = [...new Set(entries.filter((entry) => !applies(entry)).flatMap(tickersIn))];
  return {
    market,
    findings: [
      ...(tickers.length > 0 ? [{ what: note('manual.unused', { tickers }) }] : []),
      ...entries.filter(applies).flatMap((entry) => [...slipOf(entry), ...rivalOf(base, market, entry)]),
      ...findings.filter((finding) => !isOutdated(finding, entries)),
    ],
  };
}
