import * as z from 'zod/mini';
import { faultyLine } from '../import/containers/json-syntax';
import { decodeWhole } from '../import/containers/text';
import { isDay, isMonth } from '../market/calendar/day';
import { PATCHABLE_FACTS } from '../market/schema/facts';
import { EVENT_NEEDS, EXCHANGES, SECTORS, STATUSES, type EventType } from '../market/schema/tables';
import { note, Refusal, type Note } from '../text/note';

export const SCENARIO_FORMAT = 1;

const day = z.string().check(z.refine(isDay, 'day'));
const month = z.string().check(z.refine(isMonth, 'month'));
const code = z.pipe(
  z.string().check(z.trim(), z.minLength(1, 'text')),
  z.transform((text) => text.toUpperCase()),
);
const positive = z.number().check(z.gt(0, 'positive'));
const ratio = z.number().check(z.gte(0, 'ratio'), z.lte(1, 'ratio'));
const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> =>
  z._default(z.array(item), () => []);

/** Without a date, the value holds throughout. `null` clears it. */
const fact = z.strictObject({
  ticker: code,
  field: z.enum(PATCHABLE_FACTS),
  value: z.union([z.number(), z.string(), z.boolean(), z.null()]),
  date: z.optional(day),
});

/** Without a ticker or a sector it is the whole market's, and without `from` it is on every day. */
const shock = z.strictObject({
  kind: z.enum(['price', 'volume']),
  change: z.number().check(z.gt(-1, 'change')),
  ticker: z.optional(code),
  sector: z.optional(z.enum(SECTORS)),
  from: z.optional(day),
});

/** It trades at one price, for one value a day, from its listing on. */
const listing = z.strictObject({
  ticker: code,
  listed: day,
  exchange: z.enum(EXCHANGES),
  sector: z.optional(z.enum(SECTORS)),
  shares: positive,
  free_float: ratio,
  close: positive,
  value: positive,
});

const event = z.strictObject({
  date: day,
  ticker: code,
  type: z.enum(Object.keys(EVENT_NEEDS) as EventType[]),
  held: z.optional(positive),
  received: z.optional(positive),
  amount: z.optional(positive),
  price: z.optional(z.number().check(z.gte(0, 'positive'))),
  shares: z.optional(z.number()),
  tax: z.optional(ratio),
  issued: z.optional(day),
  other: z.optional(code),
});

const status = z.strictObject({ ticker: code, status: z.enum(STATUSES), from: day, to: z.optional(day) });

const reason = z.string().check(z.trim(), z.minLength(1, 'reason'));
/** With `review` it holds at that review, with `date` from that day between reviews, and with neither at every review. */
const onStock = { ticker: code, index: z.optional(code), review: z.optional(month), date: z.optional(day), reason };
const decision = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('exclude'), ...onStock }),
  z.strictObject({ action: z.literal('include'), ...onStock, index: code }),
  z.strictObject({ action: z.literal('replace'), ...onStock, index: code, by: code }),
  z.strictObject({ action: z.enum(['float', 'factor']), ...onStock, value: ratio.check(z.gt(0, 'positive')) }),
  z.strictObject({
    action: z.literal('move'),
    review: month,
    which: z.enum(['data', 'capping', 'effective']),
    to: day,
    reason,
  }),
]);

/** A named patch over the untouched data and rules. Its keys are a promise to users: see docs/what-if.md. */
export const scenarioSchema = z.strictObject({
  format: z.literal(SCENARIO_FORMAT),
  name: z._default(z.string(), ''),
  /** The rulebook that its parameters and decisions were made for. They also apply to that rulebook's other versions. */
  rulebook: z.optional(z.string()),
  parameters: z._default(z.record(z.string(), z.union([z.number(), z.boolean()])), () => ({})),
  facts: list(fact),
  shocks: list(shock),
  listings: list(listing),
  events: list(event),
  statuses: list(status),
  decisions: list(decision),
});

export type Scenario = z.output<typeof scenarioSchema>;

const OWN_MESSAGES = [
  'day',
  'month',
  'text',
  'positive',
  'ratio',
  'change',
  'reason',
  'code',
  'cap',
  'count',
  'countOrZero',
  'monthNumber',
] as const;

function causeOf(issue: z.core.$ZodIssue): Note {
  const need = OWN_MESSAGES.find((message) => message === issue.message);
  if (need) return note(`stored.needs.${need}`);
  if (issue.code === 'unrecognized_keys') return note('stored.unknownKeys', { keys: issue.keys });
  if (issue.code === 'invalid_value') return note('stored.notOneOf', { values: issue.values.join(', ') });
  return issue.code === 'invalid_type' ? note('stored.wrongType', { type: issue.expected }) : note('stored.invalid');
}

/** Checks something stored against its schema. One from a later release is refused as such, not as damaged. */
export function parseStored<Schema extends z.ZodMiniType>(
  schema: Schema,
  stored: unknown,
  name: string,
  latest: number,
): z.output<Schema> {
  const { format } = (stored ?? {}) as { format?: unknown };
  if (typeof format === 'number' && format > latest) throw new Refusal(note('stored.newer', { name, format, latest }));
  const { data, error } = z.safeParse(schema, stored);
  if (!error) return data;
  const pathOf = ({ path }: z.core.$ZodIssue): string =>
    path.map((part) => (typeof part === 'number' ? `#${part + 1}` : String(part))).join(' ') || '/';
  throw new Refusal(
    ...error.issues
      .slice(0, 10)
      .map((issue) => note('stored.fault', { name, path: pathOf(issue), cause: causeOf(issue) })),
  );
}

export function parseJson(text: string, name: string): unknown {
  const bare = text.replace(/^\uFEFF/, '');
  try {
    return JSON.parse(bare);
  } catch {
    throw new Refusal(note('input.brokenJson', { file: name, line: faultyLine(bare) }));
  }
}

/** A JSON file, in whichever encoding an editor has saved it. */
export const parseJsonFile = (bytes: Uint8Array, name: string): unknown => parseJson(decodeWhole(bytes), name);

export const parseScenario = (stored: unknown, name: string): Scenario =>
  parseStored(scenarioSchema, stored, name, SCENARIO_FORMAT);
