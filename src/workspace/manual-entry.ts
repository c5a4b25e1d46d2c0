import * as z from 'zod/mini';
import { isDay } from '../market/calendar/day';
import { FACTS, STATUSES } from '../market/schema/tables';

const day = z.string().check(z.refine(isDay, 'day'));
const code = z.string().check(z.trim(), z.toUpperCase(), z.minLength(1, 'text'));
const positive = z.number().check(z.gt(0, 'positive'));
/** Where the user found it, in their own words. */
const source = z.optional(z.string());

/** A correction to the data that was typed or pasted. Unlike a scenario's changes, it is part of the data. */
export const manualEntrySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('basket'), index: code, date: day, tickers: z.array(code), source }),
  z.object({
    kind: z.literal('fact'),
    ticker: code,
    field: z.enum(FACTS),
    value: z.union([z.number(), z.string()]),
    date: z.optional(day),
    source,
  }),
  z.object({
    kind: z.literal('status'),
    ticker: code,
    status: z.enum(STATUSES),
    from: day,
    to: z.optional(day),
    source,
  }),
  z.object({
    kind: z.literal('dividend'),
    ticker: code,
    date: day,
    amount: positive,
    source,
  }),
  z.object({ kind: z.literal('stockDividend'), ticker: code, date: day, held: positive, received: positive, source }),
]);

export type ManualEntry = z.output<typeof manualEntrySchema>;
