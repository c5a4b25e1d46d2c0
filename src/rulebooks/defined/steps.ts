import type { Steps } from '../../engine/step-descriptor';
import { CLAUSES } from './definition';

/** A definition leaves out a screen that it does not want, so none of its steps has a switch. */
export const NO_SWITCHES = {};

/** The steps around a definition's own screens. */
export const STEPS = {
  universe: { id: 'universe', clause: CLAUSES.universe, rule: 'defined.exchanges' },
  parent: { id: 'parent', clause: CLAUSES.universe, rule: 'defined.parent' },
  data: { id: 'data', clause: CLAUSES.universe, rule: 'defined.data', inputs: ['close', 'shares', 'free_float'] },
  tilt: { id: 'tilt', clause: CLAUSES.weight, rule: 'defined.tiltNeeded' },
  ranking: { id: 'ranking', clause: CLAUSES.rank, rule: 'defined.ranking' },
  buffer: { id: 'buffer', clause: CLAUSES.select, rule: 'defined.buffer' },
  firstRanks: { id: 'buffer', clause: CLAUSES.select, rule: 'defined.first' },
  reserves: { id: 'reserves', clause: CLAUSES.select, rule: 'defined.reserves' },
} as const satisfies Steps<typeof NO_SWITCHES>;
