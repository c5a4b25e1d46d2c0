import { closest } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { descriptorIn } from '../market/schema/facts';
import { EXCHANGES, SECTORS, STATUSES } from '../market/schema/tables';
import { FAMILY_HEADS, RULEBOOKS } from '../rulebooks';
import {
  DEFINITION_FORMAT,
  FIELDS,
  isOwnColumn,
  MEASURE_UNITS,
  MOST_SCREENS,
  type Definition,
} from '../rulebooks/defined/definition';
import { note, Refusal, type Note } from '../text/note';
import { itemAt } from '../text/required';
import { parseStored } from './scenario';

const maybe = z.optional;
const whole = (min: number): z.ZodMiniNumber =>
  z
    .number()
    .check(
      z.refine((value) => Number.isInteger(value) && value >= min && value <= 1000, min > 0 ? 'count' : 'countOrZero'),
    );
const months = z.array(
  z.number().check(z.refine((value) => Number.isInteger(value) && value >= 1 && value <= 12, 'monthNumber')),
);
const cap = maybe(z.number().check(z.gt(0, 'cap'), z.lte(1, 'cap')));
const words = maybe(z.array(z.pipe(z.union([z.string(), z.number()]), z.transform(String))));

// Keys and names are checked afterwards, so that the nearest valid one can be offered.
const SHAPES = {
  universe: {
    index: maybe(z.string().check(z.toUpperCase())),
    exchanges: maybe(z.array(z.string().check(z.toUpperCase()))),
  },
  screens: {
    field: maybe(z.string()),
    in: words,
    notIn: words,
    measure: maybe(z.string()),
    atLeast: maybe(z.number()),
    atMost: maybe(z.number()),
    members: maybe(z.number()),
    topUp: maybe(whole(1)),
  },
  rank: { measure: z.string(), order: maybe(z.string()) },
  select: { size: whole(1), certain: maybe(whole(0)), last: maybe(whole(1)), reserves: maybe(whole(0)) },
  weight: { by: maybe(z.string()), times: maybe(z.string()), otherwise: maybe(z.number().check(z.gt(0, 'positive'))) },
  caps: { stock: cap, group: cap, sector: cap, sectors: maybe(z.record(z.string(), cap)) },
};
const TOP = {
  format: z.literal(DEFINITION_FORMAT),
  code: z.string().check(z.trim(), z.toUpperCase(), z.regex(/^[A-Z][A-Z0-9-]{0,23}$/, 'code')),
  name: maybe(z.string()),
  basedOn: maybe(z.string()),
  reviews: months,
  updates: maybe(months),
  universe: z.looseObject(SHAPES.universe),
  screens: maybe(z.array(z.looseObject(SHAPES.screens))),
  rank: maybe(z.array(z.looseObject(SHAPES.rank))),
  select: maybe(z.looseObject(SHAPES.select)),
  weight: maybe(z.looseObject(SHAPES.weight)),
  caps: maybe(z.looseObject(SHAPES.caps)),
};
const schema = z.looseObject(TOP);

/** The only words that a screen on a field can list, where it has such. */
function wordsOf(field = ''): readonly string[] | undefined {
  if (field === 'status') return STATUSES;
  const kind = descriptorIn('securities', field)?.kind;
  return typeof kind === 'string' ? undefined : kind;
}

/** Whether a measure cannot pass 1, so that 10 is a slip for 0.1. */
const isShareOfWhole = (measure = ''): boolean =>
  measure === 'foreign_room' || descriptorIn('securities', measure)?.kind === 'ratio';

const INDICES = FAMILY_HEADS.flatMap(({ indices }) => indices.map(({ code }) => code));

type Fault = [path: string, cause: Note];

function oneOf(path: string, given: string | undefined, names: readonly string[]): Fault[] {
  if (given === undefined || names.includes(given)) return [];
  const lower = names.map((name) => name.toLowerCase());
  const nearest = itemAt(names, lower.indexOf(closest(given.toLowerCase(), lower)));
  return [[path, note('stored.nearest', { given, nearest })]];
}

const orColumn = (path: string, given: string | undefined, names: readonly string[]): Fault[] =>
  given && isOwnColumn(given) ? [] : oneOf(path, given, names);

/** A misspelt key would otherwise be reported as a missing one. */
function strayKeys(stored: object): Fault[] {
  const check = (path: string, part: unknown, shape: object): Fault[] =>
    typeof part === 'object' && part ? Object.keys(part).flatMap((key) => oneOf(path, key, Object.keys(shape))) : [];
  return [
    ...check('/', stored, TOP),
    ...Object.entries(SHAPES).flatMap(([key, shape]) => {
      const part = (stored as Record<string, unknown>)[key];
      return Array.isArray(part)
        ? part.flatMap((item, at) => check(`${key} #${at + 1}`, item, shape))
        : check(key, part, shape);
    }),
  ];
}

function faultsOf({
  code,
  basedOn,
  reviews,
  updates = [],
  universe,
  screens = [],
  rank = [],
  select,
  weight,
  caps,
}: z.output<typeof schema>): Fault[] {
  const measures = Object.keys(MEASURE_UNITS);
  const unless = (holds: boolean, path: string, cause: Note): Fault[] => (holds ? [] : [[path, cause]]);
  const either = (path: string, part: Record<string, unknown>, one: string, other: string): Fault[] =>
    unless((part[one] === undefined) !== (part[other] === undefined), path, note('stored.either', { one, other }));
  const { size = 1, certain = size, last = size } = select ?? {};
  return [
    ...unless(!INDICES.includes(code), 'code', note('stored.codeTaken', { code })),
    ...oneOf(
      'basedOn',
      basedOn,
      RULEBOOKS.map(({ id }) => id),
    ),
    ...unless(reviews.length > 0, 'reviews', note('stored.needs.monthNumber')),
    ...unless(!updates.some((month) => reviews.includes(month)), 'updates', note('stored.monthTwice')),
    ...either('universe', { ...universe, exchanges: universe.exchanges?.[0] }, 'index', 'exchanges'),
    ...oneOf('universe index', universe.index, INDICES),
    ...(universe.exchanges ?? []).flatMap((exchange) => oneOf('universe exchanges', exchange, EXCHANGES)),
    ...unless(screens.length <= MOST_SCREENS, 'screens', note('stored.tooMany', { most: MOST_SCREENS })),
    ...screens.flatMap((screen, at) => {
      const path = `screens #${at + 1}`;
      const { field, measure } = screen;
      const foreign = (field ? ['atLeast', 'atMost', 'members', 'topUp'] : ['in', 'notIn']).filter(
        (key) => key in screen,
      );
      const kind = either(path, screen, 'field', 'measure');
      if (kind.length > 0) return kind;
      return [
        ...unless(foreign.length === 0, path, note('stored.unknownKeys', { keys: foreign })),
        ...(field ? either(path, screen, 'in', 'notIn') : either(path, screen, 'atLeast', 'atMost')),
        ...unless(
          !isShareOfWhole(measure) || (screen.atLeast ?? screen.atMost ?? 0) <= 1,
          path,
          note('stored.needs.ratio'),
        ),
        ...orColumn(path, field ?? measure, field ? FIELDS : measures),
        ...(screen.in ?? screen.notIn ?? []).flatMap((word) => oneOf(path, word, wordsOf(field) ?? [word])),
      ];
    }),
    ...rank.flatMap(({ measure, order }, at) => [
      ...orColumn(`rank #${at + 1}`, measure, measures),
      ...oneOf(`rank #${at + 1}`, order, ['ascending', 'descending']),
    ]),
    ...unless(certain <= size && size <= last, 'select', note('stored.zones')),
    ...oneOf('weight by', weight?.by, ['float', 'full', 'equal']),
    ...orColumn('weight times', weight?.times, measures),
    ...Object.keys(caps?.sectors ?? {}).flatMap((sector) => oneOf('caps sectors', sector, SECTORS)),
  ];
}

/** Refuses a definition with the key, the cause and the nearest valid name. */
export function parseDefinition(stored: unknown, name: string): Definition {
  const refuse = (faults: readonly Fault[]): void => {
    if (faults.length > 0)
      throw new Refusal(...faults.map(([path, cause]) => note('stored.fault', { name, path, cause })));
  };
  // A later format may have other keys, and is refused as such.
  if ((stored as Partial<Definition> | null)?.format === DEFINITION_FORMAT) refuse(strayKeys(stored as object));
  const definition = parseStored(schema, stored, name, DEFINITION_FORMAT);
  refuse(faultsOf(definition));
  return definition as Definition;
}
