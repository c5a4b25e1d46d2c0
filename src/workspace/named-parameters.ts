import type { Figure, Overrides, ParameterSet, Switch } from '../engine/parameters';
import type { KeysUnder, Unit } from '../text/note';

const RANGES: Partial<Record<Unit, readonly [min: number, max: number]>> = {
  ratio: [0, 1],
  VND: [0, 1e16],
  USD: [0, 1e12],
  shares: [0, 1e10],
  months: [1, 60],
  days: [0, 250],
  rank: [1, 1000],
  count: [0, 1000],
};

/** A parameter under its full name, with the values that it may take. */
export type NamedParameter = { name: KeysUnder<'parameter'>; group: KeysUnder<'parameter-group'> } & (
  Switch | (Figure & { min: number; max: number; whole: boolean })
);

export function listParameters(parameters: ParameterSet): NamedParameter[] {
  return Object.entries(parameters).flatMap(([group, members]) =>
    Object.entries(members).map(([key, definition]) => {
      const named = { name: `${group}.${key}`, group } as Pick<NamedParameter, 'name' | 'group'>;
      if (definition.unit === 'switch') return { ...named, ...definition };
      const [min, max] = RANGES[definition.unit] ?? [0, Infinity];
      return {
        ...named,
        min,
        max,
        ...definition,
        whole: ['months', 'days', 'rank', 'count'].includes(definition.unit),
      };
    }),
  );
}

const AFTER_SELECTION = ['weighting', 'shares', 'upkeep'];

/** Whether these values could change who is chosen, so that a stated basket is not one of theirs. */
export function changesSelection(parameters: readonly NamedParameter[], overrides: Overrides = {}): boolean {
  return parameters.some(
    (parameter) =>
      (overrides[parameter.name] ?? parameter.value) !== parameter.value &&
      !AFTER_SELECTION.includes(parameter.group) &&
      !('afterSelection' in parameter && parameter.afterSelection),
  );
}
