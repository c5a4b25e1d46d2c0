import { indexShares, isCounted } from '../../engine/basket';
import { publishedLevels } from '../../engine/levels/published-levels';
import { indexOf } from '../../engine/timeline/schedule';
import type { IndexRecord, Position } from '../../engine/levels/index-record';
import { completed } from '../../engine/timeline/fill-blanks';
import { statedFamily } from '../../engine/timeline/stated-baskets';
import type { RunContext } from '../../engine/rulebook';
import { sumOf } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { priceMove, referencePrice } from '../../market/statistics/price-moves';
import { eveOf } from '../../market/securities/security';
import { isPriced } from '../../market/prices/series';
import { note, type Note } from '../../text/note';
import { positionsAt } from './positions';

export interface Comparison {
  date: Day;
  published: number;
  computed: number;
  difference: number;
  /** The part of the difference that arose since the previous published close. */
  jump: number;
  totalReturnDifference?: number;
}

export interface Reconciliation {
  days: Comparison[];
  /** Whether the computed levels were scaled to meet the published ones on the first day in common. */
  scaled: boolean;
  meanError: number;
  largest: Comparison[];
  jumps: (Comparison & { causes: Note[] })[];
  /** Published days on which the data have no prices at all. */
  unpriced: Day[];
}

interface Subject {
  runContext: RunContext;
  index: string;
  record: IndexRecord;
}

type Held = Pick<Position, 'security' | 'shares' | 'freeFloat' | 'cappingFactor'>;

const MOST_LISTED = 25;
/** Two closes rounded to 0.01 can differ by this much through rounding alone, with some to spare. */
const ROUNDING = 0.03;
/** A jump is this many times the usual day's error. */
const UNUSUAL = 6;
/** How many trading days a new basket may plausibly be early or late. */
const NEARBY = 15;

/** One day's return on a basket whose counts are those at the end of `countedOn`. */
function returnOn(market: Market, basket: readonly Held[], countedOn: Day, at: number): number {
  const held = basket.flatMap(({ security, ...holding }) => {
    const count = indexShares({
      ...holding,
      shares: security.carry(holding.shares, countedOn, market.calendar.days[at]!),
    });
    const opening = referencePrice(security, at).price;
    return opening > 0 ? [{ open: count * opening, close: count * security.lastClose(at) }] : [];
  });
  return sumOf(held, ({ close }) => close) / sumOf(held, ({ open }) => open) - 1;
}

/** Tries the published basket, and the one from the other side of each nearby change. Names any that fits far better. */
function basketCauses({ runContext, index, record }: Subject, at: number, publishedReturn: number): Note[] {
  const { market } = runContext;
  const { days } = market.calendar;
  const offset = at - record.first;
  const error = Math.abs(record.price[offset]! / record.price[offset - 1]! - 1 - publishedReturn);
  const fits = (basket: readonly Held[], countedOn: Day): boolean =>
    Math.abs(returnOn(market, basket, countedOn, at) - publishedReturn) < error / 3;

  const timing = record.log.flatMap(({ basket, date, what }) => {
    const changeAt = market.calendar.positionUpTo(date);
    if (!basket || Math.abs(changeAt - at) > NEARBY) return [];
    const otherAt = at < changeAt ? changeAt : changeAt - 1;
    return fits(positionsAt(record, otherAt), days[otherAt]!)
      ? [note(at < changeAt ? 'likely.basketEarlier' : 'likely.basketLater', { what, date })]
      : [];
  });
  const stated = statedFamily(runContext, days[at]!).get(index);
  if (timing.length > 0 || !stated || stated.partial) return timing;
  const held = [...completed(runContext, index, stated).basket.members].flatMap(([security, holding]) =>
    isCounted(holding) ? { ...holding, security } : [],
  );
  return fits(held, eveOf(stated.date)) ? [note('likely.otherBasket', { date: stated.date })] : [];
}

function causesOf(subject: Subject, since: number, at: number, publishedReturn: number): Note[] {
  const { days } = subject.runContext.market.calendar;
  const members = positionsAt(subject.record, at).map(({ security }) => security);
  const unpricedOn = (position: number): Note[] => {
    const tickers = members
      .filter((security) => !isPriced(security.series, position))
      .map((security) => security.tickerOn(days[at]!));
    const code = position === at ? 'likely.unpriced' : 'likely.catchUp';
    return tickers.length > 0
      ? [note(code, { tickers: tickers.sort(), count: tickers.length, day: days[position]! })]
      : [];
  };
  const gaps = members.flatMap((security) => {
    const move = priceMove(security, at);
    const ticker = security.tickerOn(days[at]!);
    return move?.beyondLimit
      ? [
          note(move.hasEvents ? 'likely.wrongEvent' : 'likely.missingEvent', {
            ticker,
            change: move.change,
            limit: move.limit,
          }),
        ]
      : [];
  });
  const causes = [
    ...gaps,
    ...(since === at - 1 ? basketCauses(subject, at, publishedReturn) : []),
    ...unpricedOn(at),
    ...unpricedOn(since),
  ];
  return causes.length > 0 ? causes : [note('likely.unknown')];
}

/** Sets an index's computed closes against the `levels` table. Nothing if they have no day in common. */
export function reconcile(runContext: RunContext, index: string, record: IndexRecord): Reconciliation | undefined {
  const { market } = runContext;
  const { calendar } = market;
  const from = calendar.days[record.first]!;
  const to = calendar.days[record.first + record.price.length - 1]!;
  const rows = publishedLevels(market, indexOf(runContext.rulebook, index)).flatMap(({ level, ...row }) =>
    level && row.date >= from && row.date <= to ? { ...row, level, at: calendar.positionUpTo(row.date) } : [],
  );
  const priced = ({ date, at }: (typeof rows)[number]): boolean =>
    calendar.days[at] === date && market.securities.some(({ series }) => isPriced(series, at));
  const common = rows.filter(priced);
  if (!common[0]) return undefined;

  const scale = common[0].level / record.price[common[0].at - record.first]!;
  const firstTotal = common.find((row) => row.total_return !== undefined);
  const totalScale = firstTotal && firstTotal.total_return! / record.totalReturn[firstTotal.at - record.first]!;
  const computedAt = (at: number): number => record.price[at - record.first]! * scale;
  const days = common.map(({ date, level, total_return: total, at }, position): Comparison => {
    const before = common[position - 1];
    return {
      date,
      published: level,
      computed: computedAt(at),
      difference: computedAt(at) - level,
      jump: before ? (before.level * computedAt(at)) / computedAt(before.at) - level : 0,
      totalReturnDifference: total && totalScale && record.totalReturn[at - record.first]! * totalScale - total,
    };
  });

  const largestBy = (size: (day: Comparison) => number): Comparison[] =>
    days.toSorted((a, b) => Math.abs(size(b)) - Math.abs(size(a)));
  const byJump = largestBy((day) => day.jump);
  const unusual = Math.max(ROUNDING, UNUSUAL * Math.abs(byJump[Math.floor(byJump.length * 0.6)]!.jump));
  const jumps = byJump
    .filter((day) => Math.abs(day.jump) > unusual)
    .slice(0, MOST_LISTED)
    .map((day) => {
      const before = common[days.indexOf(day) - 1]!;
      const today = common[days.indexOf(day)]!;
      return {
        ...day,
        causes: causesOf({ runContext, index, record }, before.at, today.at, today.level / before.level - 1),
      };
    });
  return {
    days,
    scaled: Math.abs(scale - 1) > 1e-12,
    meanError: sumOf(days, (day) => Math.abs(day.difference)) / days.length,
    largest: largestBy((day) => day.difference).slice(0, MOST_LISTED),
    jumps,
    unpriced: rows.filter((row) => !priced(row)).map(({ date }) => date),
  };
}
