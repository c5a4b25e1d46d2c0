import { amended, valuesOf } from '../../engine/parameters';
import type { Rulebook, Rules } from '../../engine/rulebook';
import { note } from '../../text/note';
import { deriveBaskets } from './baskets';
import { reviewDates, schedule } from './calendar';
import { floatDefinition } from './free-float';
import { indices } from './indices';
import { parameters, type Values } from './parameters';
import { select } from './review';
import { upkeepOf } from './upkeep';
import { weightingOf } from './weighting';

function rulesOf(p: Values): Rules {
  return {
    dates: reviewDates,
    derive: deriveBaskets,
    select: (context) => select(context, p),
    freeFloat: (market) => floatDefinition(market, p),
    weighting: (index, market) => weightingOf(index, market, p),
    treatment: () => ({ specialDividend: { from: p.upkeep.specialDividend } }),
    upkeep: (context) => upkeepOf(context, p),
  };
}

export const hose40: Rulebook = {
  id: 'hose-4.0',
  family: 'hose',
  name: note('hose.name', { version: '4.0' }),
  edition: note('hose.edition40'),
  issued: '2024-12-30',
  exchanges: ['HOSE'],
  indices,
  schedule,
  clauses: { review: '4.3', update: '5.4.3, 7.10', removal: '8.1', corporateAction: '9', discretion: '2.3, 3.5' },
  leftToCommittee: [
    { clause: '3.5', what: note('committee.unusualTrading') },
    { clause: '3.3.4, 5.4.4', what: note('committee.interimFigures') },
    { clause: '2.3', what: note('committee.exceptional') },
  ],
  notice: { clause: '11', days: 5 },
  parameters,
  requirements: [
    { step: 'data', clause: '3.1', inputs: ['close', 'shares', 'free_float'] },
    { step: 'status', clause: '3.2, 4.3.1.c', inputs: ['statuses'] },
    { step: 'turnover', clause: '3.4', inputs: ['value'] },
    { step: 'matched-volume', clause: '4.3.1.a', inputs: ['volume'] },
    { step: 'matched-value', clause: '4.3.1.b', inputs: ['value'] },
    { step: 'profit', clause: '4.3.1.d', inputs: ['net_profit'] },
    { step: 'audit', clause: '4.3.1.d', inputs: ['audit_opinion'] },
    { step: 'buffer', clause: '4.3.1.f', inputs: ['baskets'] },
    { step: 'sector', clause: '4.3.5', inputs: ['sector'] },
    { step: 'capping', clause: '7.4', inputs: ['sector', 'group'] },
  ],
  rules: (overrides) => rulesOf(valuesOf(parameters, overrides)),
};

/** The two liquidity floors come from press reports, since the text of 3.1 was not at hand. */
const parameters31 = amended(parameters, {
  'vn30.minMatchedVolume': 100_000,
  'vn30.minMatchedValue': 10e9,
  'screens.profit': false,
  'screens.audit': false,
  'vn30.sectorCap': 1,
});

export const hose31: Rulebook = {
  ...hose40,
  id: 'hose-3.1',
  name: note('hose.name', { version: '3.1' }),
  edition: note('hose.edition31'),
  issued: undefined,
  parameters: parameters31,
  requirements: hose40.requirements.filter(({ clause }) => clause !== '4.3.1.d'),
  rules: (overrides) => rulesOf(valuesOf(parameters31, overrides)),
};
