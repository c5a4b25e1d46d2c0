import { groupBy, required } from '../market/basics/collections';
import { note, type MessageKey, type ValuesOf } from '../text/note';
import { valuesOf, type ParameterSet } from './parameters';
import type { RequiredInput, StepHeading, StepId } from './trace';

/** All that is known of a rulebook's step before it is run: see docs/adding-a-rulebook.md. */
export interface StepDescriptor<Rule extends MessageKey = MessageKey, Switch extends string = string> {
  /** Its title is the message `step.ID`. */
  id: StepId;
  clause: string;
  /** The message that gives its rule in one sentence. */
  rule: Rule;
  /** The parameter that turns it off. */
  switch?: Switch;
  /** The columns and tables that it needs. It may leave out those that an earlier step has asked for. */
  inputs?: readonly RequiredInput[];
  /** The line of `check` that lists its inputs, where that is not its own id and clause. Steps may share a line. */
  listedAs?: { id?: StepId; clause: string };
}

type ParameterValues = Readonly<Record<string, Readonly<Record<string, number | boolean>>>>;

type SwitchName<Values> = {
  [Group in keyof Values & string]: {
    [Name in keyof Values[Group] & string]: Values[Group][Name] extends boolean ? `${Group}.${Name}` : never;
  }[keyof Values[Group] & string];
}[keyof Values & string];

/** A rulebook's steps. The type checker holds each switch to the rulebook's own parameters. */
export type Steps<Values> = Record<string, StepDescriptor<MessageKey, SwitchName<Values>>>;

function switchOf({ switch: name }: StepDescriptor, values: ParameterValues): StepHeading['switch'] {
  if (!name) return undefined;
  const [group = '', member = ''] = name.split('.');
  return { name, on: required(values[group]?.[member], `the parameter ${name}`) !== false };
}

/** A step under these values of the parameters, with the figures that its sentence asks for. */
export function stepOf<Rule extends MessageKey>(
  step: StepDescriptor<Rule>,
  values: ParameterValues,
  ...figures: ValuesOf<Rule>
): StepHeading {
  return { id: step.id, clause: step.clause, rule: note(step.rule, ...figures), switch: switchOf(step, values) };
}

/** What a rule reads, so that the Data page can say whether it can be tested. */
export interface Requirement {
  step: StepId;
  clause: string;
  inputs: readonly RequiredInput[];
}

/** What a rulebook's steps need of the data. A step that the rulebook itself switches off needs nothing. */
export function requirementsOf(rulebook: {
  steps: readonly StepDescriptor[];
  parameters: ParameterSet;
}): Requirement[] {
  const values = valuesOf(rulebook.parameters);
  const needs = rulebook.steps
    .filter((step) => switchOf(step, values)?.on !== false)
    .flatMap(({ id, clause, inputs, listedAs }): Requirement[] =>
      inputs ? [{ step: listedAs?.id ?? id, clause: listedAs?.clause ?? clause, inputs }] : [],
    );
  const lines = groupBy(needs, ({ step, clause }) => `${step} ${clause}`);
  return [...lines.values()].map((sharing) => ({
    ...required(sharing[0], 'the first step of a line'),
    inputs: [...new Set(sharing.flatMap(({ inputs }) => inputs))],
  }));
}
