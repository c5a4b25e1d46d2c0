import { required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { carried, tickersOn, type Basket, type Baskets } from '../basket';
import type { Finished, Selection, Settled } from '../review-rules';
import { gate, joinedBy } from '../selection/gate';
import { fails, passes, type Pool, type StepHeading } from '../trace';
import type { Reaction } from '../upkeep-rules';
import { warning, type Warning } from '../warning';
import { Editor } from './basket-editor';
import { notListed, reactionTo } from './carry-out';
import { choose, ruled } from './choose';
import { forComingBaskets, type ComingInputs } from './coming-inputs';
import { committeeStep, rulingsOn, type Ruling } from './committee';
import type { TimelineContext } from './context';
import { knownByAnnouncement, lateChanges } from './late-changes';
import { clash, type PlaceDecision } from './place-decisions';
import { reserveOn } from './reserves';
import { reviewInputs, type FirstConstruction, type ReviewInputs } from './review-inputs';
import type { ScheduledReview } from './schedule';
import type { FamilyState, Move } from './state';

/** A review's members as they will come into force, before they are weighed. */
export interface SettledReview extends Finished {
  inputs: ComingInputs;
  selection: Selection;
  baskets: Baskets;
  /** What the coming baskets met after the data date. */
  lateWarnings: Warning[];
}

/** The only place where members are chosen. The state is that of the effective date, after the morning's maintenance. */
export function settleReview(
  state: FamilyState,
  review: ScheduledReview | FirstConstruction,
  timeline: TimelineContext,
): SettledReview {
  const inputs = forComingBaskets(reviewInputs(state, review, timeline));
  const { runContext, context, upkeep, places, beforeRanking, stated } = inputs;
  const { effective } = review.dates;

  // 1. The rulebook's screens and rankings, on the figures of the data date, with the committee's rulings between them.
  const selection = runContext.rules.select(context);
  const lateStep = { id: 'replacement', ...selection.headings.lateChanges } as const;
  const kept = keptBaskets(inputs);
  const given = new Map([...kept, ...stated]);
  const ranked = choose(selection, context, given, (index, candidates) =>
    withVacancies(index, withRulings(index, candidates, inputs), inputs, lateStep.clause),
  );
  const pools = mapPools(ranked, (pool, index) =>
    given.has(index) ? pool : withUnmetRulings(index, pool, inputs, beforeRanking),
  );

  // 2. What has happened to the stocks since the data date.
  const { coming, removals } = comingBaskets(pools, given, inputs);
  const late = lateChanges(coming, kept, inputs, removals);

  // 3. An update has no ranking for the committee's rulings to act on, so they are edits of the baskets.
  const committee = new Editor(late.family, context.market.calendar.shift(effective, -1), effective, inputs);
  if (review.kind === 'update') decideAtUpdate(committee, inputs);
  const { baskets } = committee;

  // 4. Both become steps of the trace, and the rulebook adds the indices that follow from the others.
  const settled = mapPools(pools, (chosen, index): Settled => {
    const isOfIndex = (move: Move): boolean => move.index === index;
    const decided = committee.moves.filter(isOfIndex);
    let pool = withMoves(chosen, late.moves.filter(isOfIndex), effective, lateStep);
    if (decided.length > 0) pool = withMoves(pool, decided, effective, committeeStep(runContext, pool));
    return { ...pool, reserve: tickersOn(reserveOn(runContext, upkeep, baskets, index, effective), effective) };
  });
  const finished: Finished = selection.finish?.(settled) ?? { indices: settled };
  const indices: Finished['indices'] = new Map();
  for (const { code } of runContext.rulebook.indices) {
    const pool = required(finished.indices.get(code), `the selection of ${code}`);
    indices.set(code, pools.has(code) ? pool : { ...pool, ...withUnmetRulings(code, pool, inputs, places.all) });
  }
  const lateWarnings = [...late.warnings, ...committee.warnings, ...unlistedEntrants(inputs)];
  return { inputs, selection, baskets, indices, warnings: finished.warnings, lateWarnings };
}

function mapPools<Mapped>(
  pools: ReadonlyMap<string, Pool>,
  map: (pool: Pool, index: string) => Mapped,
): Map<string, Mapped> {
  return new Map([...pools].map(([index, pool]) => [index, map(pool, index)]));
}

/** The decisions of an update itself, less those that a dated one has since reversed. */
function decideAtUpdate(edit: Editor, { runContext: { rulebook }, places }: ComingInputs): void {
  const { baskets, day } = edit;
  for (const decision of places.fresh.filter(({ date }) => !date)) {
    const isReversed = places.fresh.some((other) => other.date && clash(rulebook, decision, other));
    const hasGone = decision.admits && !decision.security.isListed(day, rulebook.exchanges);
    if (!isReversed && !hasGone) reactionTo(rulebook, baskets, decision, day).act(edit);
  }
  edit.fillVacancies();
}

/** No decision keeps a stock in that is not listed when the baskets come into force. */
function unlistedEntrants({ runContext: { rulebook }, context: { dates }, places }: ComingInputs): Warning[] {
  const { effective } = dates;
  return places.fresh
    .filter(({ admits, date, security }) => admits && !date && !security.isListed(effective, rulebook.exchanges))
    .map((decision) => {
      const tickers = [decision.security.tickerOn(effective)];
      return warning(notListed(decision, effective), { index: decision.index, tickers, days: [effective] });
    });
}

/** Outside the reviews that choose members, an index keeps those of the data date. With none, it is built as at a review. */
function keptBaskets({ context: { market, kind, dates, previous, current }, stated }: ReviewInputs): Baskets {
  const kept = new Map<string, Basket>();
  if (kind === 'review') return kept;
  const eve = market.calendar.shift(market.calendar.onOrAfter(dates.effective), -1);
  for (const [index, basket] of current) {
    if (basket.members.size === 0 || stated.has(index)) continue;
    const onDataDate = previous.get(index);
    const members = onDataDate && !onDataDate.partial ? onDataDate.members : carried(basket.members, eve, dates.data);
    kept.set(index, { ...basket, members });
  }
  return kept;
}

/** The committee's rulings as a step. */
function withRulings(index: string, pool: Pool, { runContext, context, beforeRanking }: ComingInputs): Pool {
  return ruled(pool, rulingsOn(runContext.rulebook, index, beforeRanking), context, committeeStep(runContext, pool));
}

/** After the ranking, only the rulings that it has not met are left to apply. */
function withUnmetRulings(
  index: string,
  pool: Pool,
  { runContext, context }: ComingInputs,
  decisions: readonly PlaceDecision[],
): Pool {
  const unmet = new Map<Security, Ruling>();
  for (const [security, { admits, reason, only }] of rulingsOn(runContext.rulebook, index, decisions)) {
    if (!only) unmet.set(security, { admits, reason, only: admits ? 'outside' : 'inside' });
  }
  return ruled(pool, unmet, context, committeeStep(runContext, pool));
}

/** An index of fixed size that has no reserve list fills its places by the ranking, while there is time. */
function withVacancies(index: string, pool: Pool, inputs: ComingInputs, clause: string): Pool {
  const { runContext, upkeep, context } = inputs;
  if (!runContext.rules.sizes?.[index] || upkeep.reserves?.indices.includes(index)) return pool;
  const rule = note('review.vacancies', { announcement: context.dates.announcement });
  return ruled(pool, knownByAnnouncement(index, inputs), context, { id: 'vacancies', clause, rule });
}

/** The baskets as they stood on the data date, and the removals that an update makes from those that it keeps. */
function comingBaskets(
  pools: ReadonlyMap<string, Pool>,
  given: Baskets,
  { context: { market, dates } }: ReviewInputs,
): { coming: Baskets; removals: Reaction[] } {
  const coming = new Map([...given].filter(([index]) => pools.has(index)));
  const removals: Reaction[] = [];
  for (const [index, pool] of pools) {
    const basket = given.get(index);
    if (basket) {
      removals.push(...notRetained(basket, pool, dates.effective));
      continue;
    }
    coming.set(index, {
      date: dates.effective,
      members: new Map(pool.tickers.map((ticker) => [market.security(ticker), {}])),
      reserve: (pool.reserve ?? []).map((ticker) => market.security(ticker)),
      reserveSince: dates.data,
    });
  }
  return { coming, removals };
}

/** The members that a pool's last step has put out at an update leave on the effective date. */
function notRetained({ members }: Basket, { steps, tickers }: Pool, day: Day): Reaction[] {
  const { id, clause } = required(steps.at(-1), 'the last step of a kept basket');
  const staying = new Set(tickers);
  const cause = { clause, what: note('reason.failsAtUpdate', { step: note(`step.${id}`) }) };
  return [...members.keys()]
    .filter((member) => !staying.has(member.tickerOn(day)))
    .map((member) => ({ day, act: (edit) => edit.leave(member, cause) }));
}

/** Records an index's moves as a step. A stock's last move stands. */
function withMoves(pool: Pool & Partial<Settled>, moves: readonly Move[], day: Day, heading: StepHeading): Settled {
  const lastMoves = new Map(moves.map((move) => [move.security.tickerOn(day), move]));
  const entered: string[] = [];
  const left = new Map<string, Note>(pool.left);
  for (const [ticker, { holding, cause }] of lastMoves) {
    if (!holding) left.set(ticker, cause.what);
    else if (!pool.tickers.includes(ticker)) entered.push(ticker);
  }
  const changed = gate(joinedBy(pool, entered), {
    ...heading,
    judge: (ticker) => {
      const move = lastMoves.get(ticker);
      return move && (move.holding ? passes(move.cause.what) : fails(move.cause.what));
    },
  });
  return { ...changed, entered: [...(pool.entered ?? []), ...entered], left };
}
