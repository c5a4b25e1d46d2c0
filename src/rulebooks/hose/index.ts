import { valuesOf } from '../../engine/parameters';
import type { Rulebook } from '../../engine/rulebook';
import { note } from '../../messages/note';
import { deriveBaskets } from './baskets';
import { reviewDates, schedule } from './calendar';
import { indices } from './indices';
import { parameters } from './parameters';
import { select } from './review';
import { upkeepOf } from './upkeep';
import { weightingOf } from './weighting';

export const hose40: Rulebook = {
  id: 'hose-4.0',
  family: 'hose',
  name: note('hose.name', { version: '4.0' }),
  edition: note('hose.edition40'),
  issued: '2024-12-30',
  exchanges: ['HOSE'],
  indices,
  schedule,
  clauses: { review: '4.3', update: '5.4.3, 7.10', removal: '8.1', corporateAction: '9' },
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
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      dates: reviewDates,
      derive: deriveBaskets,
      select: (context) => select(context, p),
      weighting: weightingOf(p),
      treatment: () => ({ specialDividend: { from: p.upkeep.specialDividend } }),
      upkeep: (market, period, warn) => upkeepOf(market, period, warn, p),
    };
  },
};
