import { groupBy } from '../../market/collections';
import { FAR_AHEAD, later, type Day } from '../../market/day';
import type { Market } from '../../market/market';
import type { Security } from '../../market/security';
import type { EventRow, Exchange, StatusRow } from '../../market/tables';
import { BasketEditor, type WeightingOf } from './basket-editor';
import type { ReviewContext, ReviewKind, Upkeep, UpkeepContext } from '../rulebook';
import { longSuspensions, type SuspensionRule } from './suspensions';
import { endingsOn, outsideUniverse } from '../selection/universe';

/** Something between reviews that may change a basket. */
export interface Incident {
  day: Day;
  /** While it lasts, it also applies to the basket at the start of a history, and to each review's new one. */
  until?: Day;
  act: (edit: BasketEditor) => void;
}

/** An upkeep that acts on each incident when it falls due, and then lets `watch` look at the day's baskets. */
export function upkeepFrom(
  { market, period }: Pick<UpkeepContext, 'market' | 'period'>,
  weighting: WeightingOf,
  incidents: readonly Incident[],
  watch?: (edit: BasketEditor, reviewed: ReviewKind | undefined) => void,
): Upkeep {
  const { calendar } = market;
  const due = groupBy(incidents, ({ day }) => calendar.days[calendar.positionFrom(day)]);
  return (day, baskets, reviewed) => {
    const lasting =
      reviewed || day === period.from
        ? incidents.filter((incident) => incident.day < day && (incident.until ?? '') >= day)
        : [];
    const edit = new BasketEditor(market, day, baskets, weighting);
    for (const incident of new Set([...lasting, ...(due.get(day) ?? [])])) incident.act(edit);
    watch?.(edit, reviewed);
    return edit.changes();
  };
}

type Act<Row> = (edit: BasketEditor, row: Row, security: Security) => void;

/** The other company of an event, if the data know it. */
export const otherOf = (market: Market, { other }: EventRow): Security | undefined =>
  other && market.knows(other) ? market.security(other) : undefined;

/** Each delisting, merger and split-up. */
export function onEndings({ market, exchanges }: UpkeepContext, act: Act<EventRow>): Incident[] {
  return market.securities.flatMap((security) =>
    endingsOn(security, exchanges).map((event) => ({
      day: event.date,
      until: FAR_AHEAD,
      act: (edit: BasketEditor): void => {
        if (outsideUniverse(security, edit.day, exchanges)) act(edit, event, security);
      },
    })),
  );
}

export function onSuspensions(market: Market, rule: SuspensionRule, act: Act<StatusRow>): Incident[] {
  return market.securities.flatMap((security) =>
    longSuspensions(security, rule).map(({ spell, due }) => ({
      day: due,
      until: spell.to ?? FAR_AHEAD,
      act: (edit: BasketEditor) => act(edit, spell, security),
    })),
  );
}

/** The trading day after a stock's first trade on or after `from`. */
export function dayAfterFirstTrade(security: Security, from: Day): Day | undefined {
  const { calendar, series } = security;
  const start = calendar.positionFrom(from);
  const first = series?.close.findIndex((close, at) => at >= start && close > 0) ?? -1;
  return first < 0 ? undefined : calendar.days[first + 1];
}

/** Each stock that lists within the data, once it has a first close and `delay` has passed. */
export function onListings(market: Market, delay: (listed: Day) => Day, act: Act<Day>): Incident[] {
  return market.securities.flatMap((security) => {
    const listed = security.listedAsOf(FAR_AHEAD);
    const day = listed > (market.calendar.first ?? FAR_AHEAD) ? dayAfterFirstTrade(security, listed) : undefined;
    return day ? [{ day: later(day, delay(listed)), act: (edit: BasketEditor) => act(edit, listed, security) }] : [];
  });
}

/** The context of a review held at the last close, to ask whether a stock would qualify today. */
export function reviewAtLastClose(
  { market, eve, day, baskets: working }: BasketEditor,
  exchanges: readonly Exchange[],
): ReviewContext {
  const baskets = new Map(working);
  return {
    market,
    exchanges,
    kind: 'review',
    discretion: '',
    dates: { data: eve, capping: eve, announcement: eve, effective: day },
    previous: baskets,
    current: baskets,
    complete: (index) => baskets.get(index),
    run: {},
  };
}
