import { required } from '../../market/basics/collections';
import type { Remedy } from '../../market/schema/finding';
import { PriceRows } from '../../market/prices/price-rows';
import type { PriceField } from '../../market/prices/series';
import { note } from '../../text/note';
import { ADJUSTED_CLOSE } from '../input/choices';
import { looksAdjusted, LOWEST_IN_VND, MOST_TYPICAL_MOVE, moveBetween } from '../layout/evidence';
import { isTotalTrading } from '../layout/headers';
import type { Layout } from '../layout/layout';
import { kindOf, type CodeKind } from '../values/codes';
import { median, PERCENT } from '../values/numbers';
import type { Said } from '../rows/readers';
import type { CleanRow, Extract, Sheet } from '../rows/sheet';
import { AMBIGUOUS_PRICES, askPriceUnit, HIGHEST_IN_THOUSANDS, powerOf, pricePower, THOUSANDS } from '../rows/units';

/** Units are judged on this many of a file's rows at most. */
const MOST_SAMPLED = 4000;
/** In a longer file, the sampled rows of a stock lie over a month apart, and their moves say nothing of a day's. */
const MOST_ROWS_TO_JUDGE_MOVES = 20 * MOST_SAMPLED;
/** In VND. No stock's typical day is worth less, so a smaller value is in a unit that the file does not name. */
const LEAST_TYPICAL_VALUE = 1e5;
/** Over a year or two, a vendor's adjustments come to about this share of a price. */
const ADJUSTMENT = 0.15;

/** Rows column by column. A field that the file lacks has no column. */
type Sample = Partial<Record<PriceField, number[]>> & { tickers: number[] };

/** Rows from all over the file, of stocks where it has any: warrants trade at other prices. */
function sampleOf(rows: PriceRows): Sample {
  const stocks = [...rows.tickers.keys()].map((ticker) => kindOf(ticker) === 'stock');
  const tickers: number[] = [];
  const columns = rows.fields.map((): number[] => []);
  rows.forEach(
    (_day, ticker, _row, figures) => {
      tickers.push(ticker);
      for (let field = 0; field < columns.length; field++) columns[field]!.push(figures[field]!);
    },
    { wanted: stocks.includes(true) ? stocks : undefined, stride: Math.ceil(rows.count / MOST_SAMPLED) },
  );
  return { tickers, ...Object.fromEntries(rows.fields.map((field, at) => [field, columns[at]])) };
}

/** The power of ten, in steps of a thousand, by which volume × close exceeds a value. */
function gapOf(sample: Sample, value: PriceField, volume: PriceField): number | undefined {
  const { close: closes, [value]: values, [volume]: volumes } = sample;
  if (!closes || !values || !volumes) return undefined;
  const ratios = closes.map((close, at) => ((volumes[at] ?? NaN) * close) / (values[at] ?? NaN));
  const ratio = median(ratios.filter(Number.isFinite));
  // Adding 0 turns −0 into 0.
  return ratio === undefined ? undefined : THOUSANDS * Math.round(Math.log10(ratio) / THOUSANDS) + 0;
}

/** USD is also a stock's ticker, which shows in a volume: among other stocks, or at a price in thousands. */
function kindsOf(rows: PriceRows): CodeKind[] {
  const kinds = [...rows.tickers.keys()].map(kindOf);
  const volume = rows.fields.indexOf('volume');
  const amongStocks = kinds.includes('stock');
  return kinds.map((kind, ticker) => {
    if (kind !== 'currency' || volume < 0) return kind;
    const typical = (field: number): number | undefined => median(rows.lanes.of(ticker).column(field));
    return typical(volume) && (amongStocks || (typical(0) ?? Infinity) < LOWEST_IN_VND) ? 'stock' : kind;
  });
}

/** An index's points and a currency's rate are never scaled, and belong in other tables. */
function routed(rows: PriceRows): { stocks: PriceRows; others: Extract[] } {
  const tickers = [...rows.tickers.keys()];
  const kinds = kindsOf(rows);
  if (!kinds.includes('index') && !kinds.includes('currency')) return { stocks: rows, others: [] };
  const stocks = new PriceRows(rows.file, rows.fields);
  stocks.lanes.expectedRows = rows.count;
  const levels: CleanRow[] = [];
  const fx: CleanRow[] = [];
  rows.forEach((day, ticker, row, figures) => {
    const origin = { file: rows.file, row, date: required(rows.days.all[day], 'the day of a row') };
    const code = required(tickers[ticker], 'the ticker of a row');
    const [close] = figures;
    if (kinds[ticker] !== 'index' && kinds[ticker] !== 'currency') stocks.add(origin.date, code, row, figures);
    else if (rows.fields[0] !== 'close') return;
    else if (kinds[ticker] === 'index') levels.push({ ...origin, index: code, level: close });
    else fx.push({ ...origin, currency: code, rate: close });
  });
  const others: Extract[] = [
    { table: 'levels', rows: levels },
    { table: 'fx', rows: fx },
  ];
  return { stocks, others: others.filter((extract) => (extract.rows as CleanRow[]).length > 0) };
}

/** Closes stay within a few per cent from one row of a ticker to its next. Volumes do not. */
function jumpy({ tickers, close: closes = [] }: Sample): boolean {
  const last = new Map<number | undefined, number>();
  const moves = closes.flatMap((close, at) => {
    const ticker = tickers[at];
    const before = last.get(ticker);
    last.set(ticker, close);
    return before ? moveBetween(before, close) : [];
  });
  return (median(moves) ?? 0) > MOST_TYPICAL_MOVE;
}

export const adjustedRemedy = (
  sheet: Remedy['sheet'],
  { position, label, ticker, date }: Layout['columns'][number],
): Remedy => ({
  sheet,
  column: (ticker ?? date) ? 'wide' : position,
  label,
  field: ADJUSTED_CLOSE,
  adjusts: true,
});

/** Settles the unit of each column of prices, for the whole file, and applies it. */
export function finishPrices(
  read: PriceRows,
  layout: Layout,
  said: Said,
): Pick<Sheet, 'extracts' | 'questions' | 'findings'> & { units: Record<string, number> } {
  const { stocks, others } = routed(read);
  const result: ReturnType<typeof finishPrices> = { extracts: others, questions: [], findings: [], units: {} };
  if (stocks.count === 0 && others.length > 0) return result;
  const { file } = stocks;
  const rates = others.flatMap(({ table, rows }) => (table === 'fx' ? (rows as CleanRow[]) : []));
  if (rates.length > 0)
    result.findings.push({
      what: note('input.ratesAmongStocks', {
        file,
        codes: [...new Set(rates.map(({ currency }) => String(currency)))],
      }),
    });
  const columnOf = (field: string): Layout['columns'][number] | undefined =>
    layout.columns.find((column) => column.field === field);
  const labelOf = (field: string): string => columnOf(field)?.label ?? '';
  const known = (field: string): number | undefined =>
    powerOf(said.final.units?.[field]) ?? (columnOf(field)?.power === PERCENT ? undefined : columnOf(field)?.power);
  const sample = sampleOf(stocks);
  const closes = sample.close ?? [];
  /** NaN in a file without closes. */
  const typical = median(closes) ?? NaN;

  const volume = known('volume') ?? 0;
  const gap = gapOf(sample, 'value', 'volume');
  // Value ÷ volume settles the price where the value's unit is known. A value a thousand times too large can only be in VND.
  const plainValue =
    gap === -THOUSANDS ||
    (gap === 0 && typical >= LOWEST_IN_VND && (typical >= AMBIGUOUS_PRICES.from || closes.every(Number.isInteger)));
  const valuePower = known('value') ?? (plainValue ? 0 : undefined);
  const implied = gap === undefined || valuePower === undefined ? undefined : valuePower - gap - volume;
  // A header that says VND over prices of 25.4 means thousands of them.
  const headed =
    known('close') === 0 && !said.final.units?.close && typical < LOWEST_IN_VND ? undefined : known('close');
  const close =
    headed ??
    (implied === 0 || (implied === THOUSANDS && typical < HIGHEST_IN_THOUSANDS) ? implied : undefined) ??
    (Number.isNaN(typical) ? 0 : pricePower(typical, said, layout.power));
  if (close === undefined) result.questions.push(askPriceUnit(file, 'close', typical));
  if (layout.assumedCloses && stocks.count <= MOST_ROWS_TO_JUDGE_MOVES && jumpy(sample))
    result.questions.push({ about: 'figure', what: note('question.figure', { file }) });

  const valueOf = (field: PriceField, fieldGap: number | undefined, otherwise: number): number =>
    known(field) ?? (fieldGap === undefined ? otherwise : Math.max(0, fieldGap + volume + (close ?? 0)));
  const value = valueOf('value', gap, layout.power !== undefined && layout.power > THOUSANDS ? layout.power : 0);
  const powers = {
    close: close ?? 0,
    volume,
    value,
    put_through_volume: known('put_through_volume') ?? volume,
    put_through_value: valueOf('put_through_value', gapOf(sample, 'put_through_value', 'put_through_volume'), value),
  };
  for (const field of stocks.fields) {
    result.units[field] = 10 ** powers[field];
    if (powers[field] === 0) continue;
    stocks.scale(field, 10 ** powers[field]);
    if (known(field) === undefined)
      result.findings.push({
        what: note('input.scaled', {
          file,
          column: columnOf(field)?.ticker ? field : labelOf(field),
          by: 10 ** powers[field],
        }),
      });
  }
  if (
    gap === undefined &&
    known('value') === undefined &&
    (median(sample.value ?? []) ?? Infinity) * 10 ** value < LEAST_TYPICAL_VALUE
  ) {
    result.questions.push({
      about: 'unit',
      field: 'value',
      what: note('question.moneyUnit', { file, column: labelOf('value') }),
    });
  }

  for (const field of ['volume', 'value'] as const) {
    const column = labelOf(field);
    if (!isTotalTrading(column)) continue;
    const parted = stocks.fields.includes(`put_through_${field}`);
    if (parted) stocks.subtract(field, `put_through_${field}`);
    result.findings.push({
      what: note(parted ? 'input.totalLessPutThrough' : 'input.totalAsMatched', { file, column }),
    });
  }

  const column = columnOf('close');
  const reach = { tickers: [...stocks.tickers.keys()], size: ADJUSTMENT };
  if (column?.adjusted)
    result.findings.push({ what: note('input.adjustedColumn', { file, column: column.label }), reach });
  else if (column && looksAdjusted(closes, 10 ** powers.close))
    result.findings.push({
      what: note('input.looksAdjusted', { file }),
      rows: [{ spot: { file, row: layout.start + 1 } }],
      reach,
      remedy: adjustedRemedy({ name: file, signature: layout.signature }, column),
    });
  return { ...result, extracts: [{ table: 'prices', rows: stocks }, ...others] };
}
