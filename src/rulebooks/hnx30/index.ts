import { valuesOf } from '../../engine/parameters';
import type { ReviewDates, Rulebook } from '../../engine/rulebook';
import type { TradingCalendar } from '../../market/calendar';
import { lastDayOf, shiftMonth, type Month } from '../../market/day';
import { note } from '../../text/note';
import { INDEX, parameters, type Values } from './parameters';
import { select } from './review';
import { withTreasurySharesCounted } from './shares';
import { upkeepOf } from './upkeep';
import { floatDefinition, weightingOf } from './weighting';

/** V.1.a. The quarterly updates follow the same pattern. */
function reviewDates(calendar: TradingCalendar, month: Month, p: Values): ReviewDates {
  const effective = calendar.onOrBefore(lastDayOf(month));
  const announcement = calendar.shift(effective, -p.upkeep.noticeDays);
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))),
    capping: calendar.shift(announcement, -1),
    announcement,
    effective,
  };
}

export const hnx30: Rulebook = {
  id: 'hnx30-2012',
  family: 'hnx30',
  name: note('hnx.name'),
  edition: note('hnx.edition'),
  issued: '2012-07-05',
  amended: true,
  exchanges: ['HNX'],
  indices: [{ code: INDEX, name: note('hnx.index'), base: { date: '2012-01-03', value: 100 } }],
  schedule: { 1: 'update', 4: 'review', 7: 'update', 10: 'review' },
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
  requirements: [
    { step: 'data', clause: 'III.1', inputs: ['close', 'shares', 'free_float'] },
    { step: 'status', clause: 'IV', inputs: ['statuses'] },
    { step: 'most-traded', clause: 'V.1.b.1', inputs: ['value'] },
    { step: 'liquidity', clause: 'V.1.b.3', inputs: ['volume'] },
    { step: 'members-first', clause: 'V.1.b.3', inputs: ['baskets'] },
    { step: 'fill', clause: 'V.1.b.4', inputs: ['industry'] },
  ],
  reads: withTreasurySharesCounted,
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      dates: (calendar, month) => reviewDates(calendar, month, p),
      select: (context) => select(context, p),
      freeFloat: () => floatDefinition(p),
      weighting: () => weightingOf(p),
      // VI: no cash dividend moves the divisor.
      treatment: () => ({ specialDividend: 'never', atFaceValue: true }),
      upkeep: (context) => upkeepOf(context, p),
    };
  },
};
