import Decimal from 'decimal.js';
import type { BasketEditor } from '../../engine/timeline/basket-editor';
import { freeFloatOf } from '../../engine/weighting/free-float';
import {
  onEndings,
  onListings,
  onSuspensions,
  otherOf,
  reviewAtLastClose,
  upkeepFrom,
  type Incident,
} from '../../engine/timeline/corporate-events';
import { joinsParent, offspringIn } from '../../engine/timeline/spin-offs';
import type { Upkeep, UpkeepContext } from '../../engine/rulebook';
import { describeEnding, describeSpell, outsideUniverse } from '../../engine/selection/universe';
import { addDays, later, LONG_AGO, type Day } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import { ledByWomen, sittingOf, tradable } from './eligibility';
import { BENCHMARK, EXCHANGES, TOP_INDICES, type Values } from './parameters';
import { recapping } from './recapping';
import { floatDefinition, weightingOf } from './weighting';

const ALL = [BENCHMARK, ...TOP_INDICES];
/** 6.4 */
const FAST_ENTRY_DAYS = 14;

/** From a data date to its effective date: a review within this time has not seen the change. */
const REVIEW_SPAN_DAYS = 31;

/** What happened after the opening baskets' date, but before the history starts, applies on its first day. */
const catchUp = ({ opening, period }: UpkeepContext, day: Day): Day =>
  [...opening.values()].some(({ date }) => date < day) ? period.from : LONG_AGO;

const belongs = (security: Security, { day }: BasketEditor): boolean =>
  security.fact('woman_ceo', day) === 'yes' && !outsideUniverse(security, day, EXCHANGES);

/** Whether a stock would pass the screens of a review held today. */
function qualifies(security: Security, edit: BasketEditor, p: Values): boolean {
  const sitting = sittingOf(reviewAtLastClose(edit, EXCHANGES), p);
  return tradable(ledByWomen(sitting), sitting).tickers.includes(security.tickerOn(edit.day));
}

function joinBenchmark(edit: BasketEditor, security: Security, clause: string, why: Note): void {
  const holding =
    belongs(security, edit) && !edit.holding(BENCHMARK, security) ? edit.fromMarket(BENCHMARK, security) : undefined;
  if (holding) edit.put(BENCHMARK, holding, clause, why);
}

/** A change of CEO counts from its date, as a change of sector would (6.7). */
function ceoChanges(context: UpkeepContext): Incident[] {
  return context.market.securities.flatMap((security) =>
    security
      .changesOf('woman_ceo')
      .filter((day) => security.fact('woman_ceo', day) !== security.fact('woman_ceo', eveOf(day)))
      .map((day) => ({
        day,
        until: later(addDays(day, REVIEW_SPAN_DAYS), catchUp(context, day)),
        act: (edit: BasketEditor): void => {
          if (security.fact('woman_ceo', edit.day) === 'yes')
            joinBenchmark(edit, security, '6.7', note('vnx.newCeo', { day }));
          else for (const index of ALL) edit.remove(index, security, '6.7', note('vnx.ceoLeft', { day }));
        },
      })),
  );
}

/** 4.3: a change of more than 10 points applies after two days' notice. */
function floatChanges(context: UpkeepContext, p: Values): Incident[] {
  const { market } = context;
  const definition = floatDefinition(p);
  return market.securities.flatMap((security) => {
    const unlocks = security.holdings.flatMap(({ date, locked_until: until }) => [
      ...(date ? [date] : []),
      ...(until ? [addDays(until, 1)] : []),
    ]);
    return [...new Set([...security.changesOf('free_float'), ...unlocks])].flatMap((date) => {
      const [was, now] = [freeFloatOf(security, eveOf(date), definition), freeFloatOf(security, date, definition)];
      if (was === undefined || now === undefined || new Decimal(now).minus(was).abs().lte(p.upkeep.floatChange))
        return [];
      const act = (edit: BasketEditor): void => {
        for (const index of TOP_INDICES) {
          const [held, fresh] = [edit.holding(index, security), edit.fromMarket(index, security)];
          if (held && fresh && fresh.freeFloat !== held.freeFloat)
            edit.put(index, { ...held, freeFloat: fresh.freeFloat }, '4.3', note('vnx.newFloat', { was, now }));
        }
      };
      const day = market.calendar.shift(market.calendar.onOrAfter(date), p.upkeep.noticeDays);
      return [{ day, until: catchUp(context, day), act }];
    });
  });
}

/** 6.5 and 6.6: a new company joins for one day's trading, and stays only if it qualifies. */
function splits(market: Market, p: Values): Incident[] {
  return offspringIn(market).flatMap((offspring) => {
    const { child, event, traded } = offspring;
    const clause = event.type === 'spin_off' ? '6.5' : '6.6';
    const reconsider = (edit: BasketEditor): void => {
      const homes = TOP_INDICES.filter((index) => edit.holding(index, child));
      if (homes.length > 0 && !qualifies(child, edit, p))
        for (const index of homes) edit.remove(index, child, clause, note('vnx.afterOneDay'));
    };
    return [...joinsParent(offspring, TOP_INDICES, clause), ...(traded ? [{ day: traded, act: reconsider }] : [])];
  });
}

/** 6.4: a new listing joins the benchmark after its first day. The other two are the committee's to open. */
function listings({ market, warn }: UpkeepContext, p: Values): Incident[] {
  const fastEntry = (edit: BasketEditor, listed: string, security: Security): void => {
    for (const index of TOP_INDICES) {
      const holding =
        belongs(security, edit) && !edit.holding(index, security) ? edit.fromMarket(index, security) : undefined;
      const rank = holding ? edit.rankOf(index, holding) : Infinity;
      if (!holding || rank > p.upkeep.fastEntryRank) continue;
      if (p.upkeep.fastEntry) edit.put(index, holding, '6.4', note('cause.fastEntry', { listed, rank }));
      else warn(note('warning.fastEntry', { ticker: holding.ticker, listed, rank, index, clause: '6.4' }));
    }
  };
  return [
    ...onListings(
      market,
      (listed) => listed,
      (edit, listed, security) => joinBenchmark(edit, security, '6.4', note('vnx.newListing', { listed })),
    ),
    ...onListings(market, (listed) => addDays(listed, FAST_ENTRY_DAYS), fastEntry),
  ];
}

/** 4.3, 4.4 and section 6. A leaver is not replaced (6.1), unless by the company that absorbs it (6.3). */
export function upkeepOf(context: UpkeepContext, p: Values): Upkeep {
  const { market, warn } = context;
  const endings = onEndings(context, (edit, event, security) => {
    const survivor = event.type === 'merger' ? otherOf(market, event) : undefined;
    for (const index of ALL) {
      if (!edit.remove(index, security, event.type === 'merger' ? '6.3' : '6.1', describeEnding(event)) || !survivor)
        continue;
      edit.absorb(index, survivor, '6.3');
      const successor =
        index !== BENCHMARK && !edit.holding(index, survivor) && qualifies(survivor, edit, p)
          ? edit.fromMarket(index, survivor)
          : undefined;
      if (successor) edit.put(index, successor, '6.3', note('cause.acquirer', { ticker: event.ticker }));
    }
  });
  // 6.2: a suspended member stays unless the committee takes it out.
  const suspensions = onSuspensions(market, { lasts: 1, leavesAfter: 0 }, (edit, spell, security) => {
    if (TOP_INDICES.some((index) => edit.holding(index, security)))
      warn(note('vnx.suspendedStays', { ticker: spell.ticker, spell: describeSpell(spell) }));
  });
  const incidents = [
    ...splits(market, p),
    ...endings,
    ...suspensions,
    ...ceoChanges(context),
    ...floatChanges(context, p),
    ...listings(context, p),
  ];
  return upkeepFrom(context, (index) => weightingOf(index, p), incidents, recapping(context, p));
}
