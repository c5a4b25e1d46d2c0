import { tickersOn } from '../../engine/basket';
import { otherOf } from '../../engine/levels/corporate-actions';
import { classIsFull } from '../../engine/selection/quota';
import { outsideUniverse } from '../../engine/selection/universe';
import {
  onSuspensions,
  newListings,
  oncePriced,
  onEndings,
  spinOffsIn,
  type Merger,
} from '../../engine/timeline/corporate-events';
import type { BasketEditor, Cause, Reaction, Upkeep } from '../../engine/upkeep-rules';
import { freeFloatOf } from '../../engine/weighting/free-float';
import { warning } from '../../engine/warning';
import { nameKey } from '../../market/basics/collections';
import { addDays, later, type Day } from '../../market/calendar/day';
import { quotient } from '../../market/basics/exact';
import type { Market } from '../../market/market';
import { priceMove } from '../../market/statistics/price-moves';
import { eveOf, type Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { BARRING, eligibleStocks } from './eligibility';
import { floatChanges } from './float-changes';
import { contextOf } from './measures';
import { EXCHANGES, INDEX, type Values } from './parameters';
import { industryLimit, isTooThin } from './selection';
import { floatDefinition } from './weighting';

const industryIsFull = (security: Security, edit: BasketEditor, p: Values): boolean =>
  !!classIsFull(
    security.tickerOn(edit.day),
    tickersOn(edit.members(INDEX).keys(), edit.day),
    industryLimit(edit.market, edit.day, p),
  );

/** V.2.b.xi: a stock that is called must pass IV at the last close, be trading today, and have room in its industry. */
function mayEnter(security: Security, edit: BasketEditor, p: Values): boolean {
  const { day } = edit;
  const context = contextOf(edit.trial(), p);
  return (
    !industryIsFull(security, edit, p) &&
    security.spellsIn({ from: day, to: day }, p.screens.status ? BARRING : []).length === 0 &&
    eligibleStocks(context).tickers.includes(security.tickerOn(day))
  );
}

/** V.2.b.iv: an acquirer from outside takes the place if it is eligible. */
function onMerger(edit: BasketEditor, { acquirer, homes, cause }: Merger, p: Values): void {
  if (
    homes.length > 0 &&
    mayEnter(acquirer, edit, p) &&
    !isTooThin(acquirer.tickerOn(edit.day), contextOf(edit.trial(), p))
  )
    edit.enter(INDEX, acquirer, cause);
}

/** The member that must make way for an entrant: the smallest, or the smallest of its industry if that is full. */
function displacedBy(entrant: Security, edit: BasketEditor, p: Values): Security | undefined {
  const crowded = industryIsFull(entrant, edit, p);
  const industryOf = (security: Security): string | undefined => nameKey(security.fact('industry', edit.day));
  const members = [...edit.members(INDEX).keys()];
  if (!crowded && members.length < p.hnx30.size) return undefined;
  return members
    .filter((member) => !crowded || industryOf(member) === industryOf(entrant))
    .sort((a, b) => edit.sizeOf(INDEX, a) - edit.sizeOf(INDEX, b))[0];
}

function makeRoom(edit: BasketEditor, entrant: Security, clause: string, p: Values): void {
  const smallest = displacedBy(entrant, edit, p);
  const what = note('reason.makesWay', { ticker: entrant.tickerOn(edit.day) });
  if (smallest) edit.leave(smallest, { clause, what }, { waits: !!edit.coming });
}

/** A new company is too young for the other screens. */
function isNewcomer(security: Security, edit: BasketEditor, p: Values): boolean {
  const isCandidate =
    !edit.holds(INDEX, security) && edit.sizeOf(INDEX, security) > 0 && !outsideUniverse(security, edit.day, EXCHANGES);
  if (!isCandidate) return false;
  const freeFloat = freeFloatOf(security, edit.day, floatDefinition(p));
  return freeFloat !== undefined && freeFloat > p.eligibility.minFreeFloat;
}

/** V.2.b.v, vi: a new company enters if it is larger than the member that makes way. */
function enterIfLarger(edit: BasketEditor, security: Security, cause: Cause, p: Values): void {
  const smallest = displacedBy(security, edit, p);
  if (!isNewcomer(security, edit, p) || (smallest && edit.sizeOf(INDEX, smallest) >= edit.sizeOf(INDEX, security)))
    return;
  makeRoom(edit, security, cause.clause, p);
  edit.enter(INDEX, security, cause);
}

/** V.2.b.vi. A company born of another is no new issue (viii). */
function fastEntries(market: Market, p: Values): Reaction[] {
  const clause = 'V.2.b.vi';
  const born = new Set(spinOffsIn(market).map(({ child }) => child));
  const mergers = market.tables.events.filter(({ type }) => type === 'merger');
  const isBornOfMerger = (security: Security, listed: Day): boolean =>
    mergers.some(
      (merger) =>
        otherOf(market, merger) === security &&
        merger.date <= listed &&
        security.closeOn(eveOf(merger.date)) === undefined,
    );
  return newListings(market, EXCHANGES)
    .filter(({ security, listed }) => !born.has(security) && !isBornOfMerger(security, listed))
    .map(({ security, listed, priced }) => ({
      day: later(priced, addDays(listed, p.upkeep.fastEntryDays)),
      act: (edit) => {
        const rank =
          edit.members(INDEX).size > 0 && isNewcomer(security, edit, p) ? edit.rankOf(INDEX, security) : Infinity;
        if (rank > p.upkeep.fastEntryRank) return;
        const ticker = security.tickerOn(edit.day);
        if (p.upkeep.fastEntry)
          enterIfLarger(edit, security, { clause, what: note('cause.fastEntry', { listed, rank }) }, p);
        else
          edit.warn(
            warning(note('warning.fastEntry', { ticker, listed, rank, index: INDEX, clause }), {
              tickers: [ticker],
              days: [edit.day],
              clause,
            }),
          );
      },
    }));
}

function recapCause(security: Security, { market, eve }: BasketEditor, { upkeep }: Values): Note | undefined {
  if (!upkeep.recapNeedsCause) return note('hnx.anyCause');
  const at = market.calendar.positionUpTo(eve);
  const rising = Array.from({ length: upkeep.recapRises }).every(
    (_, back) => (priceMove(security, at - back)?.change ?? 0) > 0,
  );
  if (rising) return note('hnx.rises', { days: upkeep.recapRises });
  const before = security.sharesOn(market.calendar.shift(eve, -1)) ?? 0;
  const after = security.sharesOn(eve) ?? 0;
  const change = quotient(Math.round(after - before), Math.round(before));
  return change && Math.abs(change) >= upkeep.recapShareChange ? note('hnx.shareChange', { change }) : undefined;
}

/** V.2.c: a weight above 20% is capped again the day after a run of rises or a large change in shares. */
function recapIfHeavy(edit: BasketEditor, p: Values): void {
  for (const [security, weight] of edit.weights(INDEX, 'before')) {
    const why = weight > p.upkeep.recapAbove && recapCause(security, edit, p);
    if (why)
      edit.recap(INDEX, {
        clause: 'V.2.c',
        what: note('hnx.recapped', { ticker: security.tickerOn(edit.day), weight, why }),
      });
  }
}

/** V.2 */
export function upkeepOf(market: Market, p: Values): Upkeep {
  const { suspensionDays, suspendedAtZero } = p.upkeep;
  const splits = spinOffsIn(market).flatMap((spinOff) =>
    oncePriced(spinOff, [INDEX], (edit) =>
      enterIfLarger(edit, spinOff.child, { clause: 'V.2.b.v', what: spinOff.why }, p),
    ),
  );
  const endings = onEndings(market, EXCHANGES, {
    indices: [INDEX],
    clauses: { delisting: 'V.2.b.i', merger: 'V.2.b.iii', takeover: 'V.2.b.iv', split_up: 'V.2.b.v' },
    onMerger: (edit, merger) => onMerger(edit, merger, p),
  });
  const priceOf = (): number | undefined => (suspendedAtZero ? 0 : undefined);
  const suspensions = onSuspensions(market, {
    clause: 'V.2.b.x',
    lasts: suspensionDays + 1,
    leavesAfter: suspensionDays,
    priceOf,
  });
  const floats = market.securities.flatMap((security) => floatChanges(security, p));
  return {
    reactions: [...splits, ...endings, ...suspensions, ...floats, ...fastEntries(market, p)],
    reserves: { indices: [INDEX], clause: 'V.2.b.xi', passedOver: (security, edit) => !mayEnter(security, edit, p) },
    makeRoom: (edit, _index, entrant, clause) => makeRoom(edit, entrant, clause, p),
    watch: (edit) => recapIfHeavy(edit, p),
  };
}
