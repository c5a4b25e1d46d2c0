import type { Steps } from '../../engine/step-descriptor';
import type { Values } from './parameters';

const STATUS_LINE = { id: 'status', clause: '3.2, 4.3.1.c' } as const;
const MATCHED_VALUE = { id: 'matched-value', clause: '4.3.1.b', switch: 'screens.matchedValue' } as const;

export const STEPS = {
  // VNAllshare
  universe: { id: 'universe', clause: '1.3.1', rule: 'hose.universe' },
  data: { id: 'data', clause: '3.1', rule: 'hose.data', inputs: ['close', 'shares', 'free_float'] },
  status: {
    id: 'status',
    clause: '3.2',
    rule: 'hose.status',
    switch: 'screens.status',
    inputs: ['statuses'],
    listedAs: STATUS_LINE,
  },
  listingAge: { id: 'listing-age', clause: '3.2', rule: 'hose.listingAge', switch: 'screens.listingAge' },
  freeFloat: { id: 'free-float', clause: '3.3.3', rule: 'hose.freeFloat', switch: 'screens.freeFloat' },
  freeFloatAtUpdate: { id: 'free-float', clause: '8.1', rule: 'hose.lowFloat', switch: 'screens.freeFloat' },
  turnover: { id: 'turnover', clause: '3.4', rule: 'hose.turnover', switch: 'screens.turnover', inputs: ['value'] },

  // VN30
  vn30Remainder: { id: 'remainder', clause: '4.5', rule: 'hose.remainder' },
  matchedVolume: {
    id: 'matched-volume',
    clause: '4.3.1.a',
    rule: 'hose.matchedVolume',
    switch: 'screens.matchedVolume',
    inputs: ['volume'],
  },
  matchedValue: { ...MATCHED_VALUE, rule: 'hose.matchedValue', inputs: ['value'] },
  matchedValueWithMembers: { ...MATCHED_VALUE, rule: 'hose.memberMatchedValue' },
  warning: {
    id: 'warning',
    clause: '4.3.1.c',
    rule: 'hose.warning',
    switch: 'screens.warning',
    inputs: ['statuses'],
    listedAs: STATUS_LINE,
  },
  profit: { id: 'profit', clause: '4.3.1.d', rule: 'hose.profit', switch: 'screens.profit', inputs: ['net_profit'] },
  audit: { id: 'audit', clause: '4.3.1.d', rule: 'hose.audit', switch: 'screens.audit', inputs: ['audit_opinion'] },
  vn30Ranking: { id: 'ranking', clause: '4.3.1.e', rule: 'hose.vn30Ranking' },
  vn30Buffer: { id: 'buffer', clause: '4.3.1.f', rule: 'hose.buffer', inputs: ['baskets'] },
  vn30Reserves: { id: 'reserves', clause: '4.3.1.g', rule: 'hose.vn30Reserves' },

  // VNMidcap
  midcapRemainder: { id: 'remainder', clause: '4.3.2.a', rule: 'hose.remainder' },
  midcapRanking: { id: 'ranking', clause: '4.3.2.a', rule: 'hose.midcapRanking' },
  midcapBuffer: { id: 'buffer', clause: '4.3.2.a', rule: 'hose.buffer' },
  midcapReserves: { id: 'reserves', clause: '4.3.2.b', rule: 'hose.midcapReserves' },

  // The indices that follow from those
  smallcapRemainder: { id: 'remainder', clause: '4.3.4', rule: 'hose.remainder' },
  vn100Union: { id: 'union', clause: '4.3.3', rule: 'hose.union' },
  allshareUnion: { id: 'union', clause: '4.3', rule: 'hose.union' },
  sector: { id: 'sector', clause: '4.3.5', rule: 'hose.sector', inputs: ['sector'] },

  // Weights
  rounding: { id: 'rounding', clause: '3.3.5', rule: 'hose.rounding' },
  capping: { id: 'capping', clause: '7.4', rule: 'hose.capping' },
  vn30Capping: { id: 'capping', clause: '7.4', rule: 'hose.vn30Capping', inputs: ['sector', 'group'] },
  vn30CappingWithoutSectors: { id: 'capping', clause: '7.4', rule: 'hose.groupCapping', inputs: ['group'] },
} as const satisfies Steps<Values>;
