import type { IndexReview } from '../../analysis/review/review';
import type { ReviewPack } from '../../analysis/review/review-pack';
import { PACK_SHEETS } from '../../market/schema/tables';
import { closeDayOf } from '../../analysis/review/close-days';
import { everyReason, verdictsOn } from '../../analysis/review/every-reason';
import { groundsOf, verdictOn } from '../../analysis/review/reasons';
import { capitalise, say, t } from '../../text/say';
import { WORKINGS_PRINTED } from './printing';
import { FORMATS, type Table, type Value } from './sheet';

export const INDEX = (): Table['columns'][number] => [t('field.index'), 20];
export const TICKER = (): Table['columns'][number] => [t('column.ticker'), 10];

const nameIn = ({ runContext, review }: ReviewPack, ticker: string): string | undefined =>
  runContext.market.security(ticker).fact('name', review.dates.effective);

const isSectorIndex = ({ runContext }: ReviewPack, code: Value): boolean =>
  runContext.rulebook.indices.some((own) => own.code === code && own.sector);

/** The sector indices come last, and only repeat the stocks of the others. They print if one of them leads. */
const beforeSectorIndices = (pack: ReviewPack, rows: Table['rows']): number =>
  rows.findLastIndex(([code]) => code === pack.lead.code || !isSectorIndex(pack, code)) + 1;

export function changesOf(pack: ReviewPack, index: IndexReview): { ticker: string; membership: string; why: string }[] {
  const { code, added, removed, steps, previous } = index;
  // A sector index only repeats the reasons of the index that it is part of.
  const reasons = isSectorIndex(pack, code) ? () => [] : everyReason(pack.runContext, pack.review.month, index);
  return (previous && !previous.partial ? [...added, ...removed] : []).map((ticker) => {
    const enters = added.includes(ticker);
    const [first, ...others] = enters ? [verdictOn(steps, ticker, true)] : verdictsOn(steps, ticker, reasons(ticker));
    const why = capitalise([groundsOf(first!), ...others].map(say).join('. '));
    return { ticker, membership: t(enters ? 'membership.enters' : 'membership.leaves'), why };
  });
}

export function changes(pack: ReviewPack): Table {
  const rows = pack.review.indices.flatMap((index) =>
    changesOf(pack, index).map(({ ticker, membership, why }) => [
      index.code,
      ticker,
      nameIn(pack, ticker),
      membership,
      why,
    ]),
  );
  return {
    name: t('pack.changes'),
    columns: [INDEX(), TICKER(), [t('column.name'), 46], [t('result.membership'), 11], [t('review.why'), 84]],
    rows,
  };
}

/** A `baskets` table in its clean form, in every language, so that it loads back. */
export function constituents({ review: { indices, dates } }: ReviewPack): Table {
  return {
    name: PACK_SHEETS.basket,
    printed: WORKINGS_PRINTED,
    columns: [
      ['index', 16],
      ['date', 14],
      ['ticker', 10],
      ['shares', 16, '0'],
      ['free_float', 11, 'General'],
      ['capping_factor', 16, 'General'],
      ['reserve', 9, '0'],
    ],
    rows: indices.flatMap(({ code, members, reserve }): Value[][] => [
      ...members.map(({ ticker, openingShares, freeFloat, cappingFactor }) => [
        code,
        dates.effective,
        ticker,
        openingShares,
        freeFloat,
        cappingFactor,
      ]),
      ...reserve.map((ticker, at) => [code, dates.effective, ticker, undefined, undefined, undefined, at + 1]),
    ]),
  };
}

export function weights(pack: ReviewPack): Table {
  const {
    review: { indices },
    runContext,
  } = pack;
  const intro = [t('pack.weightsAbout')];
  const rows: Value[][] = [];
  for (const { code, members, weighedOn } of indices) {
    const first = intro.length + 2 + rows.length;
    const total = `SUM($I$${first}:$I$${first + members.length - 1})`;
    members.forEach(({ ticker, close, shares, freeFloat, cappingFactor, weight }, at) => {
      const row = first + at;
      rows.push([
        code,
        ticker,
        closeDayOf(runContext.market, ticker, weighedOn) ?? weighedOn,
        close,
        shares,
        freeFloat,
        cappingFactor,
        close * shares * freeFloat * cappingFactor,
        { formula: `D${row}*E${row}*F${row}*G${row}` },
        weight,
        { formula: `I${row}/${total}` },
        {
          formula: `IF(AND(ABS(I${row}-H${row})<=0.000000001*H${row},ABS(K${row}-J${row})<=0.000000001),"${t('pack.agrees')}","${t('pack.differs')}")`,
        },
      ]);
    });
  }
  const pair = (name: string, width: number, format: string): Table['columns'] => [
    [t('pack.byEngine', { name }), width, format],
    [t('pack.byFormula', { name }), width, format],
  ];
  return {
    name: t('result.weights'),
    intro,
    printed: beforeSectorIndices(pack, rows),
    columns: [
      INDEX(),
      TICKER(),
      [t('column.date'), 14],
      [t('column.close'), 12, FORMATS.price],
      [t('column.shares'), 16, FORMATS.shares],
      [t('column.freeFloat'), 10, FORMATS.ratio],
      [t('column.cappingFactor'), 11, FORMATS.factor],
      ...pair(t('pack.marketValue'), 23, FORMATS.VND),
      ...pair(t('column.weight'), 12, '0.0000%'),
      [t('pack.check'), 11, 'General'],
    ],
    rows,
  };
}

export function reserves(pack: ReviewPack): Table {
  return {
    name: t('step.reserves'),
    columns: [INDEX(), [t('review.rank'), 8, '0'], TICKER(), [t('column.name'), 40]],
    rows: pack.review.indices.flatMap(({ code, reserve }) =>
      reserve.map((ticker, at) => [code, at + 1, ticker, nameIn(pack, ticker)]),
    ),
  };
}

export function trades({ funds, trades: rows, tradeNotes }: ReviewPack): Table {
  return {
    name: t('tab.trades'),
    intro: [[t('trades.about'), ...tradeNotes.map(say)].join(' ')],
    columns: [
      TICKER(),
      [t('column.close'), 12, FORMATS.price],
      ...funds.map(({ name, index, size }) => [t('trades.fund', { name, index, size }), 22, FORMATS.shares] as const),
      [t('trades.shares'), 16, FORMATS.shares],
      [t('pack.inDong', { name: t('trades.value') }), 20, FORMATS.VND],
      [t('trades.days'), 12, '0.00'],
    ],
    rows: rows.map(({ ticker, close, byFund, shares, value, daysOfVolume }) => [
      ticker,
      close,
      ...byFund,
      shares,
      value,
      daysOfVolume,
    ]),
  };
}
