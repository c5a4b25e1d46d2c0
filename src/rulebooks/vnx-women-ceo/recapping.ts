import { carriedTo } from '../../engine/basket';
import { BasketEditor } from '../../engine/timeline/basket-editor';
import type { ReviewKind, UpkeepContext } from '../../engine/rulebook';
import { sumOf } from '../../market/collections';
import { addDays, later, type Day } from '../../market/day';
import { eveOf, type Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import { TOP_INDICES, type Values } from './parameters';
import { weightingOf } from './weighting';

type Weights = ReadonlyMap<Security, number>;

/** Where the opening basket's capping left the weights: at the close before its first day. */
function openingWeights({ market, opening }: UpkeepContext, index: string, p: Values): Weights {
  const basket = opening.get(index);
  if (!basket) return new Map();
  const day = later(basket.date, addDays(market.calendar.first!, 1));
  const standing = new Map([[index, { ...basket, members: carriedTo(market, basket, eveOf(day)) }]]);
  return new BasketEditor(
    market,
    day,
    () => standing,
    () => weightingOf(index, p),
  ).weights(index);
}

function triggerOf(edit: BasketEditor, index: string, capped: Weights, { upkeep }: Values): Note | undefined {
  const [before, now] = [edit.weights(index, 'before'), edit.weights(index)];
  const turnover = sumOf([...before], ([security, weight]) => Math.max(0, weight - (now.get(security) ?? 0)));
  if (turnover > upkeep.recapTurnover) return note('vnx.turnedOver', { turnover });
  for (const [security, weight] of before) {
    const was = capped.get(security) ?? weight;
    if (Math.abs(weight - was) > upkeep.recapDrift)
      return note('vnx.drifted', { ticker: security.tickerOn(edit.day), was, weight });
  }
  return undefined;
}

/** Whether the committee set the index's weights on the last trading day. That is a capping, not a drift. */
function setByCommittee({ market, decisions = [] }: UpkeepContext, index: string, eve: Day): boolean {
  return decisions.some(
    (decision) =>
      decision.action === 'factor' &&
      (decision.index ?? index) === index &&
      decision.date !== undefined &&
      market.calendar.onOrAfter(decision.date) === eve,
  );
}

/** 4.4: caps again when a weight has moved 2 points since the last capping, or a change turns over 10% of the index. */
export function recapping(
  context: UpkeepContext,
  p: Values,
): (edit: BasketEditor, reviewed: ReviewKind | undefined) => void {
  const capped = new Map(TOP_INDICES.map((index) => [index, openingWeights(context, index, p)]));
  return (edit, reviewed) => {
    if (!p.upkeep.recapOnTriggers) return;
    for (const index of TOP_INDICES) {
      if (reviewed === 'review' || (reviewed && p.weighting.capQuarterly) || setByCommittee(context, index, edit.eve))
        capped.set(index, edit.weights(index, 'before'));
      const why = triggerOf(edit, index, capped.get(index)!, p);
      if (!why) continue;
      edit.recap(index, { clause: '4.4', what: note('vnx.recapped', { why }) });
      capped.set(index, edit.weights(index));
    }
  };
}
