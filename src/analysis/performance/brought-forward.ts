import type { Day } from '../../market/calendar/day';
import { note, type Note } from '../../text/note';
import type { Holdings } from '../../engine/basket';
import type { Change } from '../../engine/timeline/state';
import { info, type Warning } from '../../engine/warning';

/** What was applied to a stated basket to bring it to the day in question. */
export interface BroughtForward {
  from: Day;
  through: { date: Day; clause: string; review?: string; added: string[]; removed: string[]; detail: Note }[];
  summary: Warning;
}

function stepOf(change: Change, before: Holdings): BroughtForward['through'][number] {
  const { day, cause, review } = change;
  const after = change.basket.members;
  const onlyIn = (one: Holdings, other: Holdings): string[] =>
    [...one.keys()]
      .filter((security) => !other.has(security))
      .map((security) => security.tickerOn(day))
      .sort();
  const added = onlyIn(after, before);
  const removed = onlyIn(before, after);
  const moves = [
    ...(added.length > 0 ? [note('forward.added', { tickers: added })] : []),
    ...(removed.length > 0 ? [note('forward.removed', { tickers: removed })] : []),
  ];
  // Any other change names its stocks itself.
  const detail = review && moves.length > 0 ? note('forward.review', { what: cause.what, moves }) : cause.what;
  return { date: day, clause: cause.clause, review, added, removed, detail };
}

/** Nothing, where the index has no stated basket or nothing has happened to it since. */
export function broughtForward(familyChanges: readonly Change[], index: string): BroughtForward | undefined {
  const changes = familyChanges.filter((change) => change.index === index);
  const stated = changes.findLast(({ kind }) => kind === 'stated');
  if (!stated || stated === changes.at(-1)) return undefined;
  const since = changes.slice(changes.indexOf(stated) + 1);
  const through = since.map((change, at) => stepOf(change, (since[at - 1] ?? stated).basket.members));
  const items = through.map(({ date, detail }) => note('forward.change', { date, what: detail }));
  const from = stated.basket.date;
  const days = through.map(({ date }) => date);
  return { from, through, summary: info(note('forward.summary', { index, from, items }), { index, days }) };
}
