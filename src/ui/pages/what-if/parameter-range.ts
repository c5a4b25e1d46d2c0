import type { NamedParameter } from '../../../workbench/page/types';

export type Figure = Exclude<NamedParameter, { unit: 'switch' }>;

/** The part of a parameter's range that is worth a slider: up to a few times the rulebook's own figure. */
export function usefulRange({ min, max, value, whole }: Figure): { from: number; to: number; step: number } {
  const to = value > 0 ? Math.min(max, Math.max(3 * value, whole ? 10 : 0)) : Math.min(max, whole ? 60 : 1);
  return { from: min, to, step: whole ? 1 : 10 ** Math.floor(Math.log10((to - min) / 50)) };
}
