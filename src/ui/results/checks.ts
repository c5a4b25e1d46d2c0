import type { Check } from '../../workbench/page/types';

export type MeasuredCheck = Check & { value: number };

export const isMeasured = (check: Check): check is MeasuredCheck => check.value !== undefined;

/** How far a stock is from its threshold, on either side. */
export const distanceOf = ({ margin = 0 }: Check): number => Math.abs(margin);
