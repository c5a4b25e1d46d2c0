import { fold, LONGEST_VALUE } from '../values/text';
import { meaningOf } from '../values/words';

/** Remarks that have figures or verbs of their own, and say nothing of the event. */
const ASIDES = new RegExp(
  [
    // What becomes of fractions of a share.
    String.raw`(?:(?:cổ phiếu|co phieu|cp|phần|phan) l[ẻe](?!\p{L})|\bfraction)(?:[^,;()]|,\d)*`,
    // The decision that it follows.
    String.raw`\b(?:theo (?:nghị quyết|nghi quyet|nq)|as approved (?:by|at))[^,;()%]*?(?:[đd]h[đd]?c[đd]|agm|egm|meeting|đại hội)`,
    String.raw`(?:\byield|tỷ suất|(?<!(?:before|after|pre|sau|trước)[ -])(?:\btax|thuế))[^\d,;()]{0,12}\d[\d.,]* ?%`,
    String.raw`(?:lúc|\bluc) \d\d?:\d\d|\d\d?:\d\d ?(?:[ap]m|h)\b`,
  ].join('|'),
  'giu',
);
const PAR_VALUE = /(?:mệnh giá|menh gia|\bpar(?: value)?|face value)(?: of| là)?:? (?:vnd ?)?10[.,]?000(?!\d)/gi;

export const withoutAsides = (text: string): string => text.replace(ASIDES, '');
export const withoutPar = (text: string): string => text.replace(PAR_VALUE, '');

export const PERCENT = /(\d+(?:[.,]\d+)?) ?%/g;
export const PAIR = /(?<![\d/.,]|\d:)(\d[\d.,]*) ?: ?(\d(?:[\d.,]*\d)?)(?![\d:/]|[.,]\d| ?(?:đ|vnd|%))/gi;
export const DONG =
  /(?<![\d.,])(\d[\d.,]*)( (?:nghìn|ngàn|nghin|ngan))? ?(?:đ(?:ồng)?|₫|vn[dđ]|d|dong)(?:cp)?(?!\p{L})|(?:₫|vnd) ?(\d[\d.,]*\d)(?![\d.,]* ?(?:bn|billion|million))/giu;

/** How many percentages, ratios and amounts a text has. */
const formOf = (text: string): number[] =>
  [PERCENT, PAIR, DONG].map((pattern) => withoutPar(text).match(pattern)?.length ?? 0);
export const hasFigure = (text: string): boolean => formOf(text).some(Boolean);

export interface Clause {
  type: string;
  text: string;
}

/**
 * The events of a sentence that tells of several, each with its own figure, and otherwise nothing. A new one starts
 * where a type is named after a figure. The same type in another form, as in "5%, or VND 500", is the same event.
 */
export function clausesOf(sentence: string): Clause[] {
  const whole = withoutAsides(sentence.slice(0, LONGEST_VALUE));
  // A total may have its parts in brackets.
  const texts = [whole, ...(whole.match(/(?<=\()[^()]+(?=\))/g) ?? [])];
  const ofDividend = /\b(co tuc|dividends?)\b/.test(fold(whole));
  const typeOf = (text: string): string | undefined =>
    meaningOf('events.type', text).word ??
    (ofDividend && /\b(bang (co phieu|cp)|in (shares|stock))\b/.test(fold(text)) ? 'stock_dividend' : undefined);

  for (const text of texts) {
    const clauses: { type?: string; text: string }[] = [];
    for (const piece of text.split(/(?= (?:và|va|and) |[;+]|, )/)) {
      const last = clauses.at(-1);
      const alike = !!last && formOf(piece).join() === formOf(last.text).join();
      const instalment = alike && /^( (và|va|and) |\+)/.test(piece) && /\b(dot \d|20\d\d)\b/.test(fold(piece));
      const type = typeOf(piece) ?? (instalment ? last.type : undefined);
      // New shares are paid for in cash, which is no dividend.
      const paidIn = last?.type === 'rights' && type === 'cash_dividend' && !/co tuc|dividend/.test(fold(piece));
      if (!last || (type && last.type && hasFigure(last.text) && !paidIn)) clauses.push({ type, text: piece });
      else Object.assign(last, { type: last.type ?? type, text: last.text + piece });
    }
    const distinct = clauses.every(({ type, text: clause }, at) => {
      const form = formOf(clause);
      const before = clauses[at - 1];
      const restates = before && before.type === type && formOf(before.text).join() !== form.join();
      return type && Math.max(...form) === 1 && !restates;
    });
    if (clauses.length > 1 && distinct) return clauses as Clause[];
  }
  return [];
}
