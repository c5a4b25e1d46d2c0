import { cached } from '../../market/basics/collections';
import type { Cap, CapKind } from '../trace';
import { required } from '../../text/required';

/** Whole units keep the sums exact: ten stocks at 10% reach 100%, not a hair less. */
const UNITS = 1e12;

/**
 * The most weight that the caps leave room for. It is the largest flow through a network in which each stock is a
 * pipe from its group to its sector.
 */
export function reachOf(stocks: readonly number[], caps: readonly Cap[]): number {
  const room = new Map<string, Map<string, number>>();
  const pipesFrom = (node: string): Map<string, number> => cached(room, node, () => new Map());
  const widen = (from: string, to: string, units: number): void => {
    pipesFrom(from).set(to, (pipesFrom(from).get(to) ?? 0) + units);
  };
  const unitsOf = (cap: Cap | undefined): number => Math.round((cap?.limit ?? 1) * UNITS);
  const capOn = new Map(caps.flatMap((cap) => cap.members.map((stock) => [`${cap.kind} ${stock}`, cap])));
  const nodeOf = (kind: CapKind, stock: number, open: string): string => {
    const cap = capOn.get(`${kind} ${stock}`);
    return cap ? `${kind} ${cap.name}` : open;
  };

  for (const cap of caps) {
    if (cap.kind === 'group') widen('source', `group ${cap.name}`, unitsOf(cap));
    if (cap.kind === 'sector') widen(`sector ${cap.name}`, 'sink', unitsOf(cap));
  }
  for (const stock of stocks) {
    widen(nodeOf('group', stock, 'source'), nodeOf('sector', stock, 'sink'), unitsOf(capOn.get(`stock ${stock}`)));
  }

  for (let flow = 0; ;) {
    const cameFrom = new Map([['source', 'source']]);
    for (const node of cameFrom.keys()) {
      for (const [next, units] of pipesFrom(node)) if (units > 0 && !cameFrom.has(next)) cameFrom.set(next, node);
    }
    if (!cameFrom.has('sink')) return flow / UNITS;
    const path: [string, string][] = [];
    let reached = 'sink';
    while (reached !== 'source') {
      const before = required(cameFrom.get(reached), `the way to ${reached}`);
      path.push([before, reached]);
      reached = before;
    }
    const units = Math.min(...path.map(([from, to]) => required(pipesFrom(from).get(to), `the pipe to ${to}`)));
    for (const [from, to] of path) {
      widen(from, to, -units);
      widen(to, from, units);
    }
    flow += units;
  }
}
