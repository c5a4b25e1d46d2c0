import { valuesOf } from '../../engine/parameters';
import type { Rulebook, Rules } from '../../engine/rulebook';
import { note } from '../../text/note';
import { reviewDates, reviewDates2012, schedule } from './calendar';
import { EXCHANGES, INDEX, parameters, type Values } from './parameters';
import { select } from './selection';
import { STEPS } from './steps';
import { upkeepOf } from './upkeep';
import { floatDefinition, weightingOf } from './weighting';

function commonRules(p: Values): Omit<Rules, 'dates' | 'weighting'> {
  return {
    sizes: { [INDEX]: p.hnx30.size },
    select: (context) => select(context, p),
    freeFloat: () => floatDefinition(p),
    treatment: () => ({
      specialDividend: 'never', // VI
      atFaceValue: true,
      treasuryRaisesCount: true, // III.2
      datedCountsAreChanges: true, // VI.4.5
    }),
    upkeep: (market) => upkeepOf(market, p),
  };
}

export const hnx30Of2012: Rulebook = {
  id: 'hnx30-2012',
  family: 'hnx30',
  name: note('hnx.name'),
  edition: note('hnx.edition'),
  governed: { from: '2012-07' },
  amended: true,
  exchanges: EXCHANGES,
  indices: [{ code: INDEX, name: note('hnx.index'), base: { date: '2012-01-03', value: 100 } }],
  schedule,
  clauses: {
    review: 'V.1.b',
    update: 'V.1.c, V.1.d',
    removal: 'V.2.b.i',
    corporateAction: 'VI',
    discretion: 'II.1, IV',
  },
  leftToCommittee: [
    { clause: 'IV', what: note('committee.earlyListing') },
    { clause: 'IV.4', what: note('committee.unusualTrading') },
    { clause: 'V.2.b.vi', what: note('committee.fastEntry') },
    { clause: 'V.2.b.x', what: note('committee.suspension') },
    { clause: 'V.2.d', what: note('committee.interimFigures') },
  ],
  notice: { clause: 'VII', days: 7 },
  parameters,
  steps: Object.values(STEPS),
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      ...commonRules(p),
      dates: (calendar, month) => reviewDates2012(calendar, month, p),
      weighting: () => weightingOf(STEPS.capping, p),
    };
  },
};

/** The same text on the calendar that HNX follows today. */
export const hnx30: Rulebook = {
  ...hnx30Of2012,
  id: 'hnx30',
  name: note('hnx.nameToday'),
  edition: note('hnx.editionToday'),
  amended: undefined,
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      ...commonRules(p),
      dates: (calendar, month, movedTo) => reviewDates(calendar, month, p, movedTo),
      weighting: () => weightingOf(STEPS.cappingAtLastClose, p),
    };
  },
};
