import { LONGEST_CLOSURE } from '../../market/calendar';
import { addDays, daysBetween, FAR_AHEAD, isWeekend, type Day } from '../../market/day';
import { MOST_ROWS_LISTED, type Finding } from '../../market/finding';
import type { Market } from '../../market/market';
import { priceMove } from '../../market/price-moves';
import type { Security } from '../../market/security';
import { note, type KeysUnder, type Note } from '../../text/note';

type Item = NonNullable<Finding['rows']>[number] & { name: string };

/** The smallest daily limit. A lesser move needs no closer look. */
const LEAST_LIMIT = 0.07;
/** No listed company is worth less or more, in VND. */
const PLAUSIBLE_CAP = [1e9, 2e16];
/** Successive counts this far apart, after the events, differ in unit. */
const COUNT_JUMP = 50;

function finding(kind: KeysUnder<'gap'>, items: readonly (Item | string)[]): Finding[] {
  const names = [...new Set(items.map((item) => (typeof item === 'string' ? item : item.name)))];
  const rows = items.filter((item) => typeof item !== 'string').slice(0, MOST_ROWS_LISTED);
  return items.length > 0
    ? [{ what: note(`gap.${kind}`, { count: kind === 'jumps' ? items.length : names.length, items: names }), rows }]
    : [];
}

/** Days on which far more stocks than usual have no row, among those that trade both before and after. */
function thinDays({ prices }: Market): Day[] {
  const [missing, alive] = [new Int32Array(prices.days.length), new Int32Array(prices.days.length)];
  for (const { close } of prices.series.values()) {
    const last = close.findLastIndex((price) => price > 0);
    for (let at = close.findIndex((price) => price > 0); at >= 0 && at <= last; at++) {
      alive[at]!++;
      if (!(close[at]! > 0)) missing[at]!++;
    }
  }
  const usual = missing.toSorted()[missing.length >> 1]!;
  return prices.days.filter((_, at) => missing[at]! > 2 * usual + Math.max(1, alive[at]! / 20));
}

function missingDays(market: Market): Finding[] {
  const { days, holidays, first = '', last = '' } = market.calendar;
  const priced = new Set(days);
  const published = market.tables.levels.filter(({ date }) => date > first && date < last && !priced.has(date));
  const gaps = days.slice(1).map((day, at) => [days[at]!, day] as const);
  const long = gaps.filter(([from, to]) => daysBetween(from, to) > LONGEST_CLOSURE);
  const weekdays = gaps
    .filter((gap) => !long.includes(gap))
    .flatMap(([from, to]) => Array.from({ length: daysBetween(from, to) - 1 }, (_, at) => addDays(from, at + 1)))
    .filter((day) => !isWeekend(day) && !holidays.has(day) && !published.some(({ date }) => date === day));
  return [
    ...finding(
      'publishedOnly',
      published.map((row) => ({ name: row.date, spot: { file: row.file, row: row.row } })),
    ),
    ...finding('thinDays', thinDays(market)),
    ...finding(
      'longGaps',
      long.map((gap) => gap.join(' – ')),
    ),
    ...finding('weekdays', weekdays),
  ];
}

function jumps(security: Security): Item[] {
  const { closes, calendar } = security;
  const items: Item[] = [];
  for (let at = 1; at < closes.length; at++) {
    const move = Math.abs(closes[at]! / closes[at - 1]! - 1) > LEAST_LIMIT ? priceMove(security, at) : undefined;
    if (!move?.beyondLimit) continue;
    const [day, { change, limit, hasEvents }] = [calendar.days[at]!, move];
    const ticker = security.tickerOn(day);
    const what = note(hasEvents ? 'likely.wrongEvent' : 'likely.missingEvent', { ticker, change, limit });
    items.push({ name: ticker, spot: { ticker, day }, detail: note('warning.about', { subject: day, what }) });
  }
  return items;
}

function oddCounts(market: Market): Item[] {
  return market.tables.securities.flatMap(({ ticker, shares, date, file, row }) => {
    if (!shares) return [];
    const security = market.security(ticker);
    const day = date ?? market.calendar.last ?? FAR_AHEAD;
    const cap = shares * (security.closeOn(day) ?? NaN);
    const before = security.carry(security.sharesOn(addDays(day, -1)) ?? shares, addDays(day, -1), day);
    let detail: Note | undefined;
    if (cap < PLAUSIBLE_CAP[0]! || cap > PLAUSIBLE_CAP[1]!) detail = note('health.oddCap', { ticker, shares, cap });
    else if (Math.max(shares / before, before / shares) >= COUNT_JUMP)
      detail = note('health.countJump', { ticker, shares, before });
    return detail ? [{ name: ticker, spot: { file, row }, detail }] : [];
  });
}

function loners(market: Market): Finding[] {
  const { tables, calendar } = market;
  const item = ({ ticker, file, row }: { ticker: string; file: string; row: number }): Item => ({
    name: ticker,
    spot: { file, row },
  });
  const described = new Set(tables.securities.map((row) => market.security(row.ticker)));
  const undescribed = market.securities.flatMap((security) => {
    const day = calendar.days[security.series?.close.findIndex((close) => close > 0) ?? -1];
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
export function healthOf(market: Market): Finding[] {
  const unexplained = market.securities
    .filter((security) => (security.fact('type', FAR_AHEAD) ?? 'stock') === 'stock')
    .flatMap(jumps);
  return [
    ...missingDays(market),
    ...finding('jumps', unexplained),
    ...finding('oddCounts', oddCounts(market)),
    ...loners(market),
  ];
}
