import type { Cell } from '../input/grid';
import { anyCode, currencyCode, indexCode, kindOf, TICKER_LENGTH, tickerCode } from '../values/codes';
import { fold, squash, tidy } from '../values/text';
import { fieldFor } from './headers';
import { parseLabel } from './labels';

/** Three-letter words that turn up in the names of files. */
const NOT_TICKERS = new Set(
  'HSX HNX CSV TSV TXT XLS ZIP RAW ADJ EOD OLD NEW ALL AND THE FOR DAY TMP SRC OUT API GIA SAN NAM TEN ICB LOG ETF JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(
    ' ',
  ),
);

/** The words that an index's name may have, longest first: "FTSE Vietnam All Share" is not "FTSE Vietnam". */
const WORDS_IN_INDEX_NAME = [4, 3, 2, 1];

const only = (candidates: readonly string[]): string | undefined =>
  new Set(candidates).size === 1 ? candidates[0] : undefined;

export function indexIn(text: string): string | undefined {
  const words = text.split(/[^\p{L}\p{N}]+/u);
  const runs = WORDS_IN_INDEX_NAME.map((length) =>
    words.flatMap((_, at) =>
      at + length <= words.length ? (indexCode(words.slice(at, at + length).join(' ')) ?? []) : [],
    ),
  );
  return only(
    runs.find((found) => found.length > 0)?.filter((code) => code !== 'UPCOMINDEX' || /index/i.test(text)) ?? [],
  );
}

/** The one ticker, index or currency pair that a name speaks of. `loose` lets it be in lower case. */
function codeIn(name: string, loose: boolean): string | undefined {
  const pair = /([A-Z]{3})[ _/-]?VND/i.exec(name)?.[1];
  if (pair && currencyCode(pair)) return pair.toUpperCase();
  // A code in capitals that is the whole name, or follows its exchange as in TradingView's names, is one whatever it spells.
  const plain = /^(?:(?:HOSE|HSX|HNX|UPCOM)(?:_DLY)?[_:]([A-Z][A-Z0-9]+)(?:, .*)?|([A-Z][A-Z0-9]{2})(?:\.VN)?)$/.exec(
    name,
  );
  const code = plain?.[1] ?? plain?.[2];
  if (code && !/^(HSX|HNX)$/.test(code) && (code.length === TICKER_LENGTH || kindOf(code) !== 'stock'))
    return anyCode(code);
  const words = name.split(/[^\p{L}\p{N}]+/u).filter((word) => !NOT_TICKERS.has(word.toUpperCase()));
  const upper = words.filter(
    (word) => /^[A-Z][A-Z0-9]{2}$/.test(word) || (/^[A-Z0-9]+$/.test(word) && kindOf(word) === 'other'),
  );
  const index = indexIn(name);
  const stocks = upper.filter((word) => !index?.includes(word));
  if (stocks.length > 0) return only(stocks);
  const lower = loose
    ? words.filter((word) => /^[a-z][a-z0-9]{2}$/.test(word) || (word === name && /^[A-Z][a-z]{2}$/.test(word)))
    : [];
  return (
    index ??
    only(lower)?.toUpperCase() ??
    (/^[A-Z]{4}$/.test(name) && !/DATA|HOSE|TEST|FILE|BOOK/.test(name) ? name : undefined)
  );
}

/** A line above the table such as "Mã CK: FPT". */
export function labelledCode(above: readonly Cell[][]): string | undefined {
  for (const row of above) {
    const [label = '', value = ''] = row.map(tidy).filter(Boolean).join(':').split(/:+/);
    if (parseLabel(label).names.some((name) => fieldFor('prices', name)?.field === 'ticker'))
      return tickerCode(value.trim().split(' ')[0] ?? '');
  }
  return undefined;
}

/** What a table without a ticker column is about: from the lines above it, or its sheet's, file's or folder's name. */
export function subjectOf(titles: readonly string[], above: readonly Cell[][]): string | undefined {
  const folder = titles.length > 1 ? titles.at(-1) : undefined;
  const named = titles
    .map((title, at) => codeIn(title, at === 0 || title !== folder || title.length === TICKER_LENGTH))
    .find(Boolean);
  // A heading in capitals is full of three-letter words.
  const headings = above
    // The source is often a broker, with a ticker of its own.
    .filter((row) => !/^(nguon|source|(du lieu|data) (tu|from|by)|provided by)\b/.test(fold(row.join(' '))))
    .flat()
    .map(tidy)
    .filter((text) => /\p{Ll}/u.test(text) || text.length === TICKER_LENGTH);
  return (
    labelledCode(above) ?? named ?? only(headings.flatMap((text) => codeIn(text.replace(/\bVND\b/g, ''), false) ?? []))
  );
}

const OTHER_FIGURE =
  /marketcap|vonhoa|luuhanh|outstanding|freefloat|foreign|nuocngoai|^(pe|pb|eps|bvps|roe|roa|beta|room|weights?|t[yi]trong)$/;

/** Which figure a sheet with a column for each ticker holds, if its names say. */
export function figureOf(texts: readonly string[]): string | undefined {
  for (const text of texts.map(squash)) {
    if (OTHER_FIGURE.test(text) && !/clos|price|dongcua|^gia(?!tri)/.test(text)) return '';
    const putThrough = /thoathuan|putthrough/.test(text) ? 'put_through_' : '';
    if (/volume|khoiluong|^(kl|klgd|vol)$/.test(text)) return `${putThrough}volume`;
    if (/value|giatri|turnover|^(gt|gtgd)$/.test(text)) return `${putThrough}value`;
    if (/^(open|high|low|giamocua|mocua|caonhat|thapnhat|returns?)/.test(text)) return '';
    if (/clos|price|dongcua|^gia/.test(text)) return 'close';
  }
  return undefined;
}
