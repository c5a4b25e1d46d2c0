import type { FloatDefinition } from '../../src/engine/basket';
import { labelled, parameter, toggle, valuesOf, type ValuesOf } from '../../src/engine/parameters';
import type { ReviewContext, Selection } from '../../src/engine/review-rules';
import type { Rulebook } from '../../src/engine/rulebook';
import { commonMeasures } from '../../src/engine/selection/common-measures';
import { buffer, rank } from '../../src/engine/selection/ranking';
import { screen } from '../../src/engine/selection/screen';
import { universe, withData } from '../../src/engine/selection/universe';
import { stepOf, type Steps } from '../../src/engine/step-descriptor';
import { onEndings } from '../../src/engine/timeline/corporate-events';
import type { Pool } from '../../src/engine/trace';
import { bandEdges } from '../../src/engine/weighting/bands';
import { lockIn } from '../../src/engine/weighting/free-float';
import { roundingUp } from '../../src/engine/weighting/weigh';
import { PLAIN_TREATMENT } from '../../src/market/securities/adjustment';
import { FRIDAY, lastDayOf, monthsUpTo, nthWeekday, shiftMonth } from '../../src/market/calendar/day';
import { addWords } from '../../src/text/catalogue';
import { note } from '../../src/text/note';
import { en } from './en';

// For a rulebook in `src`, these lines are those of `rulebooks/words/index.ts`.
type ExampleWords = typeof en;
declare module '../../src/text/note' {
  interface Messages extends ExampleWords {}
}
addWords(en, async () => (await import('./vi')).vi);

const INDEX = 'LARGE5';

const parameters = labelled({
  screens: { freeFloat: toggle('2') },
  eligibility: { minFreeFloat: parameter({ clause: '2', unit: 'ratio', value: 0.2 }) },
  weighting: { stockCap: parameter({ clause: '5', unit: 'ratio', value: 0.3, min: 0.2 }) },
});

type Values = ValuesOf<typeof parameters>;

const STEPS = {
  universe: { id: 'universe', clause: '1', rule: 'example.universe' },
  data: { id: 'data', clause: '1', rule: 'example.data', inputs: ['close', 'shares'] },
  freeFloat: {
    id: 'free-float',
    clause: '2',
    rule: 'example.float',
    switch: 'screens.freeFloat',
    inputs: ['free_float'],
  },
  ranking: { id: 'ranking', clause: '3', rule: 'example.ranking' },
  buffer: { id: 'buffer', clause: '3', rule: 'example.buffer', inputs: ['baskets'] },
  rounding: { id: 'rounding', clause: '4', rule: 'example.bands' },
  capping: { id: 'capping', clause: '5', rule: 'example.cap' },
} as const satisfies Steps<Values>;

const float: FloatDefinition = { clause: '2', restricts: lockIn };

function select(context: ReviewContext, p: Values): Selection {
  const { market, dates, exchanges, previousMembers } = context;
  const { window, averageMarketCap, freeFloat } = commonMeasures(
    market,
    { ...monthsUpTo(dates.data, 12), exchanges },
    float,
  );
  const { minFreeFloat: floor } = p.eligibility;

  const candidates = (): Pool => {
    const listed = universe(context, stepOf(STEPS.universe, p));
    const known = withData(listed, context, { ...stepOf(STEPS.data, p), measures: [averageMarketCap] });
    return screen(known, { ...stepOf(STEPS.freeFloat, p, { floor }), measure: freeFloat, atLeast: floor });
  };
  const choose = (pool: Pool): Pool => {
    const ranked = rank(pool, { ...stepOf(STEPS.ranking, p), by: [averageMarketCap] });
    return buffer(ranked, { ...stepOf(STEPS.buffer, p), size: 5, certain: 4, last: 6, favour: previousMembers(INDEX) });
  };
  return {
    indices: [{ index: INDEX, candidates, choose }],
    headings: {
      members: { clause: '3', rule: note('example.members') },
      lateChanges: { clause: '6', rule: note('example.leavers') },
    },
    statistics: [averageMarketCap],
    window,
  };
}

export const largeFive: Rulebook = {
  id: 'large-five',
  family: 'large-five',
  name: note('example.name'),
  edition: note('example.name'),
  exchanges: ['HOSE'],
  indices: [{ code: INDEX, name: note('example.name'), base: { date: '2020-01-02', value: 100 } }],
  schedule: { 7: 'review' },
  clauses: { review: '3', update: '3', removal: '6', corporateAction: '6', discretion: '7' },
  leftToCommittee: [],
  parameters,
  steps: Object.values(STEPS),
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    const { stockCap } = p.weighting;
    return {
      dates: (calendar, month) => {
        const capping = calendar.onOrBefore(nthWeekday(month, FRIDAY, 3));
        return {
          data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))),
          capping,
          announcement: capping,
          effective: calendar.shift(capping, 1),
        };
      },
      sizes: { [INDEX]: 5 },
      select: (context) => select(context, p),
      freeFloat: () => float,
      weighting: () => ({
        float: roundingUp({ ...stepOf(STEPS.rounding, p), bands: bandEdges({ step: 0.1, upTo: 1 }) }, float),
        capping: { ...stepOf(STEPS.capping, p, { stockCap }), limits: { stock: stockCap } },
      }),
      treatment: () => PLAIN_TREATMENT,
      upkeep: (market) => ({
        reactions: onEndings(market, ['HOSE'], { indices: [INDEX], clauses: { delisting: '6' } }),
      }),
    };
  },
};
