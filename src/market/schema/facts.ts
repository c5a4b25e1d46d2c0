// What follows from the descriptors of the columns. A fact is one column's value for a stock.
import type { Unit } from '../../text/note';
import { EDITOR_GROUPS, type AnyDescriptor, type EditorGroup } from './column-descriptor';
import type { NumberKind, ValueOf } from './kinds';
import { SECURITY_COLUMNS } from './security-columns';

type Columns = typeof SECURITY_COLUMNS;

export type Fact = keyof Columns;
export type Facts = { [Field in Fact]: ValueOf<Columns[Field]['kind']> };

/** The facts whose descriptors have this shape. */
export type FactWith<Shape> = { [Field in Fact]: Columns[Field] extends Shape ? Field : never }[Fact];

export type ChecklistFact = FactWith<{ onChecklist: true }>;
/** Those that are screened against a threshold, and ranked by. */
export type MeasureFact = FactWith<{ screenable: true; kind: NumberKind }>;
/** Those that are screened against a list. */
export type ListedFact = Exclude<FactWith<{ screenable: true }>, MeasureFact>;

export const FACTS = Object.keys(SECURITY_COLUMNS) as Fact[];

export const isFact = (name: string): name is Fact => Object.hasOwn(SECURITY_COLUMNS, name);

export const descriptorOf = (fact: Fact): AnyDescriptor => SECURITY_COLUMNS[fact];

/** The descriptor behind a field of any table. Only the facts of `securities` have one. */
export const descriptorIn = (table: string, field: string): AnyDescriptor | undefined =>
  table === 'securities' && isFact(field) ? descriptorOf(field) : undefined;

/** Something of each descriptor, under its column's name and in the table's order. */
export function byFact<Value>(pick: (descriptor: AnyDescriptor) => Value): Record<Fact, Value> {
  return Object.fromEntries(FACTS.map((fact) => [fact, pick(descriptorOf(fact))])) as Record<Fact, Value>;
}

/** The facts whose descriptors have a property, in the table's order. */
export function factsWith<Property extends keyof AnyDescriptor>(
  property: Property,
): FactWith<Record<Property, unknown>>[] {
  return FACTS.filter((fact): fact is FactWith<Record<Property, unknown>> => property in SECURITY_COLUMNS[fact]);
}

export const isOnChecklist = (name: string): name is ChecklistFact => isFact(name) && !!descriptorOf(name).onChecklist;

export const isSparse = (name: string): name is FactWith<{ sparse: true }> =>
  isFact(name) && !!descriptorOf(name).sparse;

const SCREENABLE: readonly Fact[] = factsWith('screenable');
export const MEASURE_FACTS = SCREENABLE.filter((fact): fact is MeasureFact => !!descriptorOf(fact).unit);
export const isMeasureFact = (name: string): name is MeasureFact => MEASURE_FACTS.some((fact) => fact === name);
export const LISTED_FACTS = SCREENABLE.filter((fact): fact is ListedFact => !descriptorOf(fact).unit);

export const PATCHABLE_FACTS = FACTS.filter((fact) => descriptorOf(fact).patchable !== false);

/** In the order in which a receipt asks for them. The others follow in the table's order. */
export function weightiestFirst<Field extends Fact>(facts: readonly Field[]): Field[] {
  const placeOf = (fact: Fact): number => descriptorOf(fact).askedFor ?? Number.MAX_SAFE_INTEGER;
  return facts.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function factsOfGroup(group: EditorGroup): Fact[] {
  const places = PATCHABLE_FACTS.flatMap((fact) => {
    const { editor } = descriptorOf(fact);
    return editor && editor.group === group ? { fact, place: editor.place ?? FACTS.length } : [];
  });
  return places.sort((a, b) => a.place - b.place).map(({ fact }) => fact);
}

/** The facts that What if edits, group by group. */
export const FACT_GROUPS = Object.fromEntries(EDITOR_GROUPS.map((group) => [group, factsOfGroup(group)])) as Record<
  EditorGroup,
  Fact[]
>;

const WHOLE_UNITS: readonly Unit[] = ['VND', 'price', 'shares'];
/** The least figure above zero that a field takes, where its unit has decimals. */
const LEAST_FRACTION = 0.0001;

/** Whether its values are dong or shares, which have no decimals. */
export const isWhole = ({ unit }: AnyDescriptor): boolean => unit !== undefined && WHOLE_UNITS.includes(unit);

/** The unit and the limits of a field in which a fact is typed. Nothing, if it is not a number. */
export function typedRangeOf(fact: Fact): { unit: Unit; min?: number; max?: number } | undefined {
  const descriptor = descriptorOf(fact);
  const { kind, unit } = descriptor;
  if (!unit) return undefined;
  if (kind === 'number') return { unit };
  if (kind === 'ratio') return { unit, min: 0, max: 1 };
  if (kind === 'amount') return { unit, min: 0 };
  return { unit, min: isWhole(descriptor) ? 1 : LEAST_FRACTION };
}
