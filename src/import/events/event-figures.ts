import Decimal from 'decimal.js';
import { required } from '../../market/basics/collections';
import type { DecimalMark } from '../input/choices';
import { DONG, PAIR, PERCENT, withoutAsides, withoutPar } from './event-sentences';
import { directionOf } from './event-words';
import type { Readers } from '../rows/readers';
import type { CleanRow } from '../rows/sheet';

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
  /** The words have other figures that could be the one that was read. */
  several?: boolean;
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

const amountsIn = (text: string): number[] =>
  [...text.matchAll(DONG)].map(
    ([, before, thousands, after]) => dongOf(before ?? after ?? '') * (thousands ? 1000 : 1),
  );

/** Several figures leave no doubt if they are the same, or if the first is the total of the rest. */
const differ = ([first = NaN, ...rest]: number[]): boolean =>
  rest.some((figure) => figure !== first) &&
  !near(
    first,
    rest.reduce((sum, figure) => sum + figure),
  );

const SIDE = String.raw`(?<![\d/.,])(\d(?:[\d.,]*\d)?)`;
const SHARES = '(?:cổ phiếu|co phieu|cổ phần|cp)';
const NEW_FOR_HELD = new RegExp(
  String.raw`${SIDE}(?:[ -]for[ -]| (?:new |bonus )*(?:shares? )?for (?:every |each )?)(?!20\d\d\b)${SIDE}`,
  'i',
);
const HELD_GETS_NEW = new RegExp(
  String.raw`${SIDE} ${SHARES}\D{0,30}(?:nhận|nhan|mua|thưởng|thuong)(?: thêm| được)? ${SIDE} ${SHARES}`,
  'i',
);

function pairsIn(text: string, mark?: DecimalMark): Pair[] {
  const [, held, received] =
    [...text.matchAll(PAIR)][0] ??
    /(?:^|(?:t[ỷỉyi] l[ệe]|ratio):? )(\d+) ?\/ ?(?!20\d\d\b)(\d+)(?![\d/%]|[.,]\d)/i.exec(text) ??
    HELD_GETS_NEW.exec(text) ??
    [];
  const [, given, each] = NEW_FOR_HELD.exec(text) ?? [];
  return given && each ? pairsOf(each, given, mark) : pairsOf(held, received, mark);
}

function pairsOf(held: string | undefined, received: string | undefined, mark?: DecimalMark): Pair[] {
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

/** Fills in the clean columns from a ratio such as 100:5 or 5%, and from the words. `newFirst` turns a ratio column round. */
export function figuresOfEvent(row: CleanRow, type: string, readers: Readers, newFirst = false): EventFigures {
  const { ratio, description, cash: _cash, kind, split_factor: factor, ...rest } = row;
  const event: CleanRow = {
    ...rest,
    type,
    ...(type === 'split' && factor ? { held: 1, received: factor, amount: undefined } : {}),
  };
  const result: EventFigures = { event };
  if (ratio === undefined && description === undefined && kind === undefined && row.type === type) return result;
  const ratioText = newFirst ? String(ratio ?? '').replace(/^(.+?) ?[:/] ?(.+)$/, '$2:$1') : String(ratio ?? '');
  const sentence = withoutAsides([description, kind, row.type].filter(Boolean).join('; '));
  const words = withoutPar(sentence);

  const rates = readers.number('ratio');
  const inColumn = pairsIn(ratioText).length > 0;
  const bareRates = required(rates.bare, 'the bare figures of the ratio column');
  const counted = bareRates.length;
  const read = inColumn ? undefined : rates.read(ratioText);
  const bare = bareRates[counted];
  // A split's bare figure is a factor, and says nothing of the column's unit.
  if (type === 'split') bareRates.length = counted;
  const ofColumn = typeof read === 'number' && read > 0 ? read : undefined;
  const percents = [...words.matchAll(PERCENT)].map(([, percent = '']) => Number(`${percent.replace(',', '.')}e-2`));
  const [ofWords] = percents;
  const rate = ofColumn ?? ofWords;
  const dongs = amountsIn(words);

  /** The rate that the row gives apart from its ratio column. */
  let stated: number | undefined;
  if (CASH.includes(type)) {
    const givenAmount = typeof event.amount === 'number' ? event.amount : undefined;
    const [amountInWords] = dongs;
    // An amount of zero says nothing.
    const amount = givenAmount || amountInWords || undefined;
    result.disagree = !!givenAmount && !!amountInWords && !near(givenAmount, amountInWords);
    result.several = !event.amount && !ofColumn && differ(dongs.length > 0 ? dongs : percents);
    stated = amount ? amount / PAR : ofWords;
    event.amount = amount ?? (rate ? new Decimal(rate).times(PAR).toNumber() : event.amount);
  } else if (event.held === undefined) {
    const source = inColumn ? ratioText : words;
    const unsettled = likelyPairs(pairsIn(source), bare);
    const pairs = unsettled.length > 1 ? pairsIn(source, readers.saidMark) : unsettled;
    if (pairs.length > 1) result.ambiguous = source;
    const rivals = words.match(PAIR)?.flatMap((pair) => pairsIn(pair).slice(0, 1).map(rateOf));
    result.several = !inColumn && !ofColumn && differ(rivals ?? (pairs[0] ? [] : percents));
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
    const [, named, thousands] =
      /(?:giá|gia|price|\bat)(?: phát hành| chào bán| bán| of)?:? (?:vnd ?)?(\d[\d.,]*\d)(?![\d.,]*[:%])( ngh?[ìàia]n)?/i.exec(
        words,
      ) ?? [];
    // The par is the price only where the words say so.
    const price = named
      ? dongOf(named) * (thousands ? 1000 : 1)
      : event.price
        ? undefined
        : (dongs[0] ?? (/bằng mệnh giá|bang menh gia|at par\b/i.test(sentence) ? PAR : undefined));
    result.disagree ||= !!price && !!event.price && !near(price, event.price as number);
    if (price) event.price = price;
  }
  return result;
}
