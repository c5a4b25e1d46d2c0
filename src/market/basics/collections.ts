/** One empty list for the thousands of securities that have no rows of a kind. */
export const NONE: readonly never[] = [];

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The stored value, made and stored first if there is none. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, make: () => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

const MOST_REMEMBERED = 50_000;

/** A function of text that keeps its answers, which must not be changed. Hundreds of files have the same dates and headers. */
export function remembering<Value>(compute: (text: string) => Value): (text: string) => Value {
  const kept = new Map<string, Value>();
  return (text) => {
    let value = kept.get(text);
    if (value !== undefined) return value;
    if (kept.size >= MOST_REMEMBERED) kept.clear();
    kept.set(text, (value = compute(text)));
    return value;
  };
}

export function sumOf<Item>(items: ArrayLike<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (let at = 0; at < items.length; at++) total += valueOf(items[at]!);
  return total;
}

/** Code-point order, which is the same on every machine. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const byDate = (a: { date: string }, b: { date: string }): number => compareText(a.date, b.date);

export const tickersOf = (items: readonly { ticker: string }[]): string[] => items.map((item) => item.ticker);

export function keyByTicker<Item extends { ticker: string }>(items: readonly Item[]): Map<string, Item> {
  const keyed = new Map<string, Item>();
  for (const item of items) keyed.set(item.ticker, item);
  return keyed;
}

/** One key for a name in any letter case. */
export const nameKey = (name: string | undefined): string | undefined => name?.normalize().toLowerCase();

export { required } from '../../text/required';
