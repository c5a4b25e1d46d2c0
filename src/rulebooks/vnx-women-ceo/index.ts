import { valuesOf } from '../../engine/parameters';
import type { IndexDefinition, ReviewDates, Rulebook } from '../../engine/rulebook';
import type { TradingCalendar } from '../../market/calendar';
import { FRIDAY, lastDayOf, nthWeekday, shiftMonth, type Month } from '../../market/day';
import { quotient } from '../../market/exact';
import { note } from '../../text/note';
import { BENCHMARK, EXCHANGES, parameters, TOP_10, TOP_25 } from './parameters';
import { select } from './review';
import { upkeepOf } from './upkeep';
import { floatDefinition, weightingOf } from './weighting';

/** 3.1 */
const base = { date: '2008-12-31', value: 1000 };
/** 4.2 and 4.3 */
const NOTICE_DAYS = 5;

/** Section 8: each index has a price and a total return code in each of four currencies. */
function indexOf(code: typeof BENCHMARK | typeof TOP_10 | typeof TOP_25): IndexDefinition {
  const series = ['PR', 'TR'].flatMap((kind) =>
    ['VND', 'USD', 'EUR', 'JPY'].map((currency) => [code + kind + currency, currency] as const),
  );
  return {
    code,
    name: note(`vnx.index.${code}`),
    base,
    totalReturnBase: base,
    partOf: code === BENCHMARK ? [] : [BENCHMARK],
    series: Object.fromEntries(series),
  };
}

/** 4.1 and 4.4: capping is at the third Friday's close, and the changes are in force at the next open. */
function reviewDates(calendar: TradingCalendar, month: Month): ReviewDates {
  const thirdFriday = nthWeekday(month, FRIDAY, 3);
  const capping = calendar.onOrBefore(thirdFriday);
  return {
    data: calendar.onOrBefore(lastDayOf(shiftMonth(month, -1))),
    capping,
    announcement: calendar.shift(capping, -NOTICE_DAYS),
    effective: calendar.shift(thirdFriday, 1),
  };
}

export const vnxWomenCeo: Rulebook = {
  id: 'vnx-women-ceo',
  family: 'vnx',
  name: note('vnx.name'),
  edition: note('vnx.edition'),
  exchanges: EXCHANGES,
  indices: [indexOf(TOP_25), indexOf(TOP_10), indexOf(BENCHMARK)],
  schedule: { 3: 'review', 6: 'update', 9: 'review', 12: 'update' },
  clauses: { review: '4.1', update: '4.2', removal: '6.1', corporateAction: '5', discretion: '5.12, 6' },
  leftToCommittee: [
    { clause: '6.2', what: note('committee.suspension') },
    { clause: '6.4', what: note('committee.fastEntry') },
    { clause: '5.12', what: note('committee.exceptional') },
  ],
  notice: { clause: '4.1', days: 2 },
  parameters,
  requirements: [
    { step: 'ceo', clause: '1.1', inputs: ['woman_ceo'] },
    { step: 'data', clause: '3.1', inputs: ['close', 'shares'] },
    { step: 'velocity', clause: 'Overview', inputs: ['volume'] },
    { step: 'buffer', clause: '4.1', inputs: ['baskets'] },
    { step: 'rounding', clause: '3.2', inputs: ['free_float', 'foreign_limit'] },
  ],
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      dates: reviewDates,
      select: (context) => select(context, p),
      freeFloat: () => floatDefinition(p),
      weighting: (index) => weightingOf(index, p),
      treatment: (index) => ({
        specialDividend: 'named',
        appliesNow: ({ shares, held }) => quotient(Math.abs(shares), held)! > p.upkeep.shareChange, // 4.2
        rightsFromIssue: index === BENCHMARK, // 5.7
      }),
      upkeep: (context) => upkeepOf(context, p),
    };
  },
};
