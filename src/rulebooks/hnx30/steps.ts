import type { Steps } from '../../engine/step-descriptor';
import type { Values } from './parameters';

const LIQUIDITY = { id: 'liquidity', clause: 'V.1.b.3', switch: 'screens.liquidity', inputs: ['volume'] } as const;

export const STEPS = {
  // Eligibility
  universe: { id: 'universe', clause: 'IV', rule: 'hnx.universe' },
  data: {
    id: 'data',
    clause: 'IV',
    rule: 'hnx.data',
    inputs: ['close', 'shares', 'free_float'],
    listedAs: { clause: 'III.1' },
  },
  waiting: { id: 'waiting', clause: 'V.2.b.ii', rule: 'hnx.waiting' },
  listingAge: { id: 'listing-age', clause: 'IV', rule: 'hnx.listingAge', switch: 'screens.listingAge' },
  status: { id: 'status', clause: 'IV', rule: 'hnx.status', switch: 'screens.status', inputs: ['statuses'] },
  freeFloat: { id: 'free-float', clause: 'III.3.b', rule: 'hnx.freeFloat', switch: 'screens.freeFloat' },

  // Selection
  mostTraded: { id: 'most-traded', clause: 'V.1.b.1', rule: 'hnx.mostTraded', inputs: ['value'] },
  largest: { id: 'largest', clause: 'V.1.b.2', rule: 'hnx.largest' },
  liquidity: { ...LIQUIDITY, rule: 'hnx.liquidity' },
  lenientLiquidity: { ...LIQUIDITY, rule: 'hnx.lenientLiquidity' },
  membersFirst: { id: 'members-first', clause: 'V.1.b.3', rule: 'hnx.membersFirst', inputs: ['baskets'] },
  fill: { id: 'fill', clause: 'V.1.b.4', rule: 'hnx.fill', inputs: ['industry'] },
  reserves: { id: 'reserves', clause: 'V.1.b.4', rule: 'hnx.provisional' },

  // Weights
  rounding: { id: 'rounding', clause: 'III.3.b', rule: 'hnx.rounding' },
  capping: { id: 'capping', clause: 'III.4', rule: 'hnx.capping' },
  cappingAtLastClose: { id: 'capping', clause: 'III.4', rule: 'hnx.cappingAtLastClose' },
} as const satisfies Steps<Values>;
