import { keyByTicker, sumOf, tickersOf } from '../../market/collections';
import { monthOf, type Day, type Month, type Period } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf, type Security } from '../../market/security';
import { note, Refusal, type Note } from '../../text/note';
import { carriedTo, membersOf, type Basket, type Holding } from '../basket';
import { dataWarnings } from '../selection/data-warnings';
import { decided, decisionsAt, decisionsOn, verdictsOf, type Decision } from './decisions';
import { floatWarnings } from '../weighting/free-float';
import { whatToAdd } from '../selection/requirements';
import type { StatisticMeasure } from '../selection/measure';
import { basketsInForce, completeBasket, staleWarnings } from './stated-baskets';
import type { ReviewContext, Selection, Setting } from '../rulebook';
import { scheduledReview, type ScheduledReview } from './schedule';
import type { Step } from '../trace';
import { weigh, withWeights, type Member, type Weighed } from '../weighting/weigh';

export interface NewBasket extends Weighed {
  weighedOn: Day;
  /** As it comes into force: the counts are carried through the events up to the effective date. */
  basket: Basket<Holding>;
}

export interface IndexReview {
  code: string;
  steps: readonly Step[];
  weighedOn: Day;
  members: (Member & { /** The count on the eve of the effective date. */ openingShares: number })[];
  reserve: readonly string[];
  added: string[];
  removed: string[];
  /** The old basket, weighed at the same closes. Absent at a first construction. */
  previous?: { date: Day; tickers: string[]; partial?: boolean; members: Member[] };
  /** Half the sum of the changes in weight. */
  turnover?: number;
}

export interface Review extends ScheduledReview {
  /** The last day with prices, where the review needs later ones. */
  previewOf?: Day;
  decisions: readonly Decision[];
  indices: IndexReview[];
  statistics: readonly StatisticMeasure[];
  warnings: Note[];
}

type Sitting = Pick<ReviewContext, 'kind' | 'dates' | 'previous' | 'current' | 'settled' | 'run' | 'decisions'>;

/** The rulebook's choice of members. A decision that it has not worked into its own steps is applied after them. */
function choose(setting: Setting, sitting: Sitting): Selection {
  const { market, rules, rulebook } = setting;
  const complete: ReviewContext['complete'] = (index, which) => {
    const basket = sitting[which].get(index);
    return basket && completeBasket(setting, index, basket).basket;
  };
  const context = {
    ...sitting,
    market,
    exchanges: rulebook.exchanges,
    discretion: rulebook.clauses.discretion,
    complete,
  };
  const selection = rules.select(context);
  for (const [code, selected] of sitting.decisions?.length ? selection.indices : []) {
    const unmet = decisionsOn([code], context).filter((decision) =>
      [...verdictsOf([decision])].some(([ticker, { admits }]) => admits !== selected.tickers.includes(ticker)),
    );
    const { tickers, steps } = decided(selected, [code], { ...context, decisions: unmet });
    selection.indices.set(code, { ...selected, tickers, steps });
  }
  return selection;
}

/** A single review, held against the baskets that the data have in force on its data date. */
function sittingFor(setting: Setting, { month, kind, dates }: ScheduledReview): Sitting {
  const previous = basketsInForce(setting, dates.data, dates.effective);
  return { kind, dates, previous, current: previous, run: {}, decisions: decisionsAt(setting.decisions, month) };
}

/** Only who is chosen, for searches that run a review many times over. */
export function membersChosen(setting: Setting, month: Month, index: string): Set<string> {
  return new Set(choose(setting, sittingFor(setting, scheduledReview(setting, month))).indices.get(index)?.tickers);
}

/** Selects and weighs every index of a family. */
export function newBaskets(
  setting: Setting,
  sitting: Sitting,
): Omit<Selection, 'indices'> & { indices: Map<string, NewBasket> } {
  const { market, rules } = setting;
  const selection = choose(setting, sitting);
  const { capping, effective } = sitting.dates;
  const eve = eveOf(effective);
  // A company that absorbs another after the capping date must not fall back to its count from before.
  const mergers = market.tables.events.filter(({ type, date }) => type === 'merger' && date > capping && date <= eve);
  const acquirers = new Set(mergers.flatMap(({ other = '' }) => (market.knows(other) ? market.security(other) : [])));
  const openingCount = (security: Security, shares: number, day: Day): number =>
    (acquirers.has(security) ? security.sharesOn(eve) : undefined) ?? security.carry(shares, day, eve);
  const indices = new Map<string, NewBasket>();
  for (const [code, selected] of selection.indices) {
    const day = selected.weighedOn ?? capping;
    // Where members only have their figures renewed, those that the market lacks stay as they are.
    const current = sitting.kind === 'review' ? undefined : sitting.current.get(code);
    const standing = current && carriedTo(market, current, day);
    const weighed = weigh(selected, selected.weighting ?? rules.weighting(code, market), {
      market,
      day,
      stated: selected.stated,
      standing,
      decisions: decisionsOn([code], { ...sitting, market }),
    });
    const members = weighed.members.map(({ ticker, shares, freeFloat, cappingFactor }) => ({
      ticker,
      shares: Math.round(openingCount(market.security(ticker), shares, day)),
      freeFloat,
      cappingFactor,
    }));
    indices.set(code, { ...weighed, weighedOn: day, basket: { date: effective, members, reserve: selected.reserve } });
  }
  const warnings = [...windowWarnings(market, selection.window), ...selection.warnings, ...dataWarnings(indices)];
  return { ...selection, indices, warnings };
}

function windowWarnings({ calendar }: Market, window: Period): Note[] {
  const { first } = calendar;
  if (!first || first > window.to || monthOf(first) <= monthOf(window.from)) return [];
  return [note('warning.shortWindow', { first, from: window.from })];
}

export function turnoverBetween(before: readonly Member[], after: readonly Member[]): number {
  const old = keyByTicker(before);
  return sumOf(after, (member) => Math.max(0, member.weight - (old.get(member.ticker)?.weight ?? 0)));
}

export function weighAsItStands(setting: Setting, code: string, stated: Basket, day: Day): Member[] {
  const holdings = carriedTo(setting.market, completeBasket(setting, code, stated).basket, day);
  return withWeights(
    holdings.flatMap(({ ticker, shares, freeFloat, cappingFactor }) => {
      const close = setting.market.security(ticker).closeOn(day);
      return close === undefined ? [] : { ticker, close, shares, freeFloat, cappingFactor };
    }),
  );
}

function compare(setting: Setting, code: string, fresh: NewBasket, old: Basket | undefined): IndexReview {
  const before = membersOf(old);
  const after = membersOf(fresh.basket);
  const opening = keyByTicker(fresh.basket.members);
  const previous = old && {
    date: old.date,
    tickers: [...before],
    partial: old.partial,
    members: old.partial ? [] : weighAsItStands(setting, code, old, fresh.weighedOn),
  };
  return {
    code,
    steps: fresh.steps,
    weighedOn: fresh.weighedOn,
    members: fresh.members.map(({ ticker, close, shares, freeFloat, cappingFactor, weight }) => ({
      ticker,
      close,
      shares,
      freeFloat,
      cappingFactor,
      weight,
      openingShares: opening.get(ticker)!.shares,
    })),
    reserve: fresh.basket.reserve,
    added: tickersOf(fresh.members)
      .filter((ticker) => !before.has(ticker))
      .sort(),
    removed: [...before].filter((ticker) => !after.has(ticker)).sort(),
    previous,
    turnover: previous?.members.length ? turnoverBetween(previous.members, fresh.members) : undefined,
  };
}

export function runReview(setting: Setting, month: Month): Review {
  const { market } = setting;
  const scheduled = scheduledReview(setting, month);
  const sitting = sittingFor(setting, scheduled);
  const { dates, previous, decisions = [] } = sitting;
  const { indices, statistics, warnings } = newBaskets(setting, sitting);

  const { first, last } = market.calendar;
  if ([...indices.values()].every((index) => index.members.length === 0)) {
    const span = first && last ? note('refusal.pricesSpan', { first, last }) : note('refusal.noPrices');
    throw new Refusal(
      note('refusal.nothingSelected', { month, data: dates.data, span }),
      ...whatToAdd(market, setting.rulebook),
    );
  }
  const previewOf = last !== undefined && last < dates.capping ? last : undefined;
  const preview = previewOf
    ? [note(previewOf < dates.data ? 'warning.preview' : 'warning.previewWeights', { last: previewOf })]
    : [];
  return {
    ...scheduled,
    previewOf,
    decisions,
    indices: [...indices].map(([code, fresh]) => compare(setting, code, fresh, previous.get(code))),
    statistics,
    warnings: [
      ...preview,
      ...floatWarnings(
        market,
        new Set([...indices.values()].flatMap(({ tickers }) => tickers)),
        dates.capping,
        setting.rules.freeFloat(market),
      ),
      ...setting.rulebook.indices.flatMap(({ code, sector }) =>
        !sector && previous.has(code) && indices.get(code)!.members.length === 0
          ? note('warning.emptyIndex', { index: code })
          : [],
      ),
      ...staleWarnings(setting, dates.data),
      ...warnings,
    ],
  };
}
