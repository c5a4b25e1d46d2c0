import { valuesOf } from '../../engine/parameters';
import type { IndexDefinition, Rulebook } from '../../engine/rulebook';
import { note } from '../../text/note';
import { reviewDates, schedule } from './calendar';
import { BENCHMARK, EXCHANGES, parameters, TOP_10, TOP_25 } from './parameters';
import { select, weighingOf } from './selection';
import { STEPS } from './steps';
import { upkeepOf } from './upkeep';
import { floatDefinition, treatmentOf, weightingOf } from './weighting';

/** 3.1 */
const base = { date: '2008-12-31', value: 1000 };

/** Section 8: each index has a price and a total return code in each of four currencies. */
function indexOf(code: typeof BENCHMARK | typeof TOP_10 | typeof TOP_25): IndexDefinition {
  const series = ['PR', 'TR'].flatMap((kind) =>
    ['VND', 'USD', 'EUR', 'JPY'].map(
      (currency) => [code + kind + currency, { currency, totalReturn: kind === 'TR' }] as const,
    ),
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

export const vnxWomenCeo: Rulebook = {
  id: 'vnx-women-ceo',
  family: 'vnx',
  name: note('vnx.name'),
  edition: note('vnx.edition'),
  exchanges: EXCHANGES,
  indices: [indexOf(TOP_25), indexOf(TOP_10), indexOf(BENCHMARK)],
  schedule,
  clauses: { review: '4.1', update: '4.2', removal: '6.1', corporateAction: '5', discretion: '5.12, 6' },
  leftToCommittee: [
    { clause: '6.2', what: note('committee.suspension') },
    { clause: '6.4', what: note('committee.fastEntry') },
    { clause: '5.12', what: note('committee.exceptional') },
  ],
  notice: { clause: '4.1', days: 2 },
  parameters,
  steps: Object.values(STEPS),
  rules: (overrides) => {
    const p = valuesOf(parameters, overrides);
    return {
      dates: reviewDates,
      sizes: { [TOP_10]: p.top.narrowSize, [TOP_25]: p.top.wideSize },
      select: (context) => select(context, p),
      weighingPlan: (index, review) => (index === BENCHMARK ? {} : weighingOf(index, review, p)),
      freeFloat: () => floatDefinition(p),
      weighting: (index) => weightingOf(index, p),
      treatment: (index, market) => treatmentOf(index, market, p),
      upkeep: (market) => upkeepOf(market, p),
    };
  },
};
