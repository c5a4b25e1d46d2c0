import { anyCode } from '../values/codes';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { squash } from '../values/text';
import { fieldFor } from './headers';
import { parseLabel } from './labels';
import { holdsDates, mapColumns, type Column } from './mapping';

/** Short words that head a column of prices, and are no tickers. */
const PLAIN_WORDS =
  /^(stt|no|id|low|high|open|vol|val|cao|mo|thap|gia|ref|avg|bid|ask|adj|chg|pct|eps|roe|roa|rsi|sma|ema|vwap|macd|max|min|date|time|ngay|last|sum|tong|total|mua|ban|tran|san|day)$/;

function tickerIn(text: string): string | undefined {
  const code = anyCode(text);
  if (!code || PLAIN_WORDS.test(squash(text)) || fieldFor('prices', squash(text)) || !/^[A-Z]/.test(code))
    return undefined;
  return code.length === 3 || (text === text.toUpperCase() && code.length > 3) || /^VN|INDEX$/.test(code)
    ? code
    : undefined;
}

const figureIn = (text: string): { field: string; rank: number } | undefined =>
  parseLabel(text)
    .names.map((name) => fieldFor('prices', name))
    .find((match) => match && match.field !== 'date' && match.field !== 'ticker');

/** The ticker in a column's header, and what the rest of the header says. */
function splitHeader(parts: readonly string[]): { ticker: string; rest: string } | undefined {
  const own = parts.findIndex(tickerIn);
  if (own >= 0) return { ticker: tickerIn(parts[own]!)!, rest: parts.filter((_, at) => at !== own).join(' ') };
  const words = parts
    .join(' ')
    .split(/[ _(),']+|\.(?!VN\b)/i)
    .filter(Boolean);
  const at = [0, words.length - 1].find(
    (end) => /^[A-Z]/.test(words[end] ?? '') && tickerIn(words[end]!) && figureIn(words.toSpliced(end, 1).join(' ')),
  );
  return at === undefined ? undefined : { ticker: tickerIn(words[at]!)!, rest: words.toSpliced(at, 1).join(' ') };
}

/** A sheet with a column for each ticker. `figure` is what a column holds whose header is only a ticker. */
export function byTicker(
  columns: readonly Column[],
  headers: readonly string[][],
  figure: string,
): Column[] | undefined {
  const dates = columns.find(holdsDates);
  const numeric = columns.filter(
    (column) => column !== dates && column.label && column.samples.slice(0, 3).every(parseNumber),
  );
  const splits = new Map(
    numeric.flatMap((column) =>
      [splitHeader(headers[column.position]!)].flatMap((split) => (split ? [[column, split] as const] : [])),
    ),
  );
  if (!dates || splits.size === 0 || splits.size < numeric.length * 0.7) return undefined;

  const best = new Map<string, { column: Column; rank: number }>();
  for (const [column, { ticker, rest }] of splits) {
    const { field, rank } =
      (rest && parseLabel(rest).power === undefined
        ? figureIn(rest)
        : (figureIn(rest) ?? { field: figure, rank: 0 })) ?? {};
    const key = `${ticker} ${field}`;
    if (field && rank! < (best.get(key)?.rank ?? Infinity))
      best.set(key, { rank: rank!, column: { ...column, ticker, field, power: parseLabel(rest).power } });
  }
  const chosen = new Map([...best.values()].map(({ column }) => [column.position, column]));
  return chosen.size === 0
    ? undefined
    : columns.map((column) =>
        column === dates ? { ...column, field: 'date' } : (chosen.get(column.position) ?? column),
      );
}

/** A sheet with a row for each ticker and a column for each date. */
export function byDate(columns: readonly Column[], figure: string): Column[] | undefined {
  const dated = columns.filter(({ label }) => parseMoment(label)?.day ?? parseMoment(label)?.either);
  const others = mapColumns('prices', columns).filter((column) => !dated.includes(columns[column.position]!));
  const tickers = others.find(({ field }) => field === 'ticker');
  if (
    !tickers ||
    !figure ||
    dated.length < 2 ||
    dated.length < others.length ||
    !dated.every(({ samples }) => samples.slice(0, 3).every(parseNumber))
  )
    return undefined;
  return columns.map((column) =>
    dated.includes(column)
      ? { ...column, field: figure, date: column.label }
      : column.position === tickers.position
        ? tickers
        : column,
  );
}
