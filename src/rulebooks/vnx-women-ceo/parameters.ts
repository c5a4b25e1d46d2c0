import { labelled, parameter, toggle, type ValuesOf } from '../../engine/parameters';

export const parameters = labelled({
  screens: {
    quotation: toggle('Overview'),
    velocity: toggle('Overview'),
  },
  holders: {
    blockFrom: parameter({ clause: '3.2', unit: 'ratio', value: 0.05 }),
  },
  eligibility: {
    statisticsMonths: parameter({ clause: '4.1', unit: 'months', value: 12 }),
    minQuotation: parameter({ clause: 'Overview', unit: 'ratio', value: 0.5 }),
    minVelocity: parameter({ clause: 'Overview', unit: 'ratio', value: 0.05 }),
    velocityOfFloat: toggle('Overview', false),
  },
  top: {
    narrowSize: parameter({ clause: '1.2', unit: 'count', value: 10, min: 1 }),
    wideSize: parameter({ clause: '1.2', unit: 'count', value: 25, min: 1 }),
    stability: parameter({ clause: '4.1', unit: 'ratio', value: 0.1 }),
    rankByTradingToo: toggle('Overview'),
  },
  weighting: {
    band: parameter({ clause: '3.2', unit: 'ratio', value: 0.1, min: 0.001 }),
    stockCap: parameter({ clause: '3.2', unit: 'ratio', value: 0.15, min: 0.001 }),
    capQuarterly: toggle('3.2', false),
  },
  upkeep: {
    shareChange: parameter({ clause: '4.2', unit: 'ratio', value: 0.1 }),
    floatChange: parameter({ clause: '4.3', unit: 'ratio', value: 0.1 }),
    noticeDays: parameter({ clause: '4.3', unit: 'days', value: 2 }),
    recapOnTriggers: toggle('4.4'),
    recapDrift: parameter({ clause: '4.4', unit: 'ratio', value: 0.02 }),
    recapTurnover: parameter({ clause: '4.4', unit: 'ratio', value: 0.1 }),
    fastEntry: toggle('6.4', false),
    fastEntryRank: parameter({ clause: '6.4', unit: 'rank', value: 3 }),
  },
});

export type Values = ValuesOf<typeof parameters>;

export const BENCHMARK = 'VNXWM';
export const TOP_10 = 'VNXWM10';
export const TOP_25 = 'VNXWM25';
export const TOP_INDICES = [TOP_10, TOP_25];
export const EXCHANGES = ['HOSE', 'HNX'] as const;
