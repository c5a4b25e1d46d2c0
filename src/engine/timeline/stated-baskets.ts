import { cached, compareText, groupBy, NONE } from '../../market/basics/collections';
import { addDays, addMonths, earlier, later, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import { whereIs, type Row } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { Basket, Baskets } from '../basket';
import { withUnissued } from '../levels/deferred-shares';
import type { ReviewDates } from '../review-rules';
import type { IndexDefinition, RunContext } from '../rulebook';
import { entryOf } from './corporate-events';
import { reviewBehind, reviewsEffectiveIn, type ScheduledReview } from './schedule';
import { info, type Warning } from '../warning';

type BasketRow = Row<'baskets'>;

/** The rows that state one index's members, or its reserves, from one day. */
interface StatedList {
  date: Day;
  rows: readonly BasketRow[];
}

type StatedLists = Record<'members' | 'reserves', StatedList[]>;

const listsByRows = new WeakMap<readonly BasketRow[], StatedLists>();

function listsIn(rows: readonly BasketRow[]): StatedList[] {
  const inOrder = rows.toSorted(
    (a, b) => compareText(a.date, b.date) || (a.reserve ?? 0) - (b.reserve ?? 0) || compareText(a.ticker, b.ticker),
  );
  return [...groupBy(inOrder, (row) => row.date)].map(([date, ofDay]) => ({ date, rows: ofDay }));
}

/** An index's lists of members and of reserves, oldest first. They may stand under one of its series codes. */
function listsOf(market: Market, { code, series = {} }: IndexDefinition): StatedLists {
  const rows =
    [code, ...Object.keys(series)].map((name) => market.baskets(name)).find(({ length }) => length > 0) ?? NONE;
  return cached(listsByRows, rows, () => ({
    members: listsIn(rows.filter((row) => row.reserve === undefined)),
    reserves: listsIn(rows.filter((row) => row.reserve !== undefined)),
  }));
}

const latestUpTo = (lists: readonly StatedList[], day: Day): StatedList | undefined =>
  lists.findLast(({ date }) => date <= day);

export const datesStated = (market: Market, index: IndexDefinition): Day[] =>
  listsOf(market, index).members.map(({ date }) => date);

/** Every day from which the data state one of the family's baskets, in order. */
export const statedDates = ({ market, rulebook }: RunContext): Day[] =>
  [...new Set(rulebook.indices.flatMap((index) => datesStated(market, index)))].sort();

/** A basket dated this soon after a review's effective date is still that review's. */
export const NEAR_DAYS = 10;
/** No review takes more trading days from its data date to its effective date. */
const LONGEST_REVIEW = 60;
/** Counts this close differ only by the rounding of odd lots. */
const SAME_COUNT = 5e-4;

/**
 * An announcement gives the counts of the capping day. One that equals the count before a split or an issue since then,
 * and not the count after it, is carried through it. Nothing for any other.
 */
function carriedCount(
  runContext: RunContext,
  index: string,
  { ticker, shares, date }: BasketRow,
  { data, capping, effective }: ReviewDates,
): number | undefined {
  const { market } = runContext;
  const security = market.security(ticker);
  const since = security.exDates.slice(security.exDateAfter(capping), security.exDateAfter(eveOf(date)));
  if (!shares || since.length === 0 || date > addDays(effective, NEAR_DAYS)) return undefined;
  const { rightsFromIssue } = runContext.rules.treatment(index, market);
  const issues = since.filter(({ events }) =>
    events.some(({ type }) => type === 'split' || type === 'stock_dividend' || (type === 'rights' && !rightsFromIssue)),
  );
  const isCountOn = (day: Day): boolean => Math.abs((security.sharesOn(day) ?? 0) / shares - 1) <= SAME_COUNT;
  const first = issues.findIndex((issue, at) =>
    [eveOf(issue.date), ...(at === 0 ? [capping, data] : [])].some(isCountOn),
  );
  if (first < 0 || isCountOn(eveOf(date))) return undefined;
  return issues.slice(first).reduce((count, issue) => security.carry(count, eveOf(issue.date), issue.date), shares);
}

/** A remark on each count of the latest stated basket up to a day that was carried forward. */
export function carriedCounts(runContext: RunContext, code: string, day: Day): Warning[] {
  const index = runContext.rulebook.indices.find((candidate) => candidate.code === code);
  const list = index && latestUpTo(listsOf(runContext.market, index).members, day);
  if (!list) return [];
  const { dates } = reviewBehind(runContext, list.date);
  return list.rows.flatMap((row) => {
    const count = carriedCount(runContext, code, row, dates);
    const { ticker, date, shares = 0 } = row;
    if (!count) return [];
    const what = note('warning.announcedCount', {
      where: whereIs(row),
      ticker,
      date,
      shares,
      count: Math.round(count),
    });
    return info(what, { index: code, tickers: [ticker], days: [date], weightsOnly: true });
  });
}

/** Updates do not repeat a reserve list. It stands until the next review that chooses members. */
function reservesBeside(
  runContext: RunContext,
  basketDate: Day,
  list: StatedList | undefined,
): Pick<Basket, 'reserve' | 'reserveSince'> {
  if (!list) return { reserve: [] };
  const drawnUp = reviewBehind(runContext, list.date, 'review').dates;
  const stands = drawnUp.capping >= reviewBehind(runContext, basketDate, 'review').dates.capping;
  return {
    reserve: stands ? list.rows.map(({ ticker }) => runContext.market.security(ticker)) : [],
    reserveSince: list.date <= drawnUp.effective ? drawnUp.data : list.date,
  };
}

/** The band behind each factor that a list gives. Where it gives none, another basket of the family may. */
function publishedBands(
  { market, rulebook, rules }: RunContext,
  index: string,
  list: StatedList,
): Map<Security, number> {
  const bands = new Map<Security, number>();
  const { bandOf } = rules.weighting(index, market).float;
  if (!bandOf) return bands;
  const family = rulebook.indices.flatMap((other) => latestUpTo(listsOf(market, other).members, list.date) ?? []);
  for (const { ticker, date, free_float: factor } of [...family, list].flatMap(({ rows }) => rows)) {
    const security = market.security(ticker);
    if (factor) bands.set(security, bandOf(security, date, factor));
  }
  return bands;
}

export function statesReservesOn({ market, rulebook }: RunContext, code: string, day: Day): boolean {
  const index = rulebook.indices.find((candidate) => candidate.code === code);
  return !!index && listsOf(market, index).reserves.some(({ date }) => date === day);
}

export interface ReserveList extends Pick<Basket, 'date' | 'reserve' | 'reserveSince'> {
  index: string;
}

/** The reserve lists that have no basket of their own date, and belong to one that is stated up to a day. */
export function loneReserveLists(runContext: RunContext, statedUpTo: Day): ReserveList[] {
  const { market, rulebook } = runContext;
  const chosenAt = (day: Day): string => reviewBehind(runContext, day, 'review').month;
  return rulebook.indices.flatMap((index) => {
    const { members, reserves } = listsOf(market, index);
    return reserves.flatMap((list) => {
      const { date } = list;
      const basketDate = latestUpTo(members, date)?.date ?? '';
      const isUsed = date <= statedUpTo || (basketDate <= statedUpTo && chosenAt(date) === chosenAt(statedUpTo));
      return basketDate !== date && isUsed
        ? { index: index.code, date, ...reservesBeside(runContext, date, list) }
        : [];
    });
  });
}

/** The latest basket of each index that the `baskets` table gives up to a day, if it is dated after `after`. */
export function statedBaskets(runContext: RunContext, day: Day, after: Day = ''): Map<string, Basket> {
  const { market, rulebook } = runContext;
  const baskets = new Map<string, Basket>();
  for (const index of rulebook.indices) {
    const lists = listsOf(market, index);
    const list = latestUpTo(lists.members, day);
    if (!list || list.date <= after) continue;
    const { date, rows } = list;
    const { dates } = reviewBehind(runContext, date);
    const bands = publishedBands(runContext, index.code, list);
    const eve = eveOf(date);
    const treatment = runContext.rules.treatment(index.code, market);
    const countOf = (row: BasketRow): number | undefined => {
      const count = carriedCount(runContext, index.code, row, dates) ?? row.shares;
      return count && withUnissued(market.security(row.ticker), count, eve, treatment);
    };
    const members = new Map(
      rows.map((row) => [
        market.security(row.ticker),
        {
          shares: countOf(row),
          freeFloat: row.free_float,
          cappingFactor: row.capping_factor,
          band: bands.get(market.security(row.ticker)),
          entry: entryOf(market, market.security(row.ticker), date),
        },
      ]),
    );
    const { reserve, reserveSince } = reservesBeside(runContext, date, latestUpTo(lists.reserves, day));
    baskets.set(index.code, { date, members, reserve: reserve.filter((stock) => !members.has(stock)), reserveSince });
  }
  return baskets;
}

/** Adds the baskets that follow from those given, for the indices of the run context. */
export function withDerived({ market, rulebook, rules }: RunContext, given: Baskets, day: Day): Baskets {
  if (given.size === 0 || !rules.derive) return given;
  return new Map(
    [...rules.derive(given, day, market)].filter(([index]) => rulebook.indices.some(({ code }) => code === index)),
  );
}

export function statedFamily(runContext: RunContext, day: Day, after?: Day): Baskets {
  return withDerived(runContext, statedBaskets(runContext, day, after), day);
}

/** The last basket stated after a review's capping date, and by its effective date, is its own. Gives the day before that one. */
export function eveOfOwnBasket(runContext: RunContext, { capping, effective }: ReviewDates): Day {
  return later(capping, eveOf(statedDates(runContext).findLast((date) => date <= effective) ?? capping));
}

/** The review or update whose own basket is the one stated on a day, if it is any's. */
export function reviewStatedOn(runContext: RunContext, date: Day): ScheduledReview | undefined {
  const review = reviewBehind(runContext, date);
  return date <= review.dates.effective && date > eveOfOwnBasket(runContext, review.dates) ? review : undefined;
}

/** A basket that is older than this says nothing of what the next one leaves unsaid. */
const MONTHS_OF_BEARING = 12;

/** Only a review sets everything afresh. Any other basket takes what it does not state from the one before it. */
function lastFreshStart(runContext: RunContext, index: IndexDefinition, day: Day): Day | undefined {
  const dates = datesStated(runContext.market, index).filter((date) => date <= day);
  return dates.findLast(
    (date, at) =>
      (dates[at - 1] ?? '') < addMonths(date, -MONTHS_OF_BEARING) ||
      reviewStatedOn(runContext, date)?.kind === 'review',
  );
}

/**
 * The latest day, up to this one, from which the stated baskets tell the family's whole state: each index starts afresh on
 * that very day, or has no basket yet, and no review has fixed its previous members before.
 */
export function startOf(runContext: RunContext, day: Day): Day | undefined {
  const latest = runContext.rulebook.indices.flatMap((index) => lastFreshStart(runContext, index, day) ?? []);
  if (latest.length === 0) return undefined;
  const first = latest.reduce(earlier);
  const underWay = reviewsEffectiveIn(runContext, {
    from: first,
    to: runContext.market.calendar.shift(first, LONGEST_REVIEW),
  }).find(({ dates }) => dates.data < first && first <= eveOfOwnBasket(runContext, dates));
  const before = underWay?.dates.data ?? first;
  return (before < day && startOf(runContext, before)) || first;
}
