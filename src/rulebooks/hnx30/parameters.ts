import { labelled, parameter, toggle, type ValuesOf } from '../../engine/parameters';

export const parameters = labelled({
  screens: {
    listingAge: toggle('IV'),
    status: toggle('IV'),
    freeFloat: toggle('III.3.b'),
    liquidity: toggle('V.1.b'),
  },
  holders: {
    stateFrom: parameter({ clause: 'III.3.a', unit: 'ratio', value: 0.05 }),
  },
  eligibility: {
    statisticsMonths: parameter({ clause: 'IV', unit: 'months', value: 12 }),
    minListedMonths: parameter({ clause: 'IV', unit: 'months', value: 6, min: 0 }),
    statusMonths: parameter({ clause: 'IV', unit: 'months', value: 3 }),
    minFreeFloat: parameter({ clause: 'III.3.b', unit: 'ratio', value: 0.05 }),
    waitingMonths: parameter({ clause: 'V.2.b.ii', unit: 'months', value: 6, min: 0 }),
  },
  liquidity: {
    minMonthlyRatio: parameter({ clause: 'V.1.b', unit: 'ratio', value: 0.0002 }),
    thinMonths: parameter({ clause: 'V.1.b', unit: 'count', value: 6, max: 12 }),
    memberThinMonths: parameter({ clause: 'V.1.b', unit: 'count', value: 8, max: 12 }),
    removeAtLimit: toggle('V.1.b'),
  },
  hnx30: {
    mostTraded: parameter({ clause: 'V.1.b', unit: 'count', value: 100, min: 1 }),
    largest: parameter({ clause: 'V.1.b', unit: 'count', value: 70, min: 1 }),
    keptMembers: parameter({ clause: 'V.1.b', unit: 'count', value: 25 }),
    size: parameter({ clause: 'V.1.b', unit: 'count', value: 30, min: 1 }),
    industryShare: parameter({ clause: 'V.1.b', unit: 'ratio', value: 0.2, min: 0.01 }),
  },
  weighting: {
    band: parameter({ clause: 'III.3.b', unit: 'ratio', value: 0.05, min: 0.001 }),
    stockCap: parameter({ clause: 'III.4', unit: 'ratio', value: 0.15, min: 0.001 }),
  },
  upkeep: {
    noticeDays: parameter({ clause: 'V.1.a', unit: 'days', value: 7, max: 12 }),
    suspensionDays: parameter({ clause: 'V.2.b.x', unit: 'days', value: 10 }),
    suspendedAtZero: toggle('V.2.b.x', false),
    fastEntry: toggle('V.2.b.vi', false),
    fastEntryRank: parameter({ clause: 'V.2.b.vi', unit: 'rank', value: 10 }),
    fastEntryDays: parameter({ clause: 'V.2.b.vi', unit: 'count', value: 15 }),
    recapAbove: parameter({ clause: 'V.2.c', unit: 'ratio', value: 0.2 }),
    recapNeedsCause: toggle('V.2.c'),
    recapRises: parameter({ clause: 'V.2.c', unit: 'days', value: 10, min: 1 }),
    recapShareChange: parameter({ clause: 'V.2.c', unit: 'ratio', value: 0.1 }),
    stateFloatChange: parameter({ clause: 'V.2.d', unit: 'ratio', value: 0.1 }),
  },
});

export type Values = ValuesOf<typeof parameters>;

export const INDEX = 'HNX30';
export const EXCHANGES = ['HNX'] as const;
