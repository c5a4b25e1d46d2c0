import type { Weighting } from '../../engine/basket';
import { poolIn, type Selection } from '../../engine/review-rules';
import { buffer, rank, reserves } from '../../engine/selection/ranking';
import { stepOf } from '../../engine/step-descriptor';
import type { Measure, Pool } from '../../engine/trace';
import { warning, type Warning } from '../../engine/warning';
import { note } from '../../text/note';
import { CLAUSES, zonesOf, type Definition, type MeasureName } from './definition';
import { eligibleStocks, weighable, type Context } from './eligibility';
import { parentWarnings } from './parent';
import { NO_SWITCHES, STEPS } from './steps';

function choose(candidates: Pool, { definition, measures, previousMembers }: Context): Pool {
  const { code, select: wanted, rank: given = [] } = definition;
  if (!wanted) return candidates;
  const keys = given.length > 0 ? given : [{ measure: 'float_market_cap', order: undefined } as const];
  const by = keys.map(({ measure, order }) => ({ ...measures.named(measure), ascending: order === 'ascending' }));
  const items = by.map(({ measure, ascending }) =>
    note(ascending ? 'defined.lowestFirst' : 'defined.highestFirst', { measure: note(`measure.${measure}`) }),
  );
  const ranked = rank(candidates, {
    ...stepOf(STEPS.ranking, NO_SWITCHES, { items }),
    by: by as Measure[] as [Measure, ...Measure[]],
  });
  const { size, certain, last } = zonesOf(wanted);
  const waiting = wanted.reserves ?? 0;
  const zones = { size, certain: Math.min(certain, size), last: Math.max(last, size) };
  const step =
    zones.certain < size ? stepOf(STEPS.buffer, NO_SWITCHES, zones) : stepOf(STEPS.firstRanks, NO_SWITCHES, { size });
  const basket = buffer(ranked, { ...step, ...zones, favour: previousMembers(code) });
  if (waiting === 0) return basket;
  return reserves(basket, { ...stepOf(STEPS.reserves, NO_SWITCHES, { size: waiting }), from: ranked, size: waiting });
}

/** Members whose place or weight rests on no figure of their own, and stocks that a figure of zero or less has put out. */
function lackingMeasures({ tickers, steps }: Pool, { definition, measures }: Context): Warning[] {
  const { select: sized, rank: [key] = [], weight: { times } = {} } = definition;
  const lacking = (code: 'unranked' | 'untilted', name: MeasureName): Warning[] => {
    const { measure, of } = measures.named(name);
    const without = tickers.filter((ticker) => of(ticker) === undefined);
    return without.length > 0
      ? [
          warning(
            note(`defined.${code}`, { measure: note(`measure.${measure}`), count: without.length, tickers: without }),
            { index: definition.code, tickers: without },
          ),
        ]
      : [];
  };
  const weightless = (steps.find(({ id }) => id === 'tilt')?.checks ?? []).flatMap(({ ticker, outcome }) =>
    outcome === 'failed' ? ticker : [],
  );
  return [
    ...(sized && key ? lacking('unranked', key.measure) : []),
    ...(times ? lacking('untilted', times) : []),
    ...(weightless.length > 0
      ? [
          warning(note('defined.weightless', { count: weightless.length, tickers: weightless }), {
            index: definition.code,
            tickers: weightless,
          }),
        ]
      : []),
  ];
}

/** A file with such zones is refused. A scenario or a sweep may move one figure past another, and is told what holds. */
function zoneWarnings({ code: index, select: wanted }: Definition): Warning[] {
  if (!wanted) return [];
  const { size, certain, last } = zonesOf(wanted);
  const scope = { index, clause: CLAUSES.select };
  return [
    ...(certain > size ? [warning(note('defined.certainOverSize', { size, certain }), scope)] : []),
    ...(last < size ? [warning(note('defined.lastUnderSize', { size, last }), scope)] : []),
  ];
}

/** `weighting` takes its measure as of the data date. */
export function select(context: Context, weighting: Weighting): Selection {
  const { definition, dates, measures, parent } = context;
  const index = definition.code;
  return {
    indices: [
      {
        index,
        candidates: () => eligibleStocks(context),
        choose: (pool) => choose(pool, context),
        retain: (members) => weighable(members, context),
      },
    ],
    headings: {
      members: { clause: CLAUSES.calendar, rule: note('defined.members') },
      lateChanges: { clause: CLAUSES.calendar, rule: note('defined.lateChanges', { effective: dates.effective }) },
    },
    finish: (settled) => {
      const pool = poolIn(settled, index);
      const drewOnParent = parent && pool.steps.some(({ id }) => id === STEPS.parent.id);
      const warnings = [
        ...zoneWarnings(definition),
        ...lackingMeasures(pool, context),
        ...(drewOnParent ? parentWarnings(parent, index, context) : []),
      ];
      return { indices: new Map([[index, { ...pool, weighting }]]), warnings };
    },
    statistics: measures.statistics,
    window: measures.window,
  };
}
