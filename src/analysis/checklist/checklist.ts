import type { RunContext } from '../../engine/rulebook';
import { outsideUniverse } from '../../engine/selection/universe';
import { requirementsOf } from '../../engine/step-descriptor';
import { reviewsEffectiveIn, scheduledReview } from '../../engine/timeline/schedule';
import { carriedCounts, statedFamily } from '../../engine/timeline/stated-baskets';
import type { RequiredInput } from '../../engine/trace';
import { tickersOf } from '../../market/basics/collections';
import { addMonths, daysBetween, earlier, monthsUpTo, type Day, type Month } from '../../market/calendar/day';
import { factsWith, isSparse, type FactWith } from '../../market/schema/facts';
import { note, type Note } from '../../text/note';
import { has } from '../data-checks/readiness';
import { anomaliesOf } from '../data-checks/stock-checks';
import { blindSpots } from '../outlook/blind-spots';
import { MONTHS_READ } from '../review/exposure';
import type { IndexReview } from '../review/review';

/** What a user goes and fetches. Volumes and values come with the prices. */
export type Need = Exclude<RequiredInput, 'volume' | 'value'> | 'dividends';

export interface ChecklistLine {
  need: Need;
  /** `partly` is for a gap that could change this result. */
  state: 'there' | 'partly' | 'missing';
  /** What the data have. */
  facts: Note[];
  /** The stocks that lack it and could matter. */
  tickers: string[];
}

export interface Checklist {
  lines: ChecklistLine[];
  /** The likeliest first day of the basket that the review starts from. */
  basketDate: Day;
  /** The last day that the review has figures for. */
  asOf: Day;
}

/** These come first and in this order, where the rulebook reads them. */
const FIRST: readonly Need[] = [
  'close',
  'shares',
  'free_float',
  'baskets',
  'sector',
  'statuses',
  ...factsWith('prominent'),
];
/** The last review or update is looked for this far back. */
const MONTHS_BACK = 13;
/** Prices that begin within this many days of the window's start cover it. */
const GRACE_DAYS = 10;

/** The first day in force of the last review or update before this review's figures are taken. */
export function likelyBasketDate(runContext: RunContext, month: Month): Day {
  const { data } = scheduledReview(runContext, month).dates;
  const to = earlier(data, runContext.market.calendar.last ?? data);
  return reviewsEffectiveIn(runContext, { from: addMonths(to, -MONTHS_BACK), to }).at(-1)?.dates.effective ?? to;
}

/** What one index's review needs of the data. Without a `result`, it cannot say which stocks matter. */
export function checklistFor(runContext: RunContext, month: Month, index: string, result?: IndexReview): Checklist {
  const { market, rulebook } = runContext;
  const { calendar, tables } = market;
  const { dates } = scheduledReview(runContext, month);
  const window = monthsUpTo(dates.data, MONTHS_READ);
  const stocks = market.securities.filter((security) => !outsideUniverse(security, dates.data, rulebook.exchanges));
  const inputs = new Set(requirementsOf(rulebook).flatMap((requirement) => requirement.inputs));
  const spots = result ? blindSpots(runContext, month, result) : [];
  const atStake = new Set(result ? [...tickersOf(result.members), ...result.reserve, ...result.removed] : []);

  const byStock = (need: Exclude<Need, 'dividends'>): ChecklistLine => {
    const given = has(market, rulebook, need, need === 'close' || need === 'shares' ? dates.capping : dates.data);
    const lacking = stocks.filter((security) => !given(security)).map((security) => security.tickerOn(dates.effective));
    if (lacking.length === stocks.length) {
      const tickers = lacking.filter((ticker) => atStake.has(ticker));
      const later = stocks.some(has(market, rulebook, need));
      return {
        need,
        state: 'missing',
        facts: later ? [note('checklist.onlyLater', { day: dates.data })] : [],
        tickers,
      };
    }
    const contenders = spots.find(({ missing }) => missing === need)?.tickers ?? [];
    const tickers = [...new Set([...lacking.filter((ticker) => atStake.has(ticker)), ...contenders])];
    const facts = [
      note('checklist.forStocks', { count: stocks.length - lacking.length, stocks: stocks.length }),
      ...(result && lacking.length > 0 && tickers.length === 0 ? [note('checklist.noneMatter')] : []),
    ];
    return { need, state: tickers.length > 0 ? 'partly' : 'there', facts, tickers };
  };

  const prices = (): ChecklistLine => {
    const line = byStock('close');
    const { first, last } = calendar;
    if (!first || !last) return line;
    const readyMade = tables.securities.some((row) => row.avg_market_cap);
    const gaps = [
      ...(!readyMade && daysBetween(window.from, first) > GRACE_DAYS
        ? [note('checklist.shortPrices', { from: window.from })]
        : []),
      ...(['volume', 'value'] as const).flatMap((input) =>
        inputs.has(input) && !stocks.some(has(market, rulebook, input))
          ? note('checklist.noTrading', { input: note(`input-name.${input}`) })
          : [],
      ),
    ];
    return {
      ...line,
      state: line.state === 'there' && gaps.length > 0 ? 'partly' : line.state,
      facts: [note('checklist.span', { first, last }), ...line.facts, ...gaps],
    };
  };

  const basketDate = likelyBasketDate(runContext, month);
  const basket = (): ChecklistLine => {
    const stated = statedFamily(runContext, dates.data).get(index);
    if (!stated || stated.partial) return { need: 'baskets', state: 'missing', facts: [], tickers: [] };
    const size = runContext.rules.sizes?.[index] ?? stated.members.size;
    const passed = reviewsEffectiveIn(runContext, { from: stated.date, to: basketDate }).findLast(
      (review) => review.kind === 'review' && review.dates.capping > stated.date,
    );
    const gaps = [
      ...(passed ? [note('checklist.oldBasket', { month: passed.month })] : []),
      ...(size === stated.members.size ? [] : [note('checklist.basketSize', { size })]),
    ];
    const facts = [
      note('checklist.basket', { count: stated.members.size, date: stated.date }),
      ...gaps,
      ...carriedCounts(runContext, index, dates.data),
    ];
    return { need: 'baskets', state: gaps.length > 0 ? 'partly' : 'there', facts, tickers: [] };
  };

  const listed = (
    need: 'statuses' | 'dividends' | FactWith<{ sparse: true }>,
    rows: readonly { ticker: string }[],
  ): ChecklistLine => ({
    need,
    state: rows.length > 0 ? 'there' : 'missing',
    facts: rows.length > 0 ? [note(`checklist.${need}`, { count: new Set(tickersOf(rows)).size })] : [],
    tickers: [],
  });

  // A fall beyond the daily limit with no event is most often a stock dividend that the data lack.
  const dividends = (): ChecklistLine => {
    const line = listed(
      'dividends',
      tables.events.filter(({ type }) => type.endsWith('dividend')),
    );
    const span = { start: calendar.positionFrom(window.from), end: calendar.positionUpTo(dates.capping) };
    const tickers = [...atStake].filter((ticker) =>
      anomaliesOf(market.security(ticker), span).some(({ kind }) => kind === 'jumps'),
    );
    return { ...line, state: line.state === 'there' && tickers.length > 0 ? 'partly' : line.state, tickers };
  };

  const lineOf = (need: Need): ChecklistLine => {
    if (need === 'close') return prices();
    if (need === 'baskets') return basket();
    if (need === 'statuses') return listed(need, tables.statuses);
    if (need === 'dividends') return dividends();
    if (!isSparse(need)) return byStock(need);
    const rows = tables.securities.filter((row) => row[need]);
    return listed(need, rows);
  };
  const others = [...inputs].filter((input) => input !== 'volume' && input !== 'value');
  const needs = new Set<Need>([...FIRST.filter((need) => inputs.has(need as RequiredInput)), 'dividends', ...others]);
  return { lines: [...needs].map(lineOf), basketDate, asOf: earlier(dates.data, calendar.last ?? dates.data) };
}
