import type { IndexRecord } from '../engine/ledger';
import type { Replay, ReplayedIndex } from '../engine/replay';
import type { Setting } from '../engine/rulebook';
import type { Day } from '../market/day';
import { note, Refusal, type Note } from '../messages/note';

export interface Levels {
  price: Float64Array;
  totalReturn: Float64Array;
}

export interface IndexHistory extends Levels {
  days: readonly Day[];
  divisor: Float64Array;
  /** On the last day. */
  members: string[];
  warnings: Note[];
}

export function recordOf(run: Replay, index: string): ReplayedIndex {
  const record = run.indices.get(index);
  if (!record) throw new Refusal(note('refusal.noBasket', { index, day: run.days[1] ?? run.from }));
  if (record.size.every((size) => size === 0))
    throw new Refusal(note('refusal.noMembers', { index }), ...record.warnings);
  return record;
}

/** The positions in force at a calendar position. */
export const positionsAt = (record: IndexRecord, at: number): IndexRecord['positions'] =>
  record.positions.filter(({ start, end }) => start <= at && at < end);

function priceWarnings(run: Replay, record: IndexRecord, index: string): Note[] {
  const blind: Note[] = [];
  const patchy: Day[] = [];
  run.days.forEach((day, at) => {
    const [count, size] = [record.unpriced[at]!, record.size[at]!];
    if (count * 2 > size) blind.push(note('warning.mostUnpriced', { day, index, count, size }));
    else if (count > 0) patchy.push(day);
  });
  return patchy.length > 0
    ? [...blind, note('warning.someUnpriced', { index, count: patchy.length, days: patchy })]
    : blind;
}

/** One index out of a replay, in VND. */
export function historyOf({ rulebook }: Setting, run: Replay, index: string): IndexHistory {
  const record = recordOf(run, index);
  const { price, totalReturn, divisor } = record;
  const members = positionsAt(record, record.first + run.days.length - 1).map(({ security }) =>
    security.tickerOn(run.to),
  );
  const indicative = rulebook.indices.find(({ code }) => code === index)?.totalReturnBase
    ? []
    : [note('warning.indicative', { index })];
  const warnings = [...priceWarnings(run, record, index), ...record.warnings, ...run.warnings, ...indicative];
  return { days: run.days, price, totalReturn, divisor, members: members.sort(), warnings };
}
