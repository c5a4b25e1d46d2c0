import { describeSpell, outsideUniverse } from '../../engine/selection/universe';
import {
  departure,
  joinsParent,
  newListings,
  onEndings,
  spinOffsIn,
  type Merger,
} from '../../engine/timeline/corporate-events';
import type { BasketEditor, Cause, Reaction, Upkeep } from '../../engine/upkeep-rules';
import { poolOf } from '../../engine/trace';
import { warning } from '../../engine/warning';
import { sumOf } from '../../market/basics/collections';
import { addDays, FAR_AHEAD, later } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/securities/security';
import { note, type Note } from '../../text/note';
import { itemAt, required } from '../../text/required';
import { ledByWomen, liquid, tradable } from './eligibility';
import { floatChanges } from './float-changes';
import { contextOf } from './measures';
import { BENCHMARK, EXCHANGES, TOP_10, TOP_INDICES, type Values } from './parameters';

/** 6.4 */
const FAST_ENTRY_DAYS = 14;

const belongs = (security: Security, { day }: BasketEditor): boolean =>
  security.fact('woman_ceo', day) === 'yes' && !outsideUniverse(security, day, EXCHANGES);

/** Whether a stock would pass the screens of a review at the last close. */
function qualifies(security: Security, edit: BasketEditor, p: Values): boolean {
  const context = contextOf(edit.trial(), p);
  return (
    belongs(security, edit) && tradable(ledByWomen(context), context).tickers.includes(security.tickerOn(edit.day))
  );
}

/** The Top indices draw on the benchmark, so a stock that the committee has taken out of it enters neither. */
const isInBenchmark = (security: Security, edit: BasketEditor): boolean =>
  edit.members(BENCHMARK).size === 0 || edit.holds(BENCHMARK, security);

/** Whether a stock fails a screen at the last close. A lack of data is no failure. */
function failsScreens(security: Security, edit: BasketEditor, p: Values): boolean {
  const pool = poolOf([security.tickerOn(edit.day)]);
  return liquid(pool, contextOf(edit.trial(), p)).tickers.length === 0;
}

function joinBenchmark(edit: BasketEditor, security: Security, cause: Cause): void {
  if (belongs(security, edit)) edit.enter(BENCHMARK, security, cause);
}

function recapTrigger(edit: BasketEditor, index: string, { upkeep }: Values): Note | undefined {
  const before = edit.weights(index, 'before');
  const now = edit.edited().includes(index) ? edit.weights(index) : before;
  const turnover = sumOf([...before], ([security, weight]) => Math.max(0, weight - (now.get(security) ?? 0)));
  if (turnover > upkeep.recapTurnover) return note('vnx.turnedOver', { turnover });
  for (const [security, weight] of before) {
    const member = required(edit.members(index, 'before').get(security), `a weighed member of ${index}`);
    const was = member.cappedWeight ?? weight;
    if (Math.abs(weight - was) > upkeep.recapDrift)
      return note('vnx.drifted', { ticker: security.tickerOn(edit.day), was, weight });
  }
  // One that was stated, or has just entered, drifts from where it is now.
  for (const [security, cappedWeight] of now) {
    const member = required(edit.members(index).get(security), `a weighed member of ${index}`);
    if (member.cappedWeight === undefined) edit.restate(index, security, { cappedWeight });
  }
  return undefined;
}

/** 4.4: caps again when a weight has moved 2 points since the last capping, or a change turns over 10% of the index. */
function recapOnTriggers(edit: BasketEditor, p: Values): void {
  for (const index of p.upkeep.recapOnTriggers ? TOP_INDICES : []) {
    const why = recapTrigger(edit, index, p);
    if (why) edit.recap(index, { clause: '4.4', what: note('vnx.recapped', { why }) });
  }
}

/** 6.2: a suspended member stays unless the committee takes it out. */
function suspensions(security: Security): Reaction[] {
  return security.suspensions.map((spell) => ({
    day: spell.from,
    until: spell.to ?? FAR_AHEAD,
    act: (edit) => {
      if (TOP_INDICES.some((index) => edit.holds(index, security)))
        edit.warn(
          warning(note('vnx.suspendedStays', { ticker: spell.ticker, spell: describeSpell(spell) }), {
            tickers: [spell.ticker],
            days: [spell.from],
            clause: '6.2',
          }),
        );
    },
  }));
}

/** 6.3: a member that survives a merger must pass the screens. A leaver is only replaced by the company that absorbs it. */
function onMerger(edit: BasketEditor, { acquirer, homes, cause }: Merger, p: Values): void {
  if (TOP_INDICES.some((index) => edit.holds(index, acquirer)) && failsScreens(acquirer, edit, p)) {
    edit.leave(acquirer, { clause: '6.3', what: note('vnx.survivorFails') }, { indices: TOP_INDICES });
    return;
  }
  const open = homes.filter((index) => index !== BENCHMARK);
  if (open.length > 0 && isInBenchmark(acquirer, edit) && qualifies(acquirer, edit, p))
    for (const index of open) edit.enter(index, acquirer, cause);
}

/** 6.4: a new listing joins the benchmark after its first day. The other two are the committee's to open. */
function listings(market: Market, p: Values): Reaction[] {
  const clause = '6.4';
  return newListings(market, EXCHANGES).flatMap(({ security, listed, priced }): Reaction[] => {
    const fastEntry = (edit: BasketEditor): void => {
      if (!belongs(security, edit) || !isInBenchmark(security, edit)) return;
      const ticker = security.tickerOn(edit.day);
      for (const index of TOP_INDICES.filter((code) => edit.members(code).size > 0 && !edit.holds(code, security))) {
        const rank = edit.sizeOf(index, security) > 0 ? edit.rankOf(index, security) : Infinity;
        if (rank > p.upkeep.fastEntryRank) continue;
        if (p.upkeep.fastEntry)
          edit.enter(index, security, { clause, what: note('cause.fastEntry', { listed, rank }) });
        else
          edit.warn(
            warning(note('warning.fastEntry', { ticker, listed, rank, index, clause }), {
              index,
              tickers: [ticker],
              days: [edit.day],
              clause,
            }),
          );
      }
    };
    return [
      {
        day: priced,
        act: (edit) => joinBenchmark(edit, security, { clause, what: note('vnx.newListing', { listed }) }),
      },
      { day: later(priced, addDays(listed, FAST_ENTRY_DAYS)), act: fastEntry },
    ];
  });
}

/** 6.5 and 6.6: a new company joins for one day's trading, and stays only if it qualifies. */
function splits(market: Market, p: Values): Reaction[] {
  return spinOffsIn(market).flatMap((spinOff) => {
    const { child, event, priced } = spinOff;
    const clause = event.type === 'spin_off' ? '6.5' : '6.6';
    const act = (edit: BasketEditor): void => {
      if (!qualifies(child, edit, p))
        edit.leave(child, { clause, what: note('vnx.afterOneDay') }, { indices: TOP_INDICES });
    };
    return [...joinsParent(spinOff, TOP_INDICES, clause), ...(priced ? [{ day: priced, act }] : [])];
  });
}

/** A change of CEO counts from its date, as a change of sector would (6.7). */
function ceoChanges(security: Security): Reaction[] {
  const ledByWoman = (day: string): boolean => security.fact('woman_ceo', day) === 'yes';
  const days = security.changesOf('woman_ceo').filter((day) => ledByWoman(day) !== ledByWoman(eveOf(day)));
  return days.map((day, at) => {
    if (ledByWoman(day))
      return {
        day,
        act: (edit) => joinBenchmark(edit, security, { clause: '6.7', what: note('vnx.newCeo', { day }) }),
      };
    const nextChange = days[at + 1];
    const until = nextChange ? eveOf(nextChange) : FAR_AHEAD;
    return departure(security, { clause: '6.7', what: note('vnx.ceoLeft', { day }) }, { day, until });
  });
}

/** 4.3, 4.4 and section 6. */
export function upkeepOf(market: Market, p: Values): Upkeep {
  const endings = onEndings(market, EXCHANGES, {
    indices: [BENCHMARK, ...TOP_INDICES],
    clauses: { delisting: '6.1', merger: '6.3' },
    onMerger: (edit, merger) => onMerger(edit, merger, p),
  });
  const ofStocks = market.securities.flatMap((security) => [...suspensions(security), ...ceoChanges(security)]);
  return {
    reactions: [...splits(market, p), ...endings, ...ofStocks, ...floatChanges(market, p), ...listings(market, p)],
    // 6.3: an acquirer is a replacement. If the review had dropped the company that it absorbs, the lowest rank makes way.
    makeRoom: (edit, index, entrant, clause) => {
      const members = [...edit.members(index).keys()];
      const what = note('reason.makesWay', { ticker: entrant.tickerOn(edit.day) });
      if (clause === '6.3' && members.length >= (index === TOP_10 ? p.top.narrowSize : p.top.wideSize))
        edit.leave(itemAt(members, members.length - 1), { clause, what }, { indices: [index] });
    },
    watch: (edit) => recapOnTriggers(edit, p),
  };
}
