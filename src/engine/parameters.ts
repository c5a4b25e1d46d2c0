import type { Unit } from '../messages/note';

/** A figure that a rulebook sets, with where it sets it. */
export interface Parameter {
  clause: string;
  unit: Unit;
  value: number;
}

/** Parameters in groups, so that each has a name such as `vn30.minMatchedValue`. */
export type ParameterSet = Record<string, Record<string, Parameter>>;

export type ValuesOf<Parameters extends ParameterSet> = {
  [Group in keyof Parameters]: Record<keyof Parameters[Group], number>;
};

/** Values by parameter name, to use in place of the rulebook's own. */
export type Overrides = Readonly<Record<string, number>>;

export const parameter = (definition: Parameter): Parameter => definition;

function mapValues<From, To>(record: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

export function valuesOf<Parameters extends ParameterSet>(
  parameters: Parameters,
  overrides: Overrides = {},
): ValuesOf<Parameters> {
  return mapValues(parameters, (members, group) =>
    mapValues(members, ({ value }, name) => overrides[`${group}.${name}`] ?? value),
  ) as ValuesOf<Parameters>;
}
