import { compareText, NONE } from '../basics/collections';
import { LONG_AGO, type Day } from '../calendar/day';
import { FACTS, type Fact, type Facts, type SecurityRow } from '../schema/tables';

export interface Dated<Value> {
  date: Day;
  value: Value;
}

export function latestBy<Value>(timeline: readonly Dated<Value>[], day: Day): Dated<Value> | undefined {
  for (let at = timeline.length - 1; at >= 0; at--) {
    const entry = timeline[at];
    if (entry && entry.date <= day) return entry;
  }
  return undefined;
}

const CHANGES = Symbol('changes');
const NO_FACTS: Record<string, unknown> = Object.fromEntries(FACTS.map((field) => [field, undefined]));

/** One security's rows of `securities`, as of any day. */
export class FactBook {
  /** Most facts never change, and are read from here without a search. */
  private readonly steady: Record<string, unknown>;
  private timelines: Map<Fact, Dated<Facts[Fact] | null>[]> | undefined = undefined;

  constructor(
    private readonly rows: readonly SecurityRow[],
    private readonly lastPriced: Day | undefined,
  ) {
    const steady = (this.steady = rows.length > 0 ? { ...NO_FACTS } : NO_FACTS);
    for (const row of rows)
      for (const field of FACTS)
        if (row[field] !== undefined && steady[field] !== CHANGES)
          steady[field] = row.date ? CHANGES : (row[field] ?? undefined);
  }

  on<Field extends Exclude<Fact, 'shares'>>(field: Field, day: Day): Facts[Field] | undefined {
    const steady = this.steady[field];
    if (steady !== CHANGES) return steady as Facts[Field] | undefined;
    return latestBy(this.timeline(field), day)?.value ?? undefined;
  }

  timeline<Field extends Fact>(field: Field): readonly Dated<Facts[Field] | null>[] {
    if (this.rows.length === 0) return NONE;
    return (this.timelines?.get(field) ?? this.gather(field)) as Dated<Facts[Field] | null>[];
  }

  private gather(field: Fact): Dated<Facts[Fact] | null>[] {
    // An undated share count is that of the last day with prices; a count dated that day comes after it.
    const undated = field === 'shares' ? (this.lastPriced ?? LONG_AGO) : LONG_AGO;
    const timeline = this.rows
      .filter((row) => row[field] !== undefined)
      .sort((a, b) => compareText(a.date ?? undated, b.date ?? undated) || Number(!!a.date) - Number(!!b.date))
      .map((row) => ({ date: row.date ?? undated, value: row[field] as Facts[Fact] | null }));
    (this.timelines ??= new Map()).set(field, timeline);
    return timeline;
  }
}
