import Decimal from 'decimal.js';

/** The upper edges of bands: each run goes on from the last in its own step, up to its own end. */
export function bandEdges(...runs: { step: number; upTo: number }[]): number[] {
  const edges: number[] = [];
  for (const { step, upTo } of runs) {
    const start = new Decimal(edges.at(-1) ?? 0).divToInt(step).plus(1).times(step);
    for (let edge = start; edge.lt(upTo); edge = edge.plus(step)) edges.push(edge.toNumber());
    edges.push(upTo);
  }
  return edges;
}

/** A value on an edge stays there: the edges are exact decimals, so 0.55 is not pushed into the next band. */
export function roundUpToBand(value: number, edges: readonly number[]): number {
  return value > 0 ? (edges.find((edge) => edge >= value) ?? 1) : 0;
}
