import type { Day } from '../../market/calendar/day';
import { note, type Note } from '../../text/note';
import { tickersOn, type Holdings } from '../../engine/basket';
import type { Change } from '../../engine/timeline/state';
import { info, type Warning } from '../../engine/warning';

/** What was applied to a stated basket to bring it to the day in question. */
export interface BroughtForward {
  from: Day;
  through: { date: Day; clause: string; review?: string; added: string[]; removed: string[]; detail: Note }[];
  summary: Warning;
}

/** Nothing, where the index has no stated basket or nothing has happened to it since. */
export function broughtForward(changes: readonly Change[], index: string): BroughtForward | undefined {
  const own = changes.filter((change) => change.index === index);
  const [stated, ...since] = own.slice(
    Math.max(
      0,
      own.findLastIndex(({ kind }) => kind === 'stated'),
    ),
  );
  if (stated?.kind !== 'stated' || since.length === 0) return undefined;
  const through = since.map(({ day, cause: { clause, what }, review, basket: { members } }, at) => {
    const before = (since[at - 1] ?? stated).basket.members;
    const only = (one: Holdings, other: Holdings): string[] =>
      tickersOn(
        [...one.keys()].filter((security) => !other.has(security)),
        day,
      ).sort();
    const [added, removed] = [only(members, before), only(before, members)];
    const moves = [
      added[0] && note('forward.added', { tickers: added }),
      removed[0] && note('forward.removed', { tickers: removed }),
    ].filter((move) => !!move) as Note[];
    return {
      date: day,
      clause,
      review,
      added,
      removed,
      detail: review && moves[0] ? note('forward.review', { what, moves }) : what,
    };
  });
  const items = through.map(({ date, detail }) => note('forward.change', { date, what: detail }));
  const from = stated.basket.date;
  return {
    from,
    through,
    summary: info(note('forward.summary', { index, from, items }), { index, days: through.map(({ date }) => date) }),
  };
}
