/** What the benchmark asks of the workbench, the same in Node and in the browser. */
export const RULEBOOK = 'hose-4.0';
export const REVIEW = '2035-07';
/** Nearly all the sample's companies have listed by the first day, so nearly every stock has every day. */
export const PRICES = { from: '2020-10-01', to: '2035-09-28' };
export const HISTORY = { from: '2020-12-31', to: PRICES.to };
/** The folders of the same market as vendors export it. */
export const FORMS = { quoted: '.bench/quoted', byTicker: '.bench/by-ticker' };
export const SHORT_LIVED = { folder: '.bench/short-lived', from: '2001-01-02', to: '2025-12-31' };
/** Two months before the review's data date. */
export const AS_OF = '2035-04-30';
export const PATHS = { first: 40, all: 1000 };
export const REPLAYS = 5;
export const PARAMETER = 'vn30.minMatchedValue';
/** Each value is new, so no review is found among the recent ones. */
export const VALUES = Array.from({ length: 21 }, (_, at) => (at + 1) * 4e9);

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
