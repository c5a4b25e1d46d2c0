import type { IndexReview, Review } from './review';
import type { RunContext } from '../../engine/rulebook';
import type { Check, Input, StepId } from '../../engine/trace';
import { monthsUpTo, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { tradingOn } from '../../market/prices/trading';
import { itemAt } from '../../text/required';
import { cached } from '../../market/basics/collections';
import { findingOf } from './reasons';
import { note, type Note } from '../../text/note';

export interface Question {
  ticker: string;
  clause: string;
  what: Note;
}

export interface OpenQuestions {
  stocks: Question[];
  /** Stocks that a step let through, or left out, for want of an input. */
  untested: { step: StepId; clause: string; missing: Input; leftOut: boolean; tickers: string[] }[];
  general: RunContext['rulebook']['leftToCommittee'];
}

/** No rulebook defines unusual trading, so these only point at stocks for a second look. */
const POINTERS = { months: 3, priceMove: 0.5, valueMultiple: 3 };
const MONTHS_IN_YEAR = 12;
/** Any number of shares would do. */
const HOLDING = 1e9;

function unusualTrading(market: Market, ticker: string, day: Day): Note[] {
  const security = market.security(ticker);
  const { series } = security;
  const startOfLast = (months: number): number => market.calendar.positionFrom(monthsUpTo(day, months).from);
  const yearStart = startOfLast(MONTHS_IN_YEAR);
  const start = startOfLast(POINTERS.months);
  const end = market.calendar.positionUpTo(day);
  if (!series || start < 1 || end <= start) return [];
  const eve = itemAt(market.calendar.days, start - 1);
  // A holding is carried through splits and bonus issues, which move the price and not the value.
  const move =
    (security.carry(HOLDING, eve, day) * (security.closeOn(day) ?? NaN)) / (HOLDING * (security.closeOn(eve) ?? NaN)) -
    1;
  const mean = (from: number, to: number): number => {
    let sum = 0;
    for (let at = from; at < to; at++) sum += tradingOn(series, 'matchedValue', at) || 0;
    return sum / (to - from);
  };
  const listed = market.calendar.positionFrom(security.listedAsOf(day));
  const multiple = listed <= yearStart ? mean(start, end + 1) / mean(yearStart, start) : NaN;
  return [
    ...(Math.abs(move) > POINTERS.priceMove
      ? [note(move > 0 ? 'questions.rose' : 'questions.fell', { move, months: POINTERS.months })]
      : []),
    ...(multiple > POINTERS.valueMultiple && Number.isFinite(multiple)
      ? [note('questions.busier', { multiple, months: POINTERS.months })]
      : []),
  ];
}

function untestedIn({ steps }: IndexReview): OpenQuestions['untested'] {
  const found = new Map<string, OpenQuestions['untested'][number]>();
  for (const { id, clause, checks } of steps) {
    for (const { ticker, missing, outcome } of checks as Check[]) {
      if (!missing) continue;
      const key = `${id} ${missing} ${outcome}`;
      const leftOut = outcome === 'no_data';
      const untested = cached(found, key, () => ({ step: id, clause, missing, leftOut, tickers: [] }));
      untested.tickers.push(ticker);
    }
  }
  return [...found.values()];
}

/** What one index's review leaves to the committee. */
export function openQuestions(
  { market, rulebook }: RunContext,
  { dates }: Pick<Review, 'dates'>,
  index: IndexReview,
): OpenQuestions {
  const chosen = [...index.members.map(({ ticker }) => ticker), ...index.reserve];
  const flagged = index.steps.flatMap((step) =>
    (step.checks as Check[])
      .filter(({ ticker, outcome, forCommittee }) => forCommittee && (outcome === 'failed' || chosen.includes(ticker)))
      .map((check) => ({ ticker: check.ticker, clause: step.clause, what: findingOf(step, check) })),
  );
  const watched = [...new Set([...chosen, ...index.removed])].flatMap((ticker) => {
    const spells = market
      .security(ticker)
      .spellsIn({ from: dates.data, to: dates.effective }, ['suspended', 'restricted', 'controlled']);
    const notes = [
      ...spells.map(({ status, from }) => note('questions.status', { status: note(`status.${status}`), from })),
      ...(chosen.includes(ticker) ? unusualTrading(market, ticker, dates.data) : []),
    ];
    return notes.map((what) => ({ ticker, clause: rulebook.clauses.discretion, what }));
  });
  return { stocks: [...flagged, ...watched], untested: untestedIn(index), general: rulebook.leftToCommittee };
}
