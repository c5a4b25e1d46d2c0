/** Changes are found to a tenth of a per cent. */
export const STEPS_IN_ONE = 1000;

/** The fewest steps at which `attempt` finds anything: it tries each rung in turn, then halves the gap. It yields after each try. */
export function* firstFlip<Found>(
  rungs: readonly number[],
  attempt: (steps: number) => Found | undefined,
): Generator<void, Found | undefined> {
  let low = 0;
  for (let high of rungs) {
    let found = attempt(high);
    yield;
    while (found && high - low > 1) {
      const middle = (low + high) >> 1;
      const nearer = attempt(middle);
      yield;
      if (nearer) [high, found] = [middle, nearer];
      else low = middle;
    }
    if (found) return found;
    low = high;
  }
  return undefined;
}

/** Runs a search for each stock. It yields the share done. */
export function* eachInTurn<Found>(
  tickers: readonly string[],
  search: (ticker: string) => Generator<void, Found>,
): Generator<number, Found[]> {
  const all: Found[] = [];
  for (const ticker of tickers) {
    const work = search(ticker);
    let step = work.next();
    for (; !step.done; step = work.next()) yield all.length / tickers.length;
    all.push(step.value);
  }
  return all;
}
