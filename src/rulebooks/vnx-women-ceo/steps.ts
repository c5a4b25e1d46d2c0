import type { Steps } from '../../engine/step-descriptor';
import type { Values } from './parameters';

const VELOCITY = { id: 'velocity', clause: 'Overview', switch: 'screens.velocity', inputs: ['volume'] } as const;

export const STEPS = {
  // The benchmark
  universe: { id: 'universe', clause: '1.1', rule: 'vnx.universe' },
  ceo: { id: 'ceo', clause: '1.1', rule: 'vnx.ceo', inputs: ['woman_ceo'] },
  data: { id: 'data', clause: '3.1', rule: 'vnx.data', inputs: ['close', 'shares'] },

  // The Top 10 and the Top 25
  freeFloat: { id: 'free-float', clause: '3.2', rule: 'vnx.needsFloat' },
  quotation: { id: 'quotation', clause: 'Overview', rule: 'vnx.quotation', switch: 'screens.quotation' },
  velocity: { ...VELOCITY, rule: 'vnx.velocity' },
  floatVelocity: { ...VELOCITY, rule: 'vnx.floatVelocity' },
  bySize: { id: 'largest', clause: 'Overview', rule: 'vnx.bySize' },
  byTrading: { id: 'most-traded', clause: 'Overview', rule: 'vnx.byTrading' },
  byBoth: { id: 'ranking', clause: 'Overview', rule: 'vnx.byBoth' },
  buffer: { id: 'buffer', clause: '4.1', rule: 'vnx.buffer', inputs: ['baskets'] },

  // Weights
  fullCap: { id: 'rounding', clause: '3.2', rule: 'vnx.fullCap' },
  rounding: { id: 'rounding', clause: '3.2', rule: 'vnx.rounding', inputs: ['free_float', 'foreign_limit'] },
  capping: { id: 'capping', clause: '3.2', rule: 'vnx.capping' },
} as const satisfies Steps<Values>;
