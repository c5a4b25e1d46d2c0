import fc from 'fast-check';
import { runReview } from '../../src/analysis/review/review';
import { advanceTo, openDay } from '../../src/engine/timeline/advance';
import { startTimeline } from '../../src/engine/timeline/context';
import { reserveOn } from '../../src/engine/timeline/reserves';
import { reviewBehind } from '../../src/engine/timeline/schedule';
import { marketOf, runContextOf } from '../markets';
import { DAYS, eventfulMarket, FAMILIES } from './eventful-market';
import { definedMarket } from './random-definition';

/** Every rulebook, and random definitions. A drawn market's `rules()` are the last arguments of `reviewOf` and `replayOf`. */
export const SUBJECTS = [
  ...FAMILIES.map((family) => ({
    id: family.id,
    stated: family.stated,
    codes: Object.keys(family.baskets),
    markets: eventfulMarket(family).map((drawn) => ({ ...drawn, rules: () => [family.id, family.overrides] })),
  })),
  {
    id: 'random definitions',
    stated: FAMILIES[0].stated,
    codes: ['MINE'],
    markets: definedMarket().map((drawn) => ({ ...drawn, rules: () => [drawn.rulebook(), {}] })),
  },
];

export const dayBefore = (day) => DAYS[DAYS.indexOf(day) - 1];

export const withBaskets = (drawn, rows) => ({
  ...drawn,
  tables: { ...drawn.tables, baskets: [...drawn.tables.baskets, ...rows] },
});

/** The rows that state the baskets which the rules have at a day's open, in a history that starts the day before `first`. */
export function rowsByTheRules({ tables, rules }, codes, day, first = day) {
  const runContext = runContextOf(marketOf(tables), ...rules());
  const request = { source: 'rules', statedUpTo: first, from: first, to: day, levelsFrom: first } as const;
  const { state, context } = startTimeline(runContext, request);
  const { baskets } = openDay(advanceTo(state, dayBefore(day), context).state, day, context);
  return codes.flatMap((index) => [
    ...[...(baskets.get(index)?.members ?? [])].map(([security, { shares, freeFloat, cappingFactor }]) => ({
      index,
      date: day,
      ticker: security.tickerOn(day),
      shares,
      free_float: freeFloat,
      capping_factor: cappingFactor,
    })),
    ...reserveOn(runContext, context.upkeep, baskets, index, day).map((security, at) => ({
      index,
      date: day,
      ticker: security.tickerOn(day),
      reserve: at + 1,
    })),
  ]);
}

export const unstated = ({ tables }, codes) =>
  codes.filter((code) => !tables.baskets.some(({ index }) => index === code));

/** The market with a first basket for each index: the drawn one, or else the one that the rules build beside those. */
export const wholeFamily = (drawn, { codes, stated }) =>
  withBaskets(drawn, rowsByTheRules(drawn, unstated(drawn, codes), stated));

/** Picks a day to state baskets on: mostly one on which something happens. */
export const dayPicks = fc.record({ among: fc.constantFrom('any', 'events', 'reviews'), place: fc.nat(999) });

/** A basket dated after a capping date and before its effective date is read as that review's, so no such day is picked. */
export function pickedDay({ tables, rules, effective }, { stated }, { among, place }) {
  const runContext = runContextOf(marketOf(tables), ...rules());
  const effectiveOf = (day) => reviewBehind(runContext, day).dates.effective;
  const any = DAYS.filter((day) => day > stated && day <= effective && effectiveOf(day) <= day);
  const days = {
    any,
    events: any.filter((day) => tables.events.some(({ date }) => date === day)),
    reviews: any.filter((day) => effectiveOf(day) === day),
  }[among];
  const day = days[place % days.length] ?? any[place % any.length];
  const { month, dates } = reviewBehind(runContext, day);
  return { day, afterLateChange: dates.effective === day && hadLateChange(runReview(runContext, month)) };
}

/**
 * The known limit of laws 5 and 9. A review whose result is stated is not run, so its late changes are unknown, and with
 * them the closes that it was capped at and the members that it chose. Then the laws only hold for what is stated in full.
 */
const hadLateChange = ({ indices, dates }) =>
  indices.some(
    ({ steps, weighedOn }) =>
      weighedOn !== dates.capping ||
      steps.some(({ id, checks }) => id === 'replacement' && checks.some(({ reason }) => reason)),
  );

/** Each index's daily price and total returns from a day on, in billionths. */
export function returnsFrom({ days, indices }, first, codes = [...indices.keys()]) {
  const returns = (levels) =>
    days.flatMap((day, at) => (at > 0 && day >= first ? [[day, 1e9 * (levels[at] / levels[at - 1] - 1)]] : []));
  return new Map(
    [...indices]
      .filter(([index]) => codes.includes(index))
      .map(([index, { price, totalReturn }]) => [index, [...returns(price), ...returns(totalReturn)]]),
  );
}

/** The first day on which an index's return differs by more than the rounding of share counts, for each that has one. */
export const differences = (got, wanted) =>
  [...wanted].flatMap(([index, returns]) => {
    const at = returns.findIndex(([, value], place) => !(Math.abs(value - got.get(index)[place][1]) < 1));
    return at < 0 ? [] : [{ index, wanted: returns[at], got: got.get(index)[at] }];
  });
