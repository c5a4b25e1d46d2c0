import { cached, compareText, groupBy, NONE } from '../../market/basics/collections';
import { addDays, earlier, later, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import { whereIs, type Row } from '../../market/schema/tables';
import { note } from '../../text/note';
import { isCounted, mapHoldings, type Basket, type Baskets } from '../basket';
import type { ReviewDates } from '../review-rules';
import { runContextAt, type IndexDefinition, type RunContext } from '../rulebook';
import { dataWarnings } from '../selection/data-warnings';
import { reweigh } from '../weighting/weigh';
import { entryOf } from './corporate-events';
import { reviewBehind, reviewsEffectiveIn } from './schedule';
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

/** The latest basket of each index that the `baskets` table gives up to a day, if it is dated after `after`. */
function statedBaskets(runContext: RunContext, day: Day, after: Day = ''): Map<string, Basket> {
  const { market, rulebook } = runContext;
  const baskets = new Map<string, Basket>();
  for (const index of rulebook.indices) {
    const lists = listsOf(market, index);
    const list = latestUpTo(lists.members, day);
    if (!list || list.date <= after) continue;
    const { date, rows } = list;
    const { dates } = reviewBehind(runContext, date);
    const bands = publishedBands(runContext, index.code, list);
    const members = new Map(
      rows.map((row) => [
        market.security(row.ticker),
        {
          shares: carriedCount(runContext, index.code, row, dates) ?? row.shares,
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

/**
 * The latest day, up to this one, from which the stated baskets tell the family's whole state: each index has one of
 * that very day, or none yet, and no review has fixed its previous members before.
 */
export function startOf(runContext: RunContext, day: Day): Day | undefined {
  const latest = runContext.rulebook.indices.flatMap(
    (index) => datesStated(runContext.market, index).findLast((date) => date <= day) ?? [],
  );
  if (latest.length === 0) return undefined;
  const first = latest.reduce(earlier);
  const underWay = reviewsEffectiveIn(runContext, {
    from: first,
    to: runContext.market.calendar.shift(first, LONGEST_REVIEW),
  }).find(({ dates }) => dates.data < first && first <= eveOfOwnBasket(runContext, dates));
  const before = underWay?.dates.data ?? first;
  return (before < day && startOf(runContext, before)) || first;
}

/** Fills in what a basket leaves blank, from the capping date of its review or else from the close before it. */
export function completed(
  runContext: RunContext,
  index: string,
  basket: Basket,
): { basket: Basket; warnings: Warning[] } {
  const { market } = runContext;
  const { date, members: stated } = basket;
  const { month, dates } = reviewBehind(runContext, date);
  const weighting = runContextAt(runContext, month).rules.weighting(index, market);
  const remarks = carriedCounts(runContext, index, date);
  if ([...stated.values()].every(isCounted)) return { basket, warnings: remarks };
  const eve = eveOf(date);
  const closes = later(dates.effective === date ? dates.capping : eve, market.calendar.first ?? eve);
  const weighed = reweigh(market, stated, { weighting, closes, countedOn: eve });
  const members = mapHoldings(weighed.holdings, (holding, security) => ({
    ...holding,
    cappingFactor: stated.get(security)?.cappingFactor ?? holding.cappingFactor,
    cappedWeight: undefined,
  }));
  return { basket: { ...basket, members }, warnings: [...remarks, ...dataWarnings(new Map([[index, weighed]]))] };
}
