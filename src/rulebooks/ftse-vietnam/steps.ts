import type { Steps } from '../../engine/step-descriptor';
import type { Values } from './parameters';

/** Both indices take the same test, each with its own thresholds. */
const LIQUIDITY = {
  rule: 'ftse.liquidity',
  switch: 'screens.liquidity',
  inputs: ['volume'],
  listedAs: { id: 'liquidity', clause: '5.4' },
} as const;

export const STEPS = {
  // The All-Share
  universe: { id: 'universe', clause: '2.1.1', rule: 'ftse.universe' },
  data: { id: 'data', clause: '5.2.2', rule: 'ftse.data', inputs: ['close', 'shares'] },
  business: { id: 'business', clause: '2.2', rule: 'ftse.business', inputs: ['icb'] },
  size: { id: 'size', clause: '5.3', rule: 'ftse.size', switch: 'screens.size' },
  waiting: { id: 'waiting', clause: '6.2.3', rule: 'ftse.waiting' },
  suspension: { id: 'status', clause: '6.4, 6.5', rule: 'ftse.suspended' },
  tradingRecord: { id: 'listing-age', clause: '5.4.1.C', rule: 'ftse.record', switch: 'screens.tradingRecord' },
  liquidity: { id: 'liquidity', clause: '5.4.1', ...LIQUIDITY },
  freeFloat: {
    id: 'free-float',
    clause: '5.5',
    rule: 'ftse.freeFloat',
    switch: 'screens.freeFloat',
    inputs: ['free_float'],
  },

  // The FTSE Vietnam Index
  tradability: { id: 'tradability', clause: '5.4.2', ...LIQUIDITY },
  reEntry: { id: 're-entry', clause: '5.4.3', rule: 'ftse.reEntry', switch: 'screens.liquidity' },
  foreignRoom: {
    id: 'foreign-room',
    clause: '5.6, 5.8.4',
    rule: 'ftse.foreignRoom',
    switch: 'screens.foreignRoom',
    inputs: ['foreign_limit', 'foreign_held'],
    listedAs: { clause: '5.6' },
  },
  investableSize: {
    id: 'investable-size',
    clause: '5.8.2, 5.8.3',
    rule: 'ftse.investable',
    switch: 'screens.investableSize',
    inputs: ['baskets'],
    listedAs: { clause: '5.8' },
  },
  minimum: { id: 'minimum', clause: '5.9.1', rule: 'ftse.minimum' },

  // Weights
  rounding: { id: 'rounding', clause: '5.7.1', rule: 'ftse.rounding' },
  capping: { id: 'capping', clause: '4.4', rule: 'ftse.capping' },
} as const satisfies Steps<Values>;
