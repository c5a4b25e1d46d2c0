import { valuesOf } from '../../engine/parameters';
import type { IndexDefinition, Rulebook, Rules } from '../../engine/rulebook';
import { note } from '../../text/note';
import { reviewDates31, reviewDates40, schedule } from './calendar';
import { classifierOf } from './classification';
import { deriveBaskets } from './family';
import { EXCHANGES, parameters, parameters31, SECTOR_INDICES, type Tier, type Values } from './parameters';
import { select } from './selection';
import { STEPS } from './steps';
import { upkeepOf } from './upkeep';
import { floatDefinition, weightingOf } from './weighting';

const broad = (code: Tier | 'VN100' | 'VNALLSHARE', totalReturn: number): IndexDefinition => ({
  code,
  name: note(`hose.index.${code}`),
  base: { date: '2014-01-24', value: 560.19 },
  totalReturnBase: { date: '2015-07-24', value: totalReturn },
});

/** 1.3, with the bases of the summary. */
const indices: readonly IndexDefinition[] = [
  {
    ...broad('VN30', 657.97),
    tier: true,
    partOf: ['VN100', 'VNALLSHARE'],
    base: { date: '2009-01-02', value: 313.34 },
  },
  { ...broad('VNMIDCAP', 689.67), tier: true, partOf: ['VN100', 'VNALLSHARE'] },
  { ...broad('VN100', 604.21), partOf: ['VNALLSHARE'] },
  { ...broad('VNSMALLCAP', 659.75), tier: true, partOf: ['VNALLSHARE'] },
  broad('VNALLSHARE', 607.18),
  ...[...SECTOR_INDICES].map(([code, sector]) => ({
    code,
    name: note('hose.index.sector', { code, sector: note(`sector.${sector}`) }),
    base: { date: '2016-01-25', value: 533.49 },
    sector,
    partOf: ['VNALLSHARE'],
  })),
];

function rulesOf(version: Rulebook, dates: Rules['dates'], p: Values): Rules {
  return {
    dates,
    sizes: { VN30: p.vn30.size, VNMIDCAP: p.midcap.size },
    derive: (baskets, day, market) => deriveBaskets(baskets, day, classifierOf(market, version)),
    classifier: (market) => classifierOf(market, version),
    select: (context) => select(context, p, classifierOf(context.market, version)),
    freeFloat: (market) => floatDefinition(market, p),
    weighting: (index, market) => weightingOf(index, market, p, classifierOf(market, version)),
    treatment: () => ({ specialDividend: { from: p.upkeep.specialDividend } }),
    upkeep: (market) => upkeepOf(market, p),
  };
}

export const hose40: Rulebook = {
  id: 'hose-4.0',
  family: 'hose',
  name: note('hose.name', { version: '4.0' }),
  edition: note('hose.edition40'),
  governed: { from: '2025-04' },
  exchanges: EXCHANGES,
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
  steps: Object.values(STEPS),
  rules: (overrides) => rulesOf(hose40, reviewDates40, valuesOf(parameters, overrides)),
};

export const hose31: Rulebook = {
  ...hose40,
  id: 'hose-3.1',
  name: note('hose.name', { version: '3.1' }),
  edition: note('hose.edition31'),
  governed: { to: '2025-01' },
  parameters: parameters31,
  rules: (overrides) => rulesOf(hose31, reviewDates31, valuesOf(parameters31, overrides)),
};

export const hose: Rulebook = {
  ...hose40,
  id: 'hose',
  name: note('hose.inForce'),
  edition: note('hose.editionInForce'),
  governed: undefined,
  versions: [hose40, hose31],
};
