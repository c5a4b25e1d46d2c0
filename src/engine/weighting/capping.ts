import Decimal from 'decimal.js';
import { groupBy, nameKey, sumOf } from '../../market/basics/collections';
import type { Sector } from '../../market/schema/tables';
import { note, type Note } from '../../text/note';
import type { CapLimits } from '../basket';
import { itemAt } from '../../text/required';
import { reachOf } from './cap-reach';
import { solveCaps, TOLERANCE } from './cap-solver';
import type { Cap, CappingIteration, CapKind, Tranche } from '../trace';

export interface CappedStock {
  ticker: string;
  /** Close × shares × free-float factor. */
  value: number;
  group?: string;
  sector?: string;
}

export interface Capping {
  caps: Cap[];
  iterations: CappingIteration[];
  yielded: Note[];
}

/** The digits of a factor that the solver vouches for. Cutting there keeps an exact half from rounding down. */
const SOLVED_DIGITS = 12;

/** The cap as the reason for a stock's factor. */
export function heldBy({ kind, name, limit }: Omit<Cap, 'members'>): Note {
  return note(`capping.by.${kind}`, { name: kind === 'sector' ? note(`sector.${name as Sector}`) : name, limit });
}

function capsOf(stocks: readonly CappedStock[], limits: CapLimits): Cap[] {
  const ofKind = (kind: CapKind): Cap[] => {
    const limit = limits[kind] ?? 1;
    const bySector = kind === 'sector' ? limits.sectors : undefined;
    if (limit >= 1 && !bySector) return [];
    if (kind === 'stock') return stocks.map(({ ticker }, at): Cap => ({ kind, name: ticker, limit, members: [at] }));
    const sets = groupBy(stocks.keys(), (at) => nameKey(itemAt(stocks, at)[kind]));
    return [...sets.values()].flatMap((members) => {
      const name = itemAt(stocks, itemAt(members, 0))[kind];
      if (!name) return [];
      const cap = { kind, name, limit: bySector?.[name] ?? limit, members };
      return cap.limit < 1 ? [cap] : [];
    });
  };
  return [...ofKind('stock'), ...ofKind('group'), ...ofKind('sector')];
}

/** Sorts stocks by the caps that bind them, and gives each lot its factor: c = Z × ΣJ ÷ (I × value). */
function tranchesOf(
  values: readonly number[],
  weights: readonly number[],
  caps: readonly Cap[],
  binding: ReadonlySet<Cap>,
): Tranche[] {
  const capsOn: (number[] | undefined)[] = values.map(() => undefined);
  caps.forEach((cap, at) => {
    if (binding.has(cap)) for (const stock of cap.members) (capsOn[stock] ??= []).push(at);
  });
  const lots = [...groupBy(values.keys(), (stock) => capsOn[stock]?.join()).values()]
    .map((members) => ({
      caps: capsOn[itemAt(members, 0)] ?? [],
      members,
      value: sumOf(members, (stock) => itemAt(values, stock)),
      weight: sumOf(members, (stock) => itemAt(weights, stock)),
    }))
    .filter((lot) => lot.value > 0)
    .sort((a, b) => b.weight / b.value - a.weight / a.value);
  const [free] = lots;
  if (!free) return [];
  return lots.map((lot) => {
    const factor = new Decimal(lot.weight).times(free.value).div(new Decimal(free.weight).times(lot.value));
    return { ...lot, factor: factor.toSignificantDigits(SOLVED_DIGITS).toNumber() };
  });
}

/** Pins whatever is over its cap and shares out the rest, again and again until nothing is over. */
function iterate(
  values: readonly number[],
  start: CappingIteration,
  caps: readonly Cap[],
): CappingIteration[] | undefined {
  const iterations = [start];
  const met = new Set<Cap>();
  let binding = new Set<Cap>();
  for (;;) {
    const { weights } = itemAt(iterations, iterations.length - 1);
    const exceeded: CappingIteration['exceeded'] = [];
    caps.forEach((cap, at) => {
      let weight = 0;
      for (const stock of cap.members) weight += itemAt(weights, stock);
      if (weight > cap.limit + TOLERANCE && !met.has(cap)) exceeded.push({ cap: at, weight });
    });
    if (exceeded.length === 0) return iterations;
    for (const { cap } of exceeded) met.add(itemAt(caps, cap));
    const solution = solveCaps(start.weights, [...met]);
    if (!solution) return undefined;
    const released = [...binding].filter((cap) => !solution.binding.has(cap)).map((cap) => caps.indexOf(cap));
    binding = solution.binding;
    iterations.push({
      exceeded,
      released,
      weights: solution.weights,
      tranches: tranchesOf(values, solution.weights, caps, binding),
    });
  }
}

/** Caps stocks, groups and sectors together. Where the caps cannot all hold, the sector cap yields, then the group cap. */
export function capWeights(stocks: readonly CappedStock[], limits: CapLimits): Capping {
  const values = stocks.map((stock) => stock.value);
  const total = sumOf(values, (value) => value);
  const uncapped = values.map((value) => value / total);
  const start = {
    exceeded: [],
    released: [],
    weights: uncapped,
    tranches: tranchesOf(values, uncapped, [], new Set()),
  };
  const weighty = [...values.keys()].filter((stock) => itemAt(values, stock) > 0);
  const yielded: Note[] = [];

  let caps = capsOf(stocks, limits);
  for (const kind of ['sector', 'group'] as const) {
    if (!caps.some((cap) => cap.kind === kind)) continue;
    const reach = reachOf(weighty, caps);
    const iterations = reach >= 1 ? iterate(values, start, caps) : undefined;
    if (iterations) return { caps, iterations, yielded };
    yielded.push(
      reach < 1
        ? note(`capping.${kind}Yields`, { reach })
        : note('capping.noWeightLeft', { kind: note(`cap.${kind}`) }),
    );
    caps = caps.filter((cap) => cap.kind !== kind);
  }

  const count = weighty.length;
  if (limits.stock !== undefined && new Decimal(limits.stock).times(count).lt(1)) {
    yielded.push(note('capping.equalWeights', { count, limit: limits.stock }));
    caps = caps.map((cap) => ({ ...cap, limit: 1 / count }));
  }
  const iterations = iterate(values, start, caps);
  if (!iterations) throw new Error('Stock caps with room for every weight did not settle');
  return { caps, iterations, yielded };
}
