import { bandEdges } from '../../src/engine/weighting/bands';
import { membersOf } from '../../src/engine/basket';
import { commonMeasures } from '../../src/engine/selection/common-measures';
import { keptMembers, withData } from '../../src/engine/selection/common-steps';
import { decided } from '../../src/engine/timeline/decisions';
import { lockIn, type FloatDefinition } from '../../src/engine/weighting/free-float';
import { labelled, parameter, valuesOf, type ValuesOf } from '../../src/engine/parameters';
import { buffer, rank, type Selected } from '../../src/engine/selection/ranking';
import type { ReviewContext, Rulebook, Selection } from '../../src/engine/rulebook';
import { screen } from '../../src/engine/selection/screen';
import { universe } from '../../src/engine/selection/universe';
import { roundingUp } from '../../src/engine/weighting/weigh';
import { PLAIN_TREATMENT } from '../../src/market/adjustment';
import { FRIDAY, lastDayOf, monthsUpTo, nthWeekday, shiftMonth } from '../../src/market/day';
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
  const { market, dates, exchanges, previous } = context;
  const { window, averageMarketCap, freeFloat } = commonMeasures(market, monthsUpTo(dates.data, 12), float);
  const choose = (): Selected => {
    const listed = universe(market, dates, { id: 'universe', clause: '1', rule: note('example.universe'), exchanges });
    const known = withData(listed, context, {
      clause: '1',
      rule: note('example.universe'),
      measures: [averageMarketCap],
    });
    const { minFreeFloat: floor } = p.eligibility;
    const floating = screen(decided(known, [INDEX], context), {
      id: 'free-float',
      clause: '2',
      rule: note('example.float', { floor }),
      measure: freeFloat,
      atLeast: floor,
    });
    const ranked = rank(floating, {
      id: 'ranking',
      clause: '3',
      rule: note('example.selection'),
      by: [averageMarketCap],
    });
    const favour = membersOf(previous.get(INDEX));
    return {
      ...buffer(ranked, {
        id: 'buffer',
        clause: '3',
        rule: note('example.selection'),
        size: 5,
        certain: 4,
        last: 6,
        favour,
      }),
      reserve: [],
    };
  };
  const basket = keptMembers(INDEX, context, { clause: '3', rule: note('example.selection') }) ?? choose();
  return { indices: new Map([[INDEX, basket]]), statistics: [averageMarketCap], window, warnings: [] };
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
      upkeep: () => () => [],
    };
  },
};
