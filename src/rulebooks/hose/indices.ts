import type { IndexDefinition } from '../../engine/rulebook';
import type { Sector } from '../../market/tables';
import { note } from '../../text/note';

/** The three indices that share out VNAllshare between them (4.5), largest stocks first. */
export const TIERS = ['VN30', 'VNMIDCAP', 'VNSMALLCAP'] as const;
export type Tier = (typeof TIERS)[number];

export const PART_OF = {
  VN30: ['VN100', 'VNALLSHARE'],
  VNMIDCAP: ['VN100', 'VNALLSHARE'],
  VNSMALLCAP: ['VNALLSHARE'],
  VN100: ['VNALLSHARE'],
  VNALLSHARE: [],
};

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

const SERIES_BASE = { date: '2014-01-24', value: 560.19 };

const broad = (code: Tier | 'VN100' | 'VNALLSHARE', totalReturn: number, base = SERIES_BASE): IndexDefinition => ({
  code,
  name: note(`hose.index.${code}`),
  base,
  tier: TIERS.some((tier) => tier === code),
  partOf: PART_OF[code],
  totalReturnBase: { date: '2015-07-24', value: totalReturn },
});

export const indices: readonly IndexDefinition[] = [
  broad('VN30', 657.97, { date: '2009-01-02', value: 313.34 }),
  broad('VNMIDCAP', 689.67),
  broad('VN100', 604.21),
  broad('VNSMALLCAP', 659.75),
  broad('VNALLSHARE', 607.18),
  ...[...SECTOR_INDICES].map(([code, sector]) => ({
    code,
    name: note('hose.index.sector', { code, sector: note(`sector.${sector}`) }),
    base: { date: '2016-01-25', value: 533.49 },
    sector: true,
    partOf: ['VNALLSHARE'],
  })),
];
