import { publishedLevels } from '../../engine/levels/published-levels';
import type { IndexDefinition, RunContext } from '../../engine/rulebook';
import { reviewsEffectiveIn } from '../../engine/timeline/schedule';
import { warning, type Warning } from '../../engine/warning';
import type { Period } from '../../market/calendar/day';
import type { Security } from '../../market/securities/security';
import { factsWith, weightiestFirst, type Fact } from '../../market/schema/facts';
import { note } from '../../text/note';
import type { Run } from './backtest';

/** With fewer reviews, one lucky choice can decide the whole result. */
const ENOUGH_REVIEWS = 10;
const NOTABLE_GAP = 0.002;
/** Facts that change, and that the rules choose or weigh by. */
const CHANGING = weightiestFirst(factsWith('goesStale'));

/** Where a backtest knows what nobody could have known at the time, or has too little to go on. */
export function hindsightIn(runContext: RunContext, { market, record }: Run, period: Period): Warning[] {
  const { calendar } = market;
  const members = [...new Set(record.positions.map(({ security }) => security))];
  const text = runContext.rulebook.defined?.text.toLowerCase();
  const isRead = (field: string): boolean =>
    !text || field === 'free_float' || text.includes(field === 'foreign_held' ? 'foreign_room' : `${field}"`);
  const undated = [...CHANGING, ...(text ? market.ownColumns : [])].filter(isRead).flatMap((field) => {
    const steady = members.filter((member) => member.isUndated(field as Fact, period.from));
    const input = field.startsWith('column:') ? field.slice('column:'.length) : note(`fact.${field as Fact}`);
    if (steady.length * 2 <= members.length) return [];
    const what = note('hindsight.undated', { input, count: steady.length, members: members.length });
    return warning(what, { tickers: steady.map((security) => security.tickerOn(period.to)) });
  });

  const hasGone = ({ listings }: Security): boolean => listings.some(({ ending }) => ending);
  const reviews = reviewsEffectiveIn(runContext, { ...period, from: calendar.shift(period.from, 2) }).filter(
    ({ kind }) => kind === 'review',
  ).length;
  return [
    ...undated,
    ...(market.securities.some(hasGone) ? [] : [warning(note('hindsight.survivors'))]),
    ...(reviews < ENOUGH_REVIEWS ? [warning(note('hindsight.fewReviews', { reviews }))] : []),
  ];
}

/** A benchmark is worked out from the same data, so an excess return is only as sure as its agreement with the published one. */
export function benchmarkGap({ market, history }: Run, index: IndexDefinition): Warning[] {
  const { days, price } = history;
  const published = publishedLevels(market, index).filter(({ date, level }) => level && days.includes(date));
  const first = published[0];
  const last = published.at(-1);
  if (!first || !last || first === last) return [];
  const computed = price[days.indexOf(last.date)]! / price[days.indexOf(first.date)]! - 1;
  const said = {
    index: index.name,
    from: first.date,
    to: last.date,
    computed,
    published: last.level! / first.level! - 1,
  };
  return Math.abs(computed - said.published) >= NOTABLE_GAP
    ? [warning(note('hindsight.benchmark', said), { days: [first.date, last.date] })]
    : [];
}
