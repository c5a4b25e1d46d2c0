import { labelled, parameter, toggle, type ValuesOf } from '../../engine/parameters';

export const parameters = labelled({
  screens: {
    size: toggle('5.3'),
    tradingRecord: toggle('5.4.1.C'),
    liquidity: toggle('5.4'),
    freeFloat: toggle('5.5'),
    foreignRoom: toggle('5.6'),
    investableSize: toggle('5.8'),
  },
  holders: {
    blockFrom: parameter({ clause: '5.7.1.A', unit: 'ratio', value: 0.1 }),
    blockRelease: parameter({ clause: '5.7.1.A', unit: 'ratio', value: 0.07 }),
  },
  size: {
    entry: parameter({ clause: '5.3.1', unit: 'ratio', value: 0.88 }),
    exit: parameter({ clause: '5.3.2', unit: 'ratio', value: 0.92 }),
    countsItself: toggle('5.3'),
  },
  liquidity: {
    months: parameter({ clause: '5.4.1', unit: 'months', value: 3 }),
    allShareEntry: parameter({ clause: '5.4.1.A', unit: 'ratio', value: 0.2 }),
    allShareExit: parameter({ clause: '5.4.1.B', unit: 'ratio', value: 0.1 }),
    entry: parameter({ clause: '5.4.2', unit: 'ratio', value: 0.4 }),
    exit: parameter({ clause: '5.4.2', unit: 'ratio', value: 0.2 }),
    passesToReturn: parameter({ clause: '5.4.3', unit: 'count', value: 2 }),
  },
  float: {
    floor: parameter({ clause: '5.5.1.b', unit: 'ratio', value: 0.05 }),
    low: parameter({ clause: '5.5', unit: 'ratio', value: 0.15, min: 0.01, max: 0.19 }),
    memberMinCap: parameter({ clause: '5.5.1.a', unit: 'VND', value: 25_000e9 }),
    memberRank: parameter({ clause: '5.5.1.a', unit: 'rank', value: 10 }),
    minCap: parameter({ clause: '5.5.2', unit: 'VND', value: 45_000e9 }),
    rank: parameter({ clause: '5.5.2', unit: 'rank', value: 5 }),
    bandThreshold: parameter({ clause: '5.7.1.F', unit: 'ratio', value: 0.05, afterSelection: true }),
  },
  foreign: {
    minRoom: parameter({ clause: '5.6.2', unit: 'ratio', value: 0.02 }),
    roomToReturn: parameter({ clause: '5.8.4', unit: 'ratio', value: 0.1 }),
    askEveryNewcomer: toggle('5.8.4', false),
  },
  vietnam: {
    insertion: parameter({ clause: '5.8.2', unit: 'ratio', value: 0.01 }),
    deletion: parameter({ clause: '5.8.3', unit: 'ratio', value: 0.005 }),
    minMembers: parameter({ clause: '5.9.1', unit: 'count', value: 10 }),
  },
  weighting: {
    stockCap: parameter({ clause: '4.4.4', unit: 'ratio', value: 0.15, min: 0.001 }),
  },
  shares: {
    atReview: parameter({ clause: '4.2.2', unit: 'ratio', value: 0.01 }),
    atOnce: parameter({ clause: '4.2.4', unit: 'ratio', value: 0.1 }),
    atOnceUsd: parameter({ clause: '4.2.4', unit: 'USD', value: 2e9 }),
  },
  upkeep: {
    waitingMonths: parameter({ clause: '6.2.3', unit: 'months', value: 6, min: 0 }),
    suspensionDays: parameter({ clause: '6.4.2', unit: 'days', value: 10, min: 1 }),
    suspendedAtZero: toggle('6.4.2', false),
  },
});

export type Values = ValuesOf<typeof parameters>;

export const VIETNAM = 'FTSE-VIETNAM';
export const ALL_SHARE = 'FTSE-VIETNAM-ALL-SHARE';
export const INDICES = [VIETNAM, ALL_SHARE];
export const EXCHANGES = ['HOSE'] as const;
