import type { Day } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { tickersOn, type Basket, type Baskets } from '../basket';
import type { Finished, Selection, Settled } from '../review-rules';
import { gate, joinedBy } from '../selection/gate';
import { fails, passes, type Pool, type StepHeading } from '../trace';
import type { Reaction } from '../upkeep-rules';
import { Editor, type Move } from './basket-editor';
import { choose, ruled } from './choose';
import { changeMembers, committeeStep, rulingsOn } from './committee';
import { knownByAnnouncement, lateChanges, type Settling } from './late-changes';
import { reserveOn } from './reserves';

/** A review's baskets as they will come into force, before they are weighed. */
export interface Coming extends Finished {
  selection: Selection;
  baskets: Baskets;
}

/** Outside the reviews that choose members, an index keeps those of the data date. With none, it is built as at a review. */
function keptBaskets({ context: { kind, previous, current }, stated }: Settling): Baskets {
  const kept = [...current].filter(
    ([index, { members }]) => kind !== 'review' && members.size > 0 && !stated.has(index),
  );
  const then = (index: string): Basket | undefined => (previous.get(index)?.partial ? undefined : previous.get(index));
  return new Map(kept.map(([index, basket]) => [index, { ...basket, members: (then(index) ?? basket).members }]));
}

/** The committee's rulings as a step. After the ranking, only those that it has not met are left to apply. */
function decided(index: string, pool: Pool, { runContext, context, decisions }: Settling, when?: 'afterwards'): Pool {
  const rulings = rulingsOn(runContext, index, decisions);
  for (const [security, { admits, reason, only }] of when ? rulings : [])
    if (only) rulings.delete(security);
    else rulings.set(security, { admits, reason, only: admits ? 'outside' : 'inside' });
  return ruled(pool, rulings, context, committeeStep(runContext, pool));
}

/** An index of fixed size that has no reserve list fills its places by the ranking, while there is time. */
function withVacancies(index: string, pool: Pool, settling: Settling, clause: string): Pool {
  const { runContext, upkeep, context } = settling;
  if (!runContext.rules.sizes?.[index] || upkeep.reserves?.indices.includes(index)) return pool;
  const rule = note('review.vacancies', { announcement: context.dates.announcement });
  return ruled(pool, knownByAnnouncement(index, settling), context, { id: 'vacancies', clause, rule });
}

/** The members that a pool's last step has put out at an update leave on the effective date. */
function notRetained({ members }: Basket, { steps, tickers }: Pool, day: Day): Reaction[] {
  const [{ id, clause }, staying] = [steps.at(-1)!, new Set(tickers)];
  const cause = { clause, what: note('reason.failsAtUpdate', { step: note(`step.${id}`) }) };
  return [...members.keys()]
    .filter((own) => !staying.has(own.tickerOn(day)))
    .map((own) => ({ day, act: (edit) => edit.leave(own, cause) }));
}

/** Records an index's moves as a step. */
function withMoves(pool: Pool & Partial<Settled>, moves: readonly Move[], day: Day, heading: StepHeading): Settled {
  const last = new Map(moves.map((move) => [move.security.tickerOn(day), move]));
  const entered = [...last].flatMap(([ticker, { holding }]) =>
    holding && !pool.tickers.includes(ticker) ? ticker : [],
  );
  const left = [...last].flatMap(([ticker, { holding, cause }]): [string, Note][] =>
    holding ? [] : [[ticker, cause.what]],
  );
  const changed = gate(joinedBy(pool, entered), {
    ...heading,
    judge: (ticker) => {
      const move = last.get(ticker);
      return move && (move.holding ? passes(move.cause.what) : fails(move.cause.what));
    },
  });
  return { ...changed, entered: [...(pool.entered ?? []), ...entered], left: new Map([...(pool.left ?? []), ...left]) };
}

/** Chooses a review's members, and applies what the committee has decided and what has happened since the data date. */
export function comingBaskets(given: Settling): Coming {
  const { runContext, context, upkeep, decisions, stated } = given;
  const { market, kind, dates } = context;
  const { effective } = dates;
  const exclusions = decisions.filter(({ action }) => action === 'exclude' || action === 'replace');
  const excludes = (index: string, security: Security): boolean =>
    rulingsOn(runContext, index, decisions).get(security)?.admits === false &&
    exclusions.some(({ ticker }) => market.security(ticker) === security);
  const settling = { ...given, coming: { kind, dates }, excludes };
  const [selection, kept] = [runContext.rules.select(context), keptBaskets(given)];
  const heading = { id: 'replacement', ...selection.headings.lateChanges } as const;
  const coming = new Map([...kept, ...stated]);
  const pools = choose(selection, context, coming, (index, pool) =>
    withVacancies(index, decided(index, pool, given), settling, heading.clause),
  );

  const leaving: Reaction[] = [];
  for (const index of coming.keys()) if (!pools.has(index)) coming.delete(index);
  for (const [index, pool] of pools) {
    if (coming.has(index)) {
      leaving.push(...notRetained(coming.get(index)!, pool, effective));
      continue;
    }
    const { tickers, reserve = [] } = pools.set(index, decided(index, pool, given, 'afterwards')).get(index)!;
    const members = new Map(tickers.map((ticker) => [market.security(ticker), {}]));
    coming.set(index, {
      date: effective,
      members,
      reserve: reserve.map((own) => market.security(own)),
      reserveSince: dates.data,
    });
  }
  const late = lateChanges(coming, kept, settling, leaving);
  const committee = new Editor(coming, market.calendar.shift(effective, -1), effective, settling);
  if (kind === 'update') changeMembers(runContext, committee, decisions);

  const settled = new Map<string, Settled>();
  for (const [index, chosen] of pools) {
    const [moves = [], decidedMoves = []] = [late, committee.moves].map((all) =>
      all.filter((move) => move.index === index),
    );
    let pool = withMoves(chosen, moves, effective, heading);
    if (decidedMoves.length > 0) pool = withMoves(pool, decidedMoves, effective, committeeStep(runContext, pool));
    settled.set(index, {
      ...pool,
      reserve: tickersOn(reserveOn(runContext, upkeep, coming, index, effective), effective),
    });
  }
  const { indices, warnings } = selection.finish?.(settled) ?? { indices: settled };
  const finished = runContext.rulebook.indices.map(({ code }) => {
    const pool = indices.get(code)!;
    return [code, pools.has(code) ? pool : { ...pool, ...decided(code, pool, given, 'afterwards') }] as const;
  });
  return { selection, baskets: coming, indices: new Map(finished), warnings };
}
