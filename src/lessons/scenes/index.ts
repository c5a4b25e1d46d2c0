import { divisor, returns } from './levels';
import type { Scene, Values } from './scene';
import { buffer, medians, screen, turnover } from './selection';
import { bands, capping, holders } from './weighting';

/** Each slide of a lesson, as the engine's answer to the learner's values. */
export const SCENES = {
  screen,
  spike: medians,
  busyMonth: medians,
  buffer,
  turnover,
  holders,
  bands,
  stockCap: capping,
  groupCap: capping,
  sectorCap: capping,
  split: divisor(({ received }) => ({ type: 'split', held: 1, received })),
  stockDividend: divisor(({ received }) => ({ type: 'stock_dividend', held: 10, received })),
  dividend: divisor(({ amount }) => ({ type: 'cash_dividend', amount }), 'level'),
  specialDividend: divisor(({ amount }) => ({ type: 'cash_dividend', amount })),
  rights: divisor(({ price }) => ({ type: 'rights', held: 2, received: 1, price })),
  placement: divisor(({ shares }) => ({ type: 'share_change', shares })),
  capitalReturn: divisor(({ amount }) => ({ type: 'capital_return', amount })),
  returns,
} satisfies Record<string, (values: Values) => Scene>;

export type SceneId = keyof typeof SCENES;
