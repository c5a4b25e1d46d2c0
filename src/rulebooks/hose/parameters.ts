import { amended, labelled, parameter, toggle, type ValuesOf } from '../../engine/parameters';
import type { Sector } from '../../market/schema/tables';

export const parameters = labelled({
  screens: {
    status: toggle('3.2'),
    listingAge: toggle('3.2'),
    freeFloat: toggle('3.3.3'),
    turnover: toggle('3.4'),
    matchedVolume: toggle('4.3.1.a'),
    matchedValue: toggle('4.3.1.b'),
    warning: toggle('4.3.1.c'),
    profit: toggle('4.3.1.d'),
    audit: toggle('4.3.1.d'),
  },
  holders: {
    majorFrom: parameter({ clause: '3.3.2', unit: 'ratio', value: 0.05 }),
    majorRelease: parameter({ clause: '3.3.2', unit: 'ratio', value: 0.04 }),
  },
  eligibility: {
    statisticsMonths: parameter({ clause: '3.1', unit: 'months', value: 12 }),
    statusMonths: parameter({ clause: '3.2', unit: 'months', value: 3 }),
    suspensionDays: parameter({ clause: '3.2', unit: 'days', value: 30, min: 1 }),
    minListedMonths: parameter({ clause: '3.2', unit: 'months', value: 6, min: 0 }),
    earlyEntryMonths: parameter({ clause: '3.2', unit: 'months', value: 3, min: 0 }),
    earlyEntryRank: parameter({ clause: '3.2', unit: 'rank', value: 5, min: 0 }),
    minFreeFloat: parameter({ clause: '3.3.3', unit: 'ratio', value: 0.1 }),
    lowFloatMinCap: parameter({ clause: '3.3.3', unit: 'VND', value: 2500e9 }),
    lowFloatMemberMinCap: parameter({ clause: '3.3.3', unit: 'VND', value: 2000e9 }),
    minTurnover: parameter({ clause: '3.4', unit: 'ratio', value: 0.0005 }),
    memberMinTurnover: parameter({ clause: '3.4', unit: 'ratio', value: 0.0004 }),
  },
  vn30: {
    minMatchedVolume: parameter({ clause: '4.3.1.a', unit: 'shares', value: 300_000 }),
    minMatchedValue: parameter({ clause: '4.3.1.b', unit: 'VND', value: 30e9 }),
    memberValueShare: parameter({ clause: '4.3.1.b', unit: 'ratio', value: 1 }),
    minCandidates: parameter({ clause: '4.3.1.b', unit: 'count', value: 50 }),
    size: parameter({ clause: '4.3.1.f', unit: 'count', value: 30, min: 1 }),
    certainRank: parameter({ clause: '4.3.1.f', unit: 'rank', value: 20 }),
    bufferRank: parameter({ clause: '4.3.1.f', unit: 'rank', value: 40 }),
    reserves: parameter({ clause: '4.3.1.g', unit: 'count', value: 5, afterSelection: true }),
    groupCap: parameter({ clause: '7.4', unit: 'ratio', value: 0.15, min: 0.001, afterSelection: true }),
    sectorCap: parameter({ clause: '7.4', unit: 'ratio', value: 0.4, min: 0.001, afterSelection: true }),
  },
  midcap: {
    size: parameter({ clause: '4.3.2.a', unit: 'count', value: 70, min: 1 }),
    certainRank: parameter({ clause: '4.3.2.a', unit: 'rank', value: 40 }),
    bufferRank: parameter({ clause: '4.3.2.a', unit: 'rank', value: 80 }),
    reserves: parameter({ clause: '4.3.2.b', unit: 'count', value: 10, afterSelection: true }),
  },
  weighting: {
    fineBand: parameter({ clause: '3.3.5', unit: 'ratio', value: 0.01, min: 0.001 }),
    fineBandsUpTo: parameter({ clause: '3.3.5', unit: 'ratio', value: 0.15, min: 0.001 }),
    band: parameter({ clause: '3.3.5', unit: 'ratio', value: 0.05, min: 0.001 }),
    stockCap: parameter({ clause: '7.4', unit: 'ratio', value: 0.1, min: 0.001 }),
  },
  upkeep: {
    specialDividend: parameter({ clause: '9', unit: 'ratio', value: 0.1 }),
    noticeDays: parameter({ clause: '11', unit: 'days', value: 5 }),
  },
});

/** Version 3.1. The liquidity floors come from press reports and published results, since the text was not at hand. */
export const parameters31 = amended(parameters, {
  'vn30.minMatchedVolume': 100_000,
  'vn30.minMatchedValue': 10e9,
  'vn30.memberValueShare': 0.9,
  'screens.profit': false,
  'screens.audit': false,
  'vn30.sectorCap': 1,
});

export type Values = ValuesOf<typeof parameters>;

export const EXCHANGES = ['HOSE'] as const;

/** The three indices that share out VNAllshare between them (4.5), largest stocks first. */
export const TIERS = ['VN30', 'VNMIDCAP', 'VNSMALLCAP'] as const;
export type Tier = (typeof TIERS)[number];

export const SECTOR_INDICES: ReadonlyMap<string, Sector> = new Map([
  ['VNENE', 'Energy'],
  ['VNMAT', 'Materials'],
  ['VNIND', 'Industrials'],
  ['VNCOND', 'Consumer Discretionary'],
  ['VNCONS', 'Consumer Staples'],
  ['VNHEAL', 'Health Care'],
  ['VNFIN', 'Financials'],
  ['VNIT', 'Information Technology'],
  ['VNCOMM', 'Communication Services'],
  ['VNUTI', 'Utilities'],
  ['VNREAL', 'Real Estate'],
]);
