import type { Market } from '../src/market/market';

export interface Measure {
  name: string;
  /** In milliseconds, for the median. */
  target: number;
  runs: number;
  /** Does what is not timed, and gives the work that is. */
  prepare: (market: Market) => (run: number) => unknown;
}

export async function timed({ runs, prepare }: Measure, market: Market): Promise<{ median: number; worst: number }> {
  const work = prepare(market);
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  return { median: (times[(runs - 1) >> 1]! + times[runs >> 1]!) / 2, worst: times.at(-1)! };
}
