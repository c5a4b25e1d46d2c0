import { FAR_AHEAD, LONG_AGO, type Day } from './day';

/** A file's days, numbered as they first come. */
export class DayList {
  readonly all: Day[] = [];
  first = FAR_AHEAD;
  last = LONG_AGO;
  /** Not made while each day lies beyond those before it, as in a file of one ticker. There are hundreds of those. */
  private ids: Map<Day, number> | undefined = undefined;

  idOf(day: Day): number {
    if (day > this.last) this.last = day;
    else if (day >= this.first) {
      this.ids ??= new Map(this.all.map((known, id) => [known, id]));
      const id = this.ids.get(day);
      if (id !== undefined) return id;
    } else this.first = day;
    if (this.all.length === 0) this.first = day;
    this.ids?.set(day, this.all.length);
    return this.all.push(day) - 1;
  }
}
