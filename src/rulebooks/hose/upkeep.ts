import { describeSpell } from '../../engine/selection/universe';
import { departure, onEndings } from '../../engine/timeline/corporate-events';
import type { BasketEditor, Reaction, Upkeep } from '../../engine/upkeep-rules';
import { adjust, PLAIN_TREATMENT } from '../../market/securities/adjustment';
import { groupBy } from '../../market/basics/collections';
import { FAR_AHEAD } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/securities/security';
import { STATUSES, type EventRow, type StatusRow } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import { required } from '../../text/required';
import { barringStatuses } from './eligibility';
import { measuresOn } from './measures';
import { EXCHANGES, SECTOR_INDICES, TIERS, type Values } from './parameters';

const SERIES = [...TIERS, 'VN100', 'VNALLSHARE', ...SECTOR_INDICES.keys()];
/** 4.3.1.g, 4.3.2.b */
const STRIKING = STATUSES.filter((status) => status !== 'disclosure_violation');

/** A status takes a chosen stock out at once (4.4), and a member after the days of notice (8.1, 11). */
function onStatuses(security: Security, p: Values): Reaction[] {
  const { calendar } = security;
  return barringStatuses(security, p).flatMap(({ spell, since }) => {
    const what = describeSpell(spell);
    const chosen = departure(security, { clause: '4.4', what }, { day: since, chosenOnly: true });
    if (spell.status === 'disclosure_violation') return [chosen];
    const day = calendar.shift(calendar.onOrAfter(since), p.upkeep.noticeDays);
    return [chosen, departure(security, { clause: '8.1', what }, { day, until: spell.to ?? FAR_AHEAD })];
  });
}

/** 4.4: a stock chosen for VN30 that is warned after the announcement changes places with the first reserve. */
function onWarning(security: Security, spell: StatusRow): Reaction {
  const act = (edit: BasketEditor): void => {
    if (!edit.holds('VN30', security)) return;
    const { announcement } = required(edit.coming, 'the coming review').dates;
    if (spell.from <= announcement) return;
    const next = edit.firstReserve('VN30');
    const home = TIERS.find((tier) => next && edit.holds(tier, next)) ?? 'VNMIDCAP';
    const cause = { clause: '4.4', what: describeSpell(spell) };
    if (!edit.admit(home, security, cause) && !edit.admit('VNSMALLCAP', security, cause)) edit.leave(security, cause);
  };
  return { day: spell.from, chosenOnly: true, act };
}

/** 8.3: a parent leaves if what the day's spin-offs leave of it is smaller than the smallest other member of its tier. */
function afterSpinOffs(edit: BasketEditor, spinOffs: readonly EventRow[], p: Values): void {
  const { market, day, eve } = edit;
  const { averageMarketCap } = measuresOn(market, eve, p);
  const sizeOf = (security: Security): number => averageMarketCap.of(security.tickerOn(day)) ?? NaN;
  const tooSmall = new Map<Security, Note>();
  for (const [parent, events] of groupBy(spinOffs, ({ ticker }) => market.security(ticker))) {
    const home = TIERS.find((tier) => edit.holds(tier, parent));
    if (!home) continue;
    const close = parent.closeOn(eve) ?? NaN;
    const left = (sizeOf(parent) * adjust(close, events, PLAIN_TREATMENT).price) / close;
    const [smallest = 0] = [...edit.members(home).keys()]
      .flatMap((member) => (member !== parent && sizeOf(member)) || [])
      .sort((a, b) => a - b);
    if (left > 0 && left < smallest) tooSmall.set(parent, note('hose.spunOff', { left, smallest }));
  }
  // All are judged before any leaves, so that the order of the rows has no say.
  for (const [parent, what] of tooSmall) edit.leave(parent, { clause: '8.3', what });
}

function onSpinOffs(market: Market, p: Values): Reaction[] {
  const spinOffs = market.securities.flatMap(({ events }) => events.filter(({ type }) => type === 'spin_off'));
  const byExDate = groupBy(spinOffs, ({ date }) => market.calendar.onOrAfter(date));
  return Array.from(byExDate, ([day, events]) => ({ day, act: (edit) => afterSpinOffs(edit, events, p) }));
}

/** Sections 7.7 and 8. */
export function upkeepOf(market: Market, p: Values): Upkeep {
  const warnings = (security: Security): StatusRow[] =>
    security.statuses.filter(({ status }) => p.screens.warning && status === 'warning');
  return {
    reactions: [
      ...onEndings(market, EXCHANGES, {
        indices: SERIES,
        clauses: { delisting: '8.1', merger: '8.2', split_up: '8.3' },
      }),
      ...market.securities.flatMap((security) => onStatuses(security, p)),
      ...onSpinOffs(market, p),
      ...market.securities.flatMap((security) => warnings(security).map((spell) => onWarning(security, spell))),
    ],
    reserves: {
      indices: ['VN30', 'VNMIDCAP'],
      clause: '8.1',
      struckOff: (security, from, to) => security.spellsIn({ from, to }, STRIKING).length > 0,
    },
    // 7.7, 7.10: a changed basket is capped at the closes of the day that the change is made known.
    watch: (edit) => {
      for (const index of edit.edited())
        edit.recap(
          index,
          { clause: '7.7', what: note('cause.recapped') },
          market.calendar.shift(edit.day, -Math.max(1, p.upkeep.noticeDays)),
        );
    },
  };
}
