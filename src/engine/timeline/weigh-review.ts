import { monthOf, type Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { holdingIn, isCounted, type Basket, type Holding } from '../basket';
import { byCommittee } from '../decisions';
import type { WeighingPlan } from '../review-rules';
import { dataWarnings } from '../selection/data-warnings';
import type { Pool } from '../trace';
import { warning, type Warning } from '../warning';
import { weigh, type Weighed } from '../weighting/weigh';
import { cannotWeigh } from './carry-out';
import type { ComingInputs } from './coming-inputs';
import { decidedFigure } from './committee';
import type { ReviewInputs } from './review-inputs';
import type { SettledReview } from './settle-review';

export interface NewBasket extends Weighed {
  weighedOn: Day;
  /** The trading day before the effective date. The basket comes into force with the counts of its end. */
  countedOn: Day;
  basket: Basket;
}

export interface WeighedReview {
  indices: Map<string, NewBasket>;
  /** What the steps could not test or had to drop. */
  gaps: Warning[];
  warnings: Warning[];
}

/** The figures that a stock has in the family already, for where the market has none. */
function standingFigures(index: string, settled: SettledReview): (security: Security) => Holding | undefined {
  const { current } = settled.inputs.context;
  const inForce = current.get(index)?.members;
  const coming = settled.baskets.get(index)?.members;
  return (security) => {
    const late = coming?.get(security) ?? holdingIn(settled.baskets, security);
    const held = inForce?.get(security) ?? (late && isCounted(late) ? late : holdingIn(current, security));
    return late?.restatedOn && late !== held ? { ...held, restatedOn: late.restatedOn } : held;
  };
}

type DecidedFigure = (security: Security, action: 'float' | 'factor') => { value: number; reason: Note } | undefined;

/** The floats and factors that the committee has set in an index. */
function decidedFigures(index: string, { runContext, decisions }: ReviewInputs): DecidedFigure | undefined {
  if (decisions.length === 0) return undefined;
  return (security, action) => {
    const decision = decidedFigure(runContext, decisions, { index, security, action });
    return decision && { value: decision.value, reason: byCommittee(decision) };
  };
}

/** A stock that the committee includes has taken another's place, so it cannot simply be left out for a gap in the data. */
function checkEntrants(index: string, { steps, holdings }: Weighed, closes: Day, inputs: ComingInputs): void {
  const { dates } = inputs.context;
  for (const { admits, security } of inputs.places.fresh) {
    if (!admits || holdings.get(security)?.freeFloat) continue;
    const ticker = security.tickerOn(dates.effective);
    const check = steps.findLast(({ id }) => id === 'rounding')?.checks.find((one) => one.ticker === ticker);
    if (check) throw cannotWeigh(ticker, index, closes, check.missing ?? 'free_float');
  }
}

function newBasket(index: string, selected: Pool & WeighingPlan, settled: SettledReview): NewBasket {
  const { market, rules } = settled.inputs.runContext;
  const { capping, effective } = settled.inputs.context.dates;
  const countedOn = market.calendar.shift(market.calendar.onOrAfter(effective), -1);
  const { closes = capping, counts, floats, stated, unapplied, weighting = rules.weighting(index, market) } = selected;
  const standing = standingFigures(index, settled);
  const decided = decidedFigures(index, settled.inputs);
  const plan = { weighting, closes, counts, floats, stated, unapplied, standing, decided, countedOn };
  const weighed = weigh(market, selected, plan);
  checkEntrants(index, weighed, closes, settled.inputs);

  const basket = {
    date: effective,
    members: weighed.holdings,
    reserve: (selected.reserve ?? []).map((ticker) => market.security(ticker)),
    reserveSince: settled.baskets.get(index)?.reserveSince,
  };
  return { ...weighed, weighedOn: closes, countedOn, basket };
}

function sizeWarnings(index: string, count: number, size = 0): Warning[] {
  if (count === 0 || size === 0 || count === size) return [];
  const code = count < size ? 'warning.shortBasket' : 'warning.longBasket';
  return [warning(note(code, { index, count, size }), { index })];
}

function windowWarnings({ inputs, selection }: SettledReview): Warning[] {
  const { first } = inputs.context.market.calendar;
  const { from, to } = selection.window;
  const startsLate = first && first <= to && monthOf(first) > monthOf(from);
  return startsLate ? [warning(note('warning.shortWindow', { first, from }))] : [];
}

/** Weighs the baskets of a settled review, or only those that are `wanted`, on the counts that they will have. */
export function weighReview(settled: SettledReview, wanted = (_index: string): boolean => true): WeighedReview {
  const { sizes } = settled.inputs.runContext.rules;
  const indices = new Map<string, NewBasket>();
  for (const [index, selected] of settled.indices) {
    if (wanted(index)) indices.set(index, newBasket(index, selected, settled));
  }
  return {
    indices,
    gaps: dataWarnings(indices),
    warnings: [
      ...windowWarnings(settled),
      ...(settled.warnings ?? []),
      ...[...indices].flatMap(([index, { holdings }]) => sizeWarnings(index, holdings.size, sizes?.[index])),
    ],
  };
}
