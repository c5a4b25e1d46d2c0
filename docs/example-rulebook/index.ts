import type { FloatDefinition } from '../../src/engine/basket';
import { labelled, parameter, valuesOf, type ValuesOf } from '../../src/engine/parameters';
import type { ReviewContext, Selection } from '../../src/engine/review-rules';
import type { Rulebook } from '../../src/engine/rulebook';
import { commonMeasures } from '../../src/engine/selection/common-measures';
import { buffer, rank } from '../../src/engine/selection/ranking';
import { screen } from '../../src/engine/selection/screen';
import { universe, withData } from '../../src/engine/selection/universe';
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

// For a rulebook in `src`, these lines are those of `rulebooks/words.ts`.
type ExampleWords = typeof en;
declare module '../../src/text/note' {
  interface Messages extends ExampleWords {}
}
addWords(en, async () => (await import('./vi')).vi);

const INDEX = 'LARGE5';

const parameters = labelled({
  eligibility: { minFreeFloat: parameter({ clause: '2', unit: 'ratio', value: 0.2 }) },
  weighting: { stockCap: parameter({ clause: '5', unit: 'ratio', value: 0.3, min: 0.2 }) },
});

const float: FloatDefinition = { clause: '2', restricts: lockIn };

function select(context: ReviewContext, p: ValuesOf<typeof parameters>): Selection {
  const { market, dates, exchanges, previousMembers } = context;
  const { window, averageMarketCap, freeFloat } = commonMeasures(
    market,
    { ...monthsUpTo(dates.data, 12), exchanges },
    float,
  );
  const [first, third] = [
    { clause: '1', rule: note('example.universe') },
    { clause: '3', rule: note('example.selection') },
  ];
  const { minFreeFloat: floor } = p.eligibility;

  const candidates = (): Pool => {
    const known = withData(universe(context, first), context, { ...first, measures: [averageMarketCap] });
    return screen(known, {
      id: 'free-float',
      clause: '2',
      rule: note('example.float', { floor }),
      measure: freeFloat,
      atLeast: floor,
    });
  };
  const choose = (pool: Pool): Pool => {
    const ranked = rank(pool, { id: 'ranking', ...third, by: [averageMarketCap] });
    return buffer(ranked, { id: 'buffer', ...third, size: 5, certain: 4, last: 6, favour: previousMembers(INDEX) });
  };
  return {
    indices: [{ index: INDEX, candidates, choose }],
    headings: { members: third, lateChanges: { clause: '6', rule: note('example.leavers') } },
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
  requirements: [{ step: 'free-float', clause: '2', inputs: ['free_float'] }],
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
        float: roundingUp(
          { clause: '4', rule: note('example.bands'), bands: bandEdges({ step: 0.1, upTo: 1 }) },
          float,
        ),
        capping: { clause: '5', rule: note('example.cap', { stockCap }), limits: { stock: stockCap } },
      }),
      treatment: () => PLAIN_TREATMENT,
      upkeep: (market) => ({
        reactions: onEndings(market, ['HOSE'], { indices: [INDEX], clauses: { delisting: '6' } }),
      }),
    };
  },
};
