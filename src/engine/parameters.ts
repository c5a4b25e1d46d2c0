import type { KeysUnder, Unit } from '../text/note';

/** A figure that a rulebook sets, with where it sets it. Without `min` and `max`, its unit gives the range. */
export interface Figure {
  clause: string;
  unit: Unit;
  value: number;
  min?: number;
  max?: number;
  /** It has no say in who is chosen, though others of its group do. */
  afterSelection?: boolean;
}

/** A screen or a reading that can be switched on and off. */
export interface Switch {
  clause: string;
  unit: 'switch';
  value: boolean;
}

export type Parameter = Figure | Switch;

/** Parameters in groups, so that each has a name such as `vn30.minMatchedValue`. */
export type ParameterSet = Record<string, Record<string, Parameter>>;

export type ValuesOf<Parameters extends ParameterSet> = {
  [Group in keyof Parameters]: { [Name in keyof Parameters[Group]]: Parameters[Group][Name]['value'] };
};

/** Values by parameter name, to use in place of the rulebook's own. */
export type Overrides = Readonly<Record<string, number | boolean>>;

type Labelled<Parameters> = {
  [Group in keyof Parameters & string]: {
    [Name in keyof Parameters[Group] & string]: `${Group}.${Name}` extends KeysUnder<'parameter'>
      ? Group extends KeysUnder<'parameter-group'>
        ? Parameter
        : never
      : never;
  };
};

/** Has the type checker insist on a message for each parameter and group. */
export const labelled = <Parameters extends ParameterSet>(parameters: Parameters & Labelled<Parameters>): Parameters =>
  parameters;

export const parameter = (definition: Figure): Figure => definition;

export const toggle = (clause: string, value = true): Switch => ({ clause, unit: 'switch', value });

function mapValues<From, To>(record: Record<string, From>, map: (value: From, key: string) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** The same parameters with other values, as another version of a rulebook has them. */
export function amended<Parameters extends ParameterSet>(parameters: Parameters, overrides: Overrides): Parameters {
  return mapValues(parameters, (members, group) =>
    mapValues(members, (definition, name) => ({
      ...definition,
      value: overrides[`${group}.${name}`] ?? definition.value,
    })),
  ) as Parameters;
}

export function valuesOf<Parameters extends ParameterSet>(
  parameters: Parameters,
  overrides: Overrides = {},
): ValuesOf<Parameters> {
  return mapValues(amended(parameters, overrides), (members) =>
    mapValues(members, ({ value }) => value),
  ) as ValuesOf<Parameters>;
}
