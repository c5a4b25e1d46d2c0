/** A value that the code before has made sure of. Its absence is a defect of the program, never of the user's data. */
export function required<Value>(value: Value | undefined | null, what: string): Value {
  if (value === undefined || value === null) throw new Error(`Internal error: ${what} is missing.`);
  return value;
}

/** The item at a position that the code before has made sure of. */
export function itemAt<Item>(items: ArrayLike<Item>, position: number): Item {
  const item = items[position];
  if (item === undefined) throw new Error(`Internal error: item ${position} of ${items.length} is missing.`);
  return item;
}
