import type { Sheet } from '../../import/rows/sheet';
import { LONGEST_CLOSURE } from '../../market/calendar/calendar';
import { daysBetween, FAR_AHEAD, type Day } from '../../market/calendar/day';
import { MOST_ROWS_LISTED, type Finding, type FindingRow } from '../../market/schema/finding';
import type { Market } from '../../market/market';
import { firstPriced, lastPriced, pricedCounts } from '../../market/prices/series';
import { note, type KeysUnder } from '../../text/note';
import { itemAt } from '../../text/required';
import { unexplainedWeekdays } from './closures';
import { remedyFor } from './doubts';
import { loneDates } from './lone-dates';
import { oddCounts } from './share-counts';
import { anomaliesOf, ANOMALY_KINDS } from './stock-checks';

type Item = FindingRow & { name: string };

function finding(kind: KeysUnder<'gap'>, items: readonly (Item | string)[]): Finding[] {
  const names = [...new Set(items.map((item) => (typeof item === 'string' ? item : item.name)))];
  const rows = items.filter((item) => typeof item !== 'string').slice(0, MOST_ROWS_LISTED);
  return items.length > 0 ? [{ what: note(`gap.${kind}`, { count: names.length, items: names }), rows }] : [];
}

/** A thin day lacks this multiple of the usual number of stocks, and one in so many of all besides. */
const THIN = { multiple: 2, oneIn: 20 };

/** Days on which far more stocks than usual have no row, among those that trade both before and after. */
function thinDays({ prices }: Market, counts: Int32Array): Day[] {
  if (prices.days.length === 0) return [];
  const alive = new Int32Array(prices.days.length);
  for (const series of prices.series.values()) {
    const first = firstPriced(series);
    if (first < 0) continue;
    const last = lastPriced(series, alive.length);
    for (let at = first; at <= last; at++) alive[at]!++;
  }
  const missing = alive.map((count, at) => count - itemAt(counts, at));
  const usual = itemAt(missing.toSorted(), Math.floor(missing.length / 2));
  return prices.days.filter((_, at) => {
    const allowed = THIN.multiple * usual + Math.max(1, itemAt(alive, at) / THIN.oneIn);
    return itemAt(missing, at) > allowed;
  });
}

function missingDays(market: Market): Finding[] {
  const { days, holidays, first = '', last = '' } = market.calendar;
  const counts = pricedCounts(market.prices.series.values(), days.length);
  const priced = new Set(days.filter((_, at) => itemAt(counts, at) > 0));
  const published = market.tables.levels.filter(({ date }) => date > first && date < last && !priced.has(date));
  const gaps = days.slice(1).map((day, at) => [itemAt(days, at), day] as const);
  const long = gaps.filter(([from, to]) => daysBetween(from, to) > LONGEST_CLOSURE);
  const weekdays = gaps
    .filter((gap) => !long.includes(gap))
    .flatMap(([from, to]) => unexplainedWeekdays(from, to))
    .filter((day) => !holidays.has(day) && !published.some(({ date }) => date === day));
  return [
    ...finding(
      'publishedOnly',
      published.map((row) => ({ name: row.date, spot: { file: row.file, row: row.row } })),
    ),
    ...finding(
      'thinDays',
      thinDays(market, counts).filter((day) => priced.has(day)),
    ),
    ...finding(
      'longGaps',
      long.map((gap) => gap.join(' – ')),
    ),
    ...finding('weekdays', weekdays),
  ];
}

function loners(market: Market): Finding[] {
  const { tables, calendar } = market;
  const item = ({ ticker, file, row }: { ticker: string; file: string; row: number }): Item => ({
    name: ticker,
    spot: { file, row },
  });
  const described = new Set(tables.securities.map((row) => market.security(row.ticker)));
  const undescribed = market.securities.flatMap((security) => {
    const day = calendar.days[firstPriced(security.series)];
    return day && !described.has(security)
      ? [{ name: security.tickerOn(day), spot: { ticker: security.tickerOn(day), day } }]
      : [];
  });
  return [
    ...finding(
      'unpriced',
      [...tables.securities, ...tables.baskets]
        .filter(({ ticker }) => market.security(ticker).closeOn(FAR_AHEAD) === undefined)
        .map(item),
    ),
    ...finding('undescribed', undescribed),
    ...finding(
      'strangers',
      [...tables.events, ...tables.statuses, ...tables.holdings]
        .filter(({ ticker }) => !market.knows(ticker))
        .map(item),
    ),
  ];
}

/** What looks missing or wrong in the data as a whole, whichever rulebook runs on them. */
export function healthOf(market: Market, sheets: readonly Sheet[] = []): Finding[] {
  const anomalies = market.securities
    .flatMap((security) => anomaliesOf(security, { start: 0, end: market.calendar.days.length - 1 }))
    .sort((a, b) => b.reach.size - a.reach.size);
  const named = <Row extends { ticker: string }>(row: Row): Row & { name: string } => ({ ...row, name: row.ticker });
  return [
    ...loneDates(market),
    ...ANOMALY_KINDS.flatMap((kind) => {
      const ofKind = anomalies.filter((anomaly) => anomaly.kind === kind);
      return finding(kind, ofKind.map(named)).map((found) => ({
        ...found,
        remedy: remedyFor(itemAt(ofKind, 0), { market, sheets }),
      }));
    }),
    ...finding('oddCounts', oddCounts(market).map(named)),
    ...missingDays(market),
    ...loners(market),
  ];
}
