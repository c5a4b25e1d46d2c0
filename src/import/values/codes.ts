import { remembering } from '../../market/basics/collections';
import { typeByTicker } from '../../market/schema/tickers';
import { squash } from './text';

/** The characters in a stock's ticker, and in a currency's code. */
export const TICKER_LENGTH = 3;

const CURRENCIES = ['USD', 'EUR', 'GBP', 'JPY'];

/** Other spellings of index codes, once squashed. */
const INDEX_NAMES: [RegExp, string][] = [
  [/^(vni|vnindex)$/, 'VNINDEX'],
  [/^(hnxi|hnxindex|hastc)$/, 'HNXINDEX'],
  [/^upcom(index)?$/, 'UPCOMINDEX'],
  [/^vn(i?30|30index)$/, 'VN30'],
  [/^vn100(index)?$/, 'VN100'],
  [/^hnx30(index)?$/, 'HNX30'],
  [/^vn(mid|midcap)(index)?$/, 'VNMIDCAP'],
  [/^vn(sml|small|smallcap)(index)?$/, 'VNSMALLCAP'],
  [/^vn(all|allshares?)(index)?$/, 'VNALLSHARE'],
  [/^ftsevietnam(index)?$/, 'FTSE-VIETNAM'],
  [/^ftsevietnamallshare(index)?$/, 'FTSE-VIETNAM-ALL-SHARE'],
];

const namedIndex = remembering((name) => ({ code: INDEX_NAMES.find(([pattern]) => pattern.test(squash(name)))?.[1] }));

const EXCHANGE_BEFORE = /^(HOSE|HSX|HNX|UPCOM|XSTC|HSTC|VN) ?[:._-] ?(?=[A-Z][A-Z0-9]{2})(?!INDEX)/i;
const EXCHANGE_AFTER = /(\.(VN|HM|HN|HNO|HOSE|HSX|HNX|UPCOM)|:(VN|HOSE|HSX|HNX|UPCOM)| VN( EQUITY)?)$/i;
const withoutExchange = (text: string): string => text.replace(EXCHANGE_BEFORE, '').replace(EXCHANGE_AFTER, '');

/** What follows an index's code where the figures are its total return. */
export const TOTAL_RETURN = 'TRI';

/** An index's code, if the text is one. Stocks have three characters, so a longer word that starts with VN is an index. */
export function indexCode(text: string): string | undefined {
  if (!/vn|hnx|upcom|hastc|ftse|index/.test(squash(text))) return undefined;
  const ofReturn = /^(.{4,}?)(?:[ _-]*TRI|[ _-]+(?:TR|total return(?: index)?))$/i.exec(text)?.[1];
  const base = ofReturn && indexCode(ofReturn);
  if (base) return base + TOTAL_RETURN;
  const bare = withoutExchange(text);
  const known = namedIndex(text).code ?? (bare.length > TICKER_LENGTH ? namedIndex(bare).code : undefined);
  const other = /^[.^]?(vn(it|si|-?[a-z]{3,}|x[a-z0-9]{2,})|[\w-]+index)$/i.test(bare);
  return known ?? (other ? squash(bare).toUpperCase() : undefined);
}

/** The currency of "USD", "USD/VND" or "USDVND=X". */
export function currencyCode(text: string): string | undefined {
  const [, code, pair] = /^([A-Z]{3})([ /_-]?VND(=X)?)?$/.exec(text.toUpperCase()) ?? [];
  return code && (pair || CURRENCIES.includes(code)) ? code : undefined;
}

/** A ticker without the exchange that vendors put before or after it. */
export function tickerCode(text: string): string | undefined {
  if (/^[A-Z0-9]{3}$/.test(text)) return text;
  const bare = withoutExchange(
    text
      .normalize('NFKC')
      .toUpperCase()
      .replace(/^['^]|\s?\(?\*+\)?$|\.$/g, ''),
  );
  return /^[A-Z0-9][A-Z0-9._-]{0,19}$/.test(bare) ? bare : undefined;
}

/** Any code that a column of tickers may hold: an index or a currency pair is given its own form. */
export const anyCode = (text: string): string | undefined =>
  (text.length > TICKER_LENGTH ? (indexCode(text) ?? currencyCode(text)) : undefined) ?? tickerCode(text);

export type CodeKind = 'stock' | 'other' | 'index' | 'currency';

export function kindOf(code: string): CodeKind {
  if (CURRENCIES.includes(code)) return 'currency';
  if (code.length > TICKER_LENGTH && indexCode(code)) return 'index';
  return typeByTicker(code) ? 'other' : 'stock';
}
