import type { FloatDefinition, Weighting } from '../../engine/basket';
import { stepOf } from '../../engine/step-descriptor';
import { bandEdges } from '../../engine/weighting/bands';
import { block, lockIn } from '../../engine/weighting/free-float';
import { roundingUp } from '../../engine/weighting/weigh';
import { note } from '../../text/note';
import type { Values } from './parameters';
import { STEPS } from './steps';

/** III.3.a. Unlike elsewhere, a large holder is free unless it is of one of these kinds. */
export function floatDefinition(p: Values): FloatDefinition {
  return {
    clause: 'III.3.a',
    restricts: (stake) => {
      const { type, lockedUntil } = stake;
      if (stake.locked) return lockIn(stake);
      // A commitment not to sell ends with its lock-in, where one is given.
      if (type === 'insider' || ((type === 'strategic' || type === 'employee_plan') && !lockedUntil))
        return note('float.byKind');
      return type === 'government' ? block(stake, p.holders.stateFrom) : undefined;
    },
  };
}

export function weightingOf(capping: typeof STEPS.capping | typeof STEPS.cappingAtLastClose, p: Values): Weighting {
  const { band, stockCap: stock } = p.weighting;
  return {
    float: roundingUp(
      { ...stepOf(STEPS.rounding, p, { band }), bands: bandEdges({ step: band, upTo: 1 }) },
      floatDefinition(p),
    ),
    capping: { ...stepOf(capping, p, { stock }), limits: { stock } },
  };
}
