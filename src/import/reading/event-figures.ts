import Decimal from 'decimal.js';
import type { DecimalMark } from '../choices';
import { directionOf } from './event-words';
import type { Readers } from './readers';
import type { CleanRow } from './sheet';

/** Vietnamese dividends are quoted against this par value. */
export const PAR = 10_000;
const CASH = ['cash_dividend', 'special_dividend', 'capital_return'];
/** Issues give between one share for a thousand and twenty for one. */
const LIKELY_RATES = [1e-3, 20] as const;
/** A ratio column is rounded, so it may differ this much from the sentence beside it. */
const AGREEMENT = 0.02;

type Pair = [held: number, received: number];

export interface EventFigures {
  event: CleanRow;
  /** Figures that read two ways, with nothing to settle them. */
  ambiguous?: string;
  /** A column and the sentence beside it give different figures. */
  disagree?: boolean;
  /** The ratio was turned round, to agree with the event's name. */
  turned?: boolean;
}

/** An amount of dong inside a sentence, where a separator before three digits is one of thousands. */
const dongOf = (text: string): number => Number(text.replace(/[.,](?=\d{3}(?!\d))/g, '').replace(',', '.'));

/** What one side of a ratio may be. "14.545" reads two ways, but nobody writes one as "1.000". */
function readingsOf(text: string, mark: DecimalMark | undefined): number[] {
  const decimal = Number(text.replace(',', '.'));
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return [Number.isNaN(decimal) ? dongOf(text) : decimal];
  if (text.endsWith('000')) return [dongOf(text)];
  return mark ? [text.includes(mark === 'dot' ? '.' : ',') ? decimal : dongOf(text)] : [decimal, dongOf(text)];
}

function pairsIn(text: string, mark?: DecimalMark): Pair[] {
  const [, given, each] = /(\d+)[ -]for[ -](\d+)/i.exec(text) ?? [];
  if (given && each) return [[Number(each), Number(given)]];
  const [, held, received] =
    /(?<![\d/.,]|\d:)(\d[\d.,]*) ?: ?(\d(?:[\d.,]*\d)?)(?![\d:/]|[.,]\d| ?(?:đ|vnd|%))/i.exec(text) ??
    /^(\d+) ?\/ ?(\d+)$/.exec(text) ??
    [];
  if (!held || !received) return [];
  return readingsOf(held, mark).flatMap((a) =>
    readingsOf(received, mark).flatMap((b): Pair[] => (a > 0 && b > 0 ? [[a, b]] : [])),
  );
}

const rateOf = ([held, received]: Pair): number => received / held;
const near = (a: number, b: number): boolean => Math.abs(a / b - 1) <= AGREEMENT;

/** The ratio column settles a pair that reads two ways. Failing that, only one reading may be a likely issue. */
function likelyPairs(pairs: Pair[], bare: number | undefined): Pair[] {
  const agreed = pairs.filter((pair) => bare && [bare, bare / 100].some((rate) => near(rate, rateOf(pair))));
  const likely = pairs.filter((pair) => rateOf(pair) >= LIKELY_RATES[0] && rateOf(pair) <= LIKELY_RATES[1]);
  return [agreed, likely].find(({ length }) => length === 1) ?? pairs;
}

/** Fills in the clean columns from a ratio such as 100:5 or 5%, and from the words. */
export function figuresOfEvent(row: CleanRow, type: string, readers: Readers): EventFigures {
  const { ratio, description, cash: _cash, kind, split_factor: factor, ...rest } = row;
  const event: CleanRow = {
    ...rest,
    type,
    ...(type === 'split' && factor ? { held: 1, received: factor, amount: undefined } : {}),
  };
  const result: EventFigures = { event };
  if (ratio === undefined && description === undefined && kind === undefined && row.type === type) return result;
  const [ratioText, words] = [String(ratio ?? ''), [description, kind, row.type].filter(Boolean).join('; ')];

  const rates = readers.number('ratio');
  const inColumn = pairsIn(ratioText).length > 0;
  const counted = rates.bare!.length;
  const read = inColumn ? undefined : rates.read(ratioText);
  // A split's bare figure is a factor, and says nothing of the column's unit.
  const bare = rates.bare!.length === counted ? undefined : type === 'split' ? rates.bare!.pop() : rates.bare!.at(-1);
  const ofColumn = typeof read === 'number' && read > 0 ? read : undefined;
  const percent = /(\d+(?:[.,]\d+)?) ?%/.exec(words)?.[1];
  const ofWords = percent ? Number(`${percent.replace(',', '.')}e-2`) : undefined;
  const rate = ofColumn ?? ofWords;
  const dong = (/(\d[\d.,]*) ?(?:đ|₫|vn[dđ]|d\b|dong)/i.exec(words) ?? /(?:₫|vnd) ?(\d[\d.,]*\d)/i.exec(words))?.[1];

  /** The rate that the row gives apart from its ratio column. */
  let stated: number | undefined;
  if (CASH.includes(type)) {
    const amounts = [event.amount as number | undefined, dong ? dongOf(dong) : undefined].filter(
      (amount) => !!amount,
    ) as number[];
    result.disagree = amounts.length > 1 && !near(amounts[0]!, amounts[1]!);
    stated = amounts[0] ? amounts[0] / PAR : ofWords;
    event.amount = amounts[0] ?? (rate ? new Decimal(rate).times(PAR).toNumber() : event.amount);
  } else if (event.held === undefined) {
    const source = inColumn ? ratioText : words;
    const unsettled = likelyPairs(pairsIn(source), bare);
    const pairs = unsettled.length > 1 ? pairsIn(source, readers.saidMark) : unsettled;
    if (pairs.length > 1) result.ambiguous = source;
    stated = pairs[0] ? rateOf(pairs[0]) : ofWords;
    result.disagree = type !== 'split' && !!ofColumn && !!stated && !near(ofColumn, stated);
    const per100 = rate
      ? new Decimal(rate)
          .times(100)
          .plus(type === 'split' ? 100 : 0)
          .toNumber()
      : undefined;
    const pair = pairs[0] ?? (type === 'split' && bare ? [1, bare] : per100 && [100, per100]);
    if (pair) [event.held, event.received] = pair;
  }
  if (bare && stated && type !== 'split') {
    if (near(bare, stated)) readers.ratioVotes.fraction++;
    else if (near(bare / 100, stated)) readers.ratioVotes.percent++;
  }

  const { held, received } = event as { held?: number; received?: number };
  if (type === 'split' && held && received && directionOf(row) === (received > held ? 'fewer' : 'more')) {
    Object.assign(event, { held: received, received: held });
    result.turned = true;
  }
  if (type === 'rights') {
    // A feed's column of prices may be the market's, so the words come first.
    const price =
      /(?:giá|gia|price|at)(?: phát hành| bán| of)?:? (\d[\d.,]*\d)/i.exec(words)?.[1] ??
      (event.price ? undefined : dong);
    result.disagree ||= !!price && !!event.price && !near(dongOf(price), event.price as number);
    if (price) event.price = dongOf(price);
  }
  return result;
}
