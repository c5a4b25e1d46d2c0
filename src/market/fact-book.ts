import { cached, compareText } from './collections';
import { LONG_AGO, type Day } from './day';
import { FACTS, type Fact, type Facts, type SecurityRow } from './tables';

export interface Dated<Value> {
  date: Day;
  value: Value;
}

export function latestBy<Value>(timeline: readonly Dated<Value>[], day: Day): Dated<Value> | undefined {
  for (let at = timeline.length - 1; at >= 0; at--) if (timeline[at]!.date <= day) return timeline[at];
  return undefined;
}

const CHANGES = Symbol('changes');

/** One security's rows of `securities`, as of any day. */
export class FactBook {
  /** Most facts never change, and are read from here without a search. */
  private readonly steady: Record<string, unknown>;
  private readonly timelines = new Map<Fact, Dated<Facts[Fact] | null>[]>();

  constructor(
    private readonly rows: readonly SecurityRow[],
    private readonly lastPriced: Day | undefined,
  ) {
    this.steady = Object.fromEntries(
      FACTS.map((field) => {
        const given = rows.filter((row) => row[field] !== undefined);
        return [field, given.some(({ date }) => date) ? CHANGES : (given.at(-1)?.[field] ?? undefined)];
      }),
    );
  }

  on<Field extends Exclude<Fact, 'shares'>>(field: Field, day: Day): Facts[Field] | undefined {
    const steady = this.steady[field];
    if (steady !== CHANGES) return steady as Facts[Field] | undefined;
    return latestBy(this.timeline(field), day)?.value ?? undefined;
  }

  timeline<Field extends Fact>(field: Field): Dated<Facts[Field] | null>[] {
    return cached(this.timelines, field, () => {
      // An undated share count is that of the last day with prices; a count dated that day comes after it.
      const undated = field === 'shares' ? (this.lastPriced ?? LONG_AGO) : LONG_AGO;
      return this.rows
        .filter((row) => row[field] !== undefined)
        .sort((a, b) => compareText(a.date ?? undated, b.date ?? undated) || Number(!!a.date) - Number(!!b.date))
        .map((row) => ({ date: row.date ?? undated, value: row[field] as Facts[Field] | null }));
    }) as Dated<Facts[Field] | null>[];
  }
}
