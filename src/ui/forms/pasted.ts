const HEADER = /^\s*(stt|no\.?|#)?\s*(mã( ck| cp| cổ phiếu| chứng khoán)?|tickers?|symbols?|codes?)\s*[:\n]/iu;
const TICKER = /^[A-Z][A-Z0-9]{2,3}$/;
const FEWEST_IN_LIST = 5;

/** The tickers of a list, however they are parted or numbered, with or without a heading and their exchange. */
export function tickersIn(text: string): string[] {
  const words = text
    .normalize()
    .replace(HEADER, '')
    .toUpperCase()
    .replace(/\b(HOSE|HSX|HNX|UPCOM):|\.(VN|HM|HN)\b| VN EQUITY\b/g, '')
    .split(/[^\p{L}\p{N}]+/u);
  return [...new Set(words.filter((word) => /\D/.test(word) && word !== 'AND' && word !== 'VÀ'))];
}

/** Tickers and nothing else. A figure beside them makes a table. */
export function isTickerList(text: string): boolean {
  const tickers = tickersIn(text);
  return (
    tickers.length >= FEWEST_IN_LIST &&
    tickers.every((ticker) => TICKER.test(ticker)) &&
    !/[a-z]\S*[\t ,;]+[\d.,%]+[\t ]*$/im.test(text)
  );
}

/** Lines of a ticker and a value get the header that they lack. Any other text is left as it is. */
export function withHeader(text: string, field: string): string {
  const rows = text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => /^([A-Za-z][A-Za-z0-9]{2,3})[\t ,;:]+([^\t]+)$/.exec(line));
  const firstTicker = rows[0]?.[1] ?? '';
  if (!rows.every((row) => row !== null) || !TICKER.test(firstTicker)) return text;
  return [`ticker\t${field}`, ...rows.map(([, ticker, value]) => `${ticker}\t${value}`), ''].join('\n');
}
