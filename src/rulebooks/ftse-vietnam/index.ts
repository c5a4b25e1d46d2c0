import { valuesOf } from '../../engine/parameters';
import type { Rulebook, Rules } from '../../engine/rulebook';
import { note } from '../../text/note';
import { reviewDates, schedule } from './calendar';
import { contextOf, type Memory } from './measures';
import { remember } from './memory';
import { ALL_SHARE, EXCHANGES, parameters, VIETNAM } from './parameters';
import { select, weighingOf } from './selection';
import { STEPS } from './steps';
import { upkeepOf } from './upkeep';
import { floatDefinition, treatmentOf, weightingOf } from './weighting';

/** 1.6 */
const base = { date: '2007-04-26', value: 1000 };

export const ftseVietnam: Rulebook = {
  id: 'ftse-vietnam-2011',
  family: 'ftse',
  name: note('ftse.name'),
  edition: note('ftse.edition'),
  amended: true,
  exchanges: EXCHANGES,
  indices: [
    { code: VIETNAM, name: note('ftse.index'), partOf: [ALL_SHARE], base, totalReturnBase: base },
    { code: ALL_SHARE, name: note('ftse.allShare'), base, totalReturnBase: base },
  ],
  schedule,
  clauses: { review: '5.1.1', update: '5.1.1', removal: '6.2.1', corporateAction: '4.2, 4.3.3', discretion: '7.1' },
  leftToCommittee: [
    { clause: '4.1.1', what: note('committee.unreliablePrices') },
    { clause: '6.4.1', what: note('committee.suspension') },
    { clause: '5.7.1.E', what: note('committee.interimFigures') },
    { clause: '4.2.5, 7.1', what: note('committee.exceptional') },
  ],
  parameters,
  steps: Object.values(STEPS),
  rules: (overrides): Rules<Memory> => {
    const p = valuesOf(parameters, overrides);
    return {
      dates: reviewDates,
      select: (context) => select(context, p),
      remember: (context, after, stated) => remember(contextOf(context, p), after, stated),
      weighingPlan: (index, review) => weighingOf(index, review, p),
      freeFloat: () => floatDefinition(p),
      weighting: (index) => weightingOf(index, p),
      treatment: (_, market) => treatmentOf(market, p),
      upkeep: (market) => upkeepOf(market, p),
    };
  },
};
