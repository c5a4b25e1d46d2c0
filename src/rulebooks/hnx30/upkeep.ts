import type { Holding } from '../../engine/basket';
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
import { offspringIn } from '../../engine/timeline/spin-offs';
import { classIsFull } from '../../engine/selection/quota';
import type { Upkeep, UpkeepContext } from '../../engine/rulebook';
import { meets } from '../../engine/selection/screen';
import { describeEnding, describeSpell, outsideUniverse } from '../../engine/selection/universe';
import { tickersOf } from '../../market/collections';
import { addDays } from '../../market/day';
import type { Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import { eligibleStocks, sittingOf, thinMonthsBound } from './eligibility';
import { INDEX, type Values } from './parameters';
import { recapIfHeavy } from './recapping';
import { industryLimit, nextProvisional, suspensionRule } from './review';
import { floatDefinition, weightingOf } from './weighting';

/** V.2.b.iv: an acquirer takes the place if it would pass the screens of a review, and its industry has room. */
function mayReplace(edit: BasketEditor, acquirer: Security, p: Values): boolean {
  const sitting = sittingOf(reviewAtLastClose(edit, ['HNX']), p);
  const ticker = acquirer.tickerOn(edit.day);
  const liquid = meets(sitting.measures.thinMonths.of(ticker) ?? 0, thinMonthsBound(p.liquidity.thinMonths, p));
  return (
    liquid &&
    eligibleStocks(sitting).tickers.includes(ticker) &&
    !classIsFull(ticker, tickersOf(edit.members(INDEX)), industryLimit(edit.market, edit.day, p))
  );
}

/** A new company as it would enter, and its rank among the members. It is too young for the other screens. */
function newcomer(edit: BasketEditor, security: Security, p: Values): { holding: Holding; rank: number } | undefined {
  const holding = edit.fromMarket(INDEX, security);
  const float = freeFloatOf(security, edit.day, floatDefinition(p)) ?? 0;
  if (
    !holding ||
    edit.holding(INDEX, security) ||
    outsideUniverse(security, edit.day, ['HNX']) ||
    float <= p.eligibility.minFreeFloat
  )
    return undefined;
  return { holding, rank: edit.rankOf(INDEX, holding) };
}

/** The newcomer enters, and the smallest member makes way: the smallest of its own industry, if that is full. */
function displaceSmallest(edit: BasketEditor, holding: Holding, clause: string, why: Note, p: Values): void {
  const members = edit.members(INDEX);
  const limit = industryLimit(edit.market, edit.day, p);
  const crowded = classIsFull(holding.ticker, tickersOf(members), limit);
  const size = (member: Holding): number => edit.valueOf({ ...member, cappingFactor: 1 });
  const [smallest] = members
    .filter(({ ticker }) => !crowded || limit.classOf(ticker) === limit.classOf(holding.ticker))
    .sort((a, b) => size(a) - size(b));
  if (smallest && (crowded || members.length >= p.hnx30.size)) {
    if (size(smallest) >= size(holding)) return;
    edit.remove(INDEX, edit.market.security(smallest.ticker), clause, note('hnx.makesWay', { ticker: holding.ticker }));
  }
  edit.put(INDEX, holding, clause, why);
}

/** V.2 */
export function upkeepOf(context: UpkeepContext, p: Values): Upkeep {
  const { market, warn } = context;
  const { suspendedAtZero, fastEntry, fastEntryRank, fastEntryDays } = p.upkeep;

  const fill = (edit: BasketEditor, leaver: Security): void => {
    const ticker = leaver.tickerOn(edit.day);
    const priced = edit.baskets
      .get(INDEX)!
      .reserve.filter((waiting) => edit.fromMarket(INDEX, market.security(waiting)));
    const next = nextProvisional(market, edit.day, tickersOf(edit.members(INDEX)), priced, p);
    if (next === undefined)
      warn(note('warning.about', { subject: edit.day, what: note('warning.placeEmpty', { index: INDEX, ticker }) }));
    else
      edit.put(
        INDEX,
        edit.fromMarket(INDEX, market.security(next))!,
        'V.2.b.xi',
        note('reason.fromReserve', { ticker }),
      );
  };

  const endings = onEndings(context, (edit, event, security) => {
    const acquirer = event.type === 'merger' ? otherOf(market, event) : undefined;
    const inside = !!acquirer && !!edit.holding(INDEX, acquirer);
    const clause =
      event.type === 'merger' ? (inside ? 'V.2.b.iii' : 'V.2.b.iv') : event.type === 'split_up' ? 'V.2.b.v' : 'V.2.b.i';
    if (!edit.remove(INDEX, security, clause, describeEnding(event))) return;
    if (inside) edit.absorb(INDEX, acquirer, clause);
    const successor =
      acquirer && !inside && mayReplace(edit, acquirer, p) ? edit.fromMarket(INDEX, acquirer) : undefined;
    if (successor) edit.put(INDEX, successor, clause, note('cause.acquirer', { ticker: event.ticker }));
    else fill(edit, security);
  });

  const suspensions = onSuspensions(market, suspensionRule(p), (edit, spell, security) => {
    if (edit.remove(INDEX, security, 'V.2.b.x', describeSpell(spell), suspendedAtZero ? 0 : undefined))
      fill(edit, security);
  });

  // V.2.b.v. These come before the endings, while a parent that splits up is still a member.
  const offspring = offspringIn(market);
  const splits = offspring.flatMap(({ parent, child, event, traded }): Incident[] => {
    let ofMember = false;
    const consider = (edit: BasketEditor): void => {
      const found = ofMember ? newcomer(edit, child, p) : undefined;
      if (found) displaceSmallest(edit, found.holding, 'V.2.b.v', note('cause.bornOf', { parent: event.ticker }), p);
    };
    return traded
      ? [
          { day: event.date, act: (edit) => (ofMember = !!edit.holding(INDEX, parent)) },
          { day: traded, act: consider },
        ]
      : [];
  });

  const listings = onListings(
    market,
    (listed) => addDays(listed, fastEntryDays),
    (edit, listed, security) => {
      // V.2.b.viii: a company born of another is no new issue.
      const found = offspring.some(({ child }) => child === security) ? undefined : newcomer(edit, security, p);
      if (!found || found.rank > fastEntryRank) return;
      const said = { ticker: found.holding.ticker, listed, rank: found.rank };
      if (fastEntry)
        displaceSmallest(edit, found.holding, 'V.2.b.vi', note('cause.fastEntry', { listed, rank: found.rank }), p);
      else warn(note('warning.fastEntry', { ...said, index: INDEX, clause: 'V.2.b.vi' }));
    },
  );

  const weighting = weightingOf(p);
  return upkeepFrom(
    context,
    () => weighting,
    [...splits, ...endings, ...suspensions, ...listings],
    (edit) => recapIfHeavy(edit, p),
  );
}
