import { groupBy, required, sumOf } from '../../market/basics/collections';
import { anyCode, TICKER_LENGTH } from '../values/codes';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { squash } from '../values/text';
import { countsRows, holdsDates, mapColumns, mostly, topOf } from './claims';
import type { Column } from './column';
import { figuresOf, MOST_TYPICAL_MOVE, typicalMove } from './evidence';
import { isNotNeeded } from './header-words';
import { fieldFor, isAdjustedClose } from './headers';
import { parseLabel } from './labels';

/** Short words that head a column of prices. Only its neighbours and its cells can show that one is a ticker. */
const PLAIN_WORDS =
  /^(stt|no|id|low|high|open|vol|val|cao|mo|thap|gia|ref|avg|bid|ask|adj|chg|pct|eps|roe|roa|rsi|sma|ema|vwap|macd|max|min|date|time|ngay|last|sum|tong|total|mua|ban|tran|san|day)$/;

/** The share of a sheet's columns of figures that must be tickers' for it to be wide. The rest may be notes or ratios. */
const LEAST_SHARE_OF_TICKERS = 0.7;
/** A total or a mean may have been rounded, by this share of itself. */
const ROUNDING = 1e-4;
/** One date in a header may only say when the figures were taken. */
const FEWEST_DATE_COLUMNS = 2;

function tickerIn(text: string): string | undefined {
  const code = anyCode(text);
  if (!code || PLAIN_WORDS.test(squash(text)) || fieldFor('prices', squash(text)) || !/^[A-Z]/.test(code))
    return undefined;
  return code.length === TICKER_LENGTH ||
    (text === text.toUpperCase() && code.length > TICKER_LENGTH) ||
    /^VN|INDEX$/.test(code)
    ? code
    : undefined;
}

const figureIn = (text: string): { field: string; rank: number } | undefined =>
  parseLabel(text)
    .names.map((name) => fieldFor('prices', name))
    .find((match) => match && match.field !== 'date' && match.field !== 'ticker');

interface Split {
  ticker: string;
  rest: string;
}

const headerOf = ({ position }: Column, headers: readonly string[][]): string[] =>
  required(headers[position], `the header of column ${position}`);

/** The ticker in a column's header, and what the rest of the header says. */
function splitHeader(parts: readonly string[], codeIn: (text: string) => string | undefined): Split | undefined {
  // A currency in brackets is the column's unit.
  if (/[([](USD|EUR)[)\]]/.test(parts.join(' ')) && figureIn(parts.join(' '))) return undefined;
  const words = parts
    .join(' ')
    .split(/[ _(),']+|\.(?!VN\b)/i)
    .filter(Boolean);
  for (const end of [0, words.length - 1]) {
    const word = words[end] ?? '';
    const ticker = /^[A-Z]/.test(word) && codeIn(word);
    const rest = words.toSpliced(end, 1).join(' ');
    if (ticker && figureIn(rest)) return { ticker, rest };
  }
  for (const [at, part] of parts.entries()) {
    const ticker = codeIn(part);
    if (ticker) return { ticker, rest: parts.toSpliced(at, 1).join(' ') };
  }
  return undefined;
}

/** A header among tickers, written as they are and over figures like theirs, is a ticker, whatever else it spells. */
function splitHeaders(columns: readonly Column[], headers: readonly string[][], dates: Column): Map<Column, Split> {
  const splits = new Map<Column, Split>();
  for (const column of columns) {
    const split = splitHeader(headerOf(column, headers), tickerIn);
    if (split) splits.set(column, split);
  }
  const moveOf = ({ samples }: Column): number => typicalMove(figuresOf(samples));
  const sure = [...splits.keys()];
  const inLowerCase = sure.some(({ label }) => label === label.toLowerCase());
  const capitalised = sure.length > 1 && sure.every(({ label }) => /^[A-Z][a-z0-9]{2}$/.test(label));
  const wordAsTicker = (text: string): string | undefined =>
    (inLowerCase || capitalised || text === text.toUpperCase()) &&
    anyCode(text)?.length === TICKER_LENGTH &&
    /^[a-z]/i.test(text)
      ? anyCode(text)
      : undefined;
  const others = columns.filter((column) => !splits.has(column));
  const words = others.flatMap((column) => {
    const split = splitHeader(headerOf(column, headers), wordAsTicker);
    if (!split || countsRows(column)) return [];
    const alike =
      split.rest || moveOf(column) <= MOST_TYPICAL_MOVE || sure.some((other) => moveOf(other) > MOST_TYPICAL_MOVE);
    return alike ? [[column, split] as const] : [];
  });
  // With no sure ticker beside them, capitals only stand out if the rest of the header has none.
  const standOut =
    words.length === others.length && /\p{Ll}/u.test(dates.label) && !words.some(([{ label }]) => figureIn(label));
  return sure.length > 0 || standOut ? new Map([...splits, ...words]) : splits;
}

/** Whether a column is the sum or the mean of the tickers' columns. If not, AVG may be a stock. */
function sumsUp(column: Column, columns: readonly Column[]): boolean {
  if (column.samples.length === 0) return false;
  const parts = columns.filter(({ label }) => tickerIn(label)).map(({ samples }) => figuresOf(samples));
  const ratios =
    parts.length > 1
      ? figuresOf(column.samples).map((figure, at) => sumOf(parts, (part) => part[at] ?? NaN) / figure)
      : [NaN];
  const count = /^av/i.test(column.label) ? parts.length : 1;
  return ratios.every((ratio) => Math.abs(ratio / count - 1) < ROUNDING);
}

/** A sheet with a column for each ticker. `figure` is what a column holds whose header is only a ticker. */
export function byTicker(
  columns: readonly Column[],
  headers: readonly string[][],
  figure: string,
): Column[] | undefined {
  // A serial number is only a date under a header that says so.
  const dated = columns.filter(
    (column) =>
      holdsDates(column) ||
      (headerOf(column, headers).some((part) => fieldFor('prices', squash(part))?.field === 'date') &&
        column.samples.length > 0 &&
        mostly(topOf(column), parseMoment)),
  );
  const [dates] = dated;
  if (!dates) return undefined;
  // Cross rates and the row's own totals count neither for a wide sheet nor against it.
  const derived = columns.filter(
    (column) =>
      /^[A-Z]{3} ?\/ ?(?!VND)[A-Z]{3}$/.test(column.label) ||
      (/^(sum|tong|total|avg|average)$/.test(squash(column.label)) && sumsUp(column, columns)),
  );
  const headed = columns.filter((column) => !dated.includes(column) && !derived.includes(column) && column.label);
  // One stray word among its figures does not make a ticker's column vanish: it makes a bad row.
  const numeric = headed.filter((column) => mostly(column, parseNumber) || column.samples.some(parseNumber));
  const splits = splitHeaders(numeric, headers, dates);
  const empty =
    dates.samples.length > 0 && numeric.length < headed.length && numeric.every(({ samples }) => samples.length === 0);
  const ofFigures = numeric.filter(
    (column) => splits.has(column) || (column.samples.length > 0 && !countsRows(column)),
  );
  if (splits.size === 0 || empty || splits.size < ofFigures.length * LEAST_SHARE_OF_TICKERS) return undefined;

  const wide = columns.map((column): Column => ({
    ...column,
    notNeeded: countsRows(column) || derived.includes(column) || (!splits.has(column) && isNotNeeded(column.label)),
  }));
  const mark = ({ position }: Column, marks: Partial<Column>): void =>
    void Object.assign(required(wide[position], `column ${position}`), marks);
  // Series that were pasted side by side each follow their own dates.
  const firsts = [...groupBy([...splits], ([, { ticker }]) => ticker).values()].flatMap(
    ([first]) => first?.[0].position ?? [],
  );
  for (const [at, column] of dated.entries()) {
    const between = (from = -1, to = Infinity): boolean => firsts.some((position) => position > from && position < to);
    if (at === 0 || (between(dates.position, column.position) && between(column.position, dated[at + 1]?.position)))
      wide[column.position] = { ...column, field: 'date' };
  }
  // Where no header names a figure, the words over the tickers only group them.
  const grouped = ![...splits.values()].some(({ rest }) => figureIn(rest) ?? isNotNeeded(rest));
  const claims = [...splits].flatMap(([column, { ticker, rest }]) => {
    const { power } = parseLabel(rest);
    const named = figureIn(rest);
    const match = named ?? (rest && power === undefined && !grouped ? undefined : { field: figure, rank: 0 });
    if (!match?.field) mark(column, { notNeeded: isNotNeeded(rest) });
    return match?.field
      ? [{ ...match, column: { ...column, power, bare: !named }, ticker, adjusted: isAdjustedClose(rest) }]
      : [];
  });
  for (const rivals of groupBy(claims, ({ ticker, field }) => `${ticker} ${field}`).values()) {
    const [winner, ...losers] = rivals.sort((a, b) => a.rank - b.rank);
    const { column, ticker, field, rank, adjusted } = required(winner, 'the best claim');
    wide[column.position] = { ...column, ticker, field, adjusted };
    // A ticker's second column under the same header stays as not understood, and so is named.
    for (const loser of losers) if (loser.rank > rank) mark(loser.column, { rivalFor: field });
  }
  return claims.length > 0 ? wide : undefined;
}

/** A sheet with a row for each ticker and a column for each date. */
export function byDate(columns: readonly Column[], figure: string): Column[] | undefined {
  const dated = columns.filter(({ label }) => parseMoment(label)?.day ?? parseMoment(label)?.either);
  const others = mapColumns('prices', columns).filter(
    (column) => !dated.some(({ position }) => position === column.position),
  );
  const tickers = others.find(({ field }) => field === 'ticker');
  if (
    !tickers ||
    !figure ||
    dated.length < FEWEST_DATE_COLUMNS ||
    dated.length < others.filter(({ notNeeded }) => !notNeeded).length ||
    !dated.every(({ samples }) => samples.length === 0 || samples.some(parseNumber))
  )
    return undefined;
  return columns.map((column) =>
    dated.includes(column)
      ? { ...column, field: figure, date: column.label }
      : column.position === tickers.position
        ? tickers
        : { ...column, notNeeded: others.some(({ position, notNeeded }) => position === column.position && notNeeded) },
  );
}
