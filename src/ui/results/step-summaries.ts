import type { Step, StepId } from '../../workbench/page/types';

export const PHASES = ['eligibility', 'selection', 'weighting', 'result'] as const;

/** Steps that hand out places, though they rank nothing. */
const SELECTING: readonly StepId[] = ['remainder', 'union', 'sector', 'vacancies', 'replacement', 'minimum'];
/** A committee's word is never passed over in silence. */
const ALWAYS_SHOWN: readonly StepId[] = ['committee', 'committee-again'];

export interface StepSummary {
  id: StepId;
  phase: (typeof PHASES)[number];
  count: number;
  /** How many more or fewer stocks there are after the step. */
  change: number;
  /** No stock could be tested. */
  idle: boolean;
  /** It tested the stocks and removed nobody. */
  quiet: boolean;
}

export const isIdle = ({ checks }: Step): boolean =>
  checks.length > 0 && checks.every(({ outcome }) => outcome === 'not_tested');

export function summariesOf(steps: readonly Step[]): StepSummary[] {
  const selection = steps.findIndex(({ kind, id }) => kind === 'ranking' || SELECTING.includes(id));
  const phaseAt = (position: number): StepSummary['phase'] =>
    selection >= 0 && position >= selection ? 'selection' : 'eligibility';
  return steps.map((step, position) => {
    const { id, kind, remaining: count, checks } = step;
    const weighs = kind === 'rounding' || kind === 'capping';
    const idle = isIdle(step);
    const change = count - (steps[position - 1]?.remaining ?? count);
    const decides = weighs || ALWAYS_SHOWN.includes(id) || checks.some(({ outcome }) => outcome === 'failed');
    return {
      id,
      phase: weighs ? 'weighting' : phaseAt(position),
      count,
      change,
      idle,
      quiet: position > 0 && change === 0 && !idle && !decides,
    };
  });
}
