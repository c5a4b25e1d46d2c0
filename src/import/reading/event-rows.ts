import Decimal from 'decimal.js';
import { schemaOf } from '../../market/tables';
import { NumberColumn } from '../values/numbers';
import { fold } from '../values/text';
import { isNoAction, readYesNo, wordFor } from '../values/words';
import type { CleanRow } from './sheet';

/** Vietnamese dividends are quoted against this par value. */
export const PAR = 10_000;
const TYPES = schemaOf('events').columns.type as readonly string[];
const CASH = ['cash_dividend', 'special_dividend', 'capital_return'];

/** A number inside a sentence, where a separator before three digits is one of thousands. */
const figureOf = (text: string): number => Number(text.replace(/[.,](?=\d{3}(?!\d))/g, '').replace(',', '.'));

function pairIn(text: string): [held: number, received: number] | undefined {
  const [, held, received] =
    /(?<![\d/:.,])(\d[\d.,]*) ?: ?(\d(?:[\d.,]*\d)?)(?![\d:])/.exec(text) ?? /^(\d+) ?\/ ?(\d+)$/.exec(text) ?? [];
  const [, given, each] = /(\d+)[ -]for[ -](\d+)/i.exec(text) ?? [];
  if (held && received) return [figureOf(held), figureOf(received)];
  return given && each ? [Number(each), Number(given)] : undefined;
}

/** The clean type that an event row's words give: `none` for a meeting or a plan, nothing where they are not understood. */
export function eventTypeOf(row: CleanRow): string | undefined {
  const texts = [row.type, row.kind].filter((text) => typeof text === 'string');
  const exact = TYPES.find((type) => type === row.type);
  if (exact) return exact;
  const described = typeof row.description === 'string' ? [row.description] : [];
  if ((texts.length > 0 ? texts : described).some(isNoAction)) return 'none';
  const types = [...texts, ...described].flatMap((text) => wordFor('events.type', TYPES, text) ?? []);
  // "Issue" and "dividend" are vague, so a later column that says more wins.
  const vague = texts.every((text) => /^(issue?|iss|phat hanh( them| co phieu)?|div(idend)?|co tuc)$/.test(fold(text)));
  const cash = typeof row.cash === 'string' ? readYesNo(row.cash) : undefined;
  if (cash !== undefined && types.length === 0) return cash ? 'cash_dividend' : 'stock_dividend';
  return (
    (vague ? types.at(-1) : types[0]) ?? (texts.length === 0 && row.amount !== undefined ? 'cash_dividend' : undefined)
  );
}

/** Fills in the clean columns from a ratio such as 100:5 or 5%, and from the description. `rate` reads a bare ratio. */
export function completeEvent(row: CleanRow, type: string, rates: NumberColumn): CleanRow {
  const { ratio, description, cash: _cash, kind: _kind, ...rest } = row;
  const event: CleanRow = { ...rest, type };
  const [ratioText, words] = [String(ratio ?? ''), String(description ?? '')];
  const pair = pairIn(ratioText) ?? pairIn(words);
  const read = pairIn(ratioText)
    ? undefined
    : (rates.read(ratioText) ??
      new NumberColumn().read(/(\d[\d.]*) ?%/.exec(words.replace(/(\d),(\d)/, '$1.$2'))?.[0]));
  const rate = typeof read === 'number' && read > 0 ? new Decimal(read) : undefined;
  const dong = /(\d[\d.,]*) ?(?:đ|₫|vn[dđ]|d\b|dong)/i.exec(words)?.[1];

  if (CASH.includes(type))
    event.amount ||= (dong ? figureOf(dong) : undefined) ?? rate?.times(PAR).toNumber() ?? event.amount;
  else if (event.held === undefined && (pair ?? rate))
    [event.held, event.received] = pair ?? [100, rate!.times(100).toNumber()];
  if (type === 'rights' && event.price === undefined) {
    const price = dong ?? /(?:giá|gia|price|at) (\d[\d.,]*\d)/i.exec(words)?.[1];
    if (price) event.price = figureOf(price);
  }
  return event;
}
