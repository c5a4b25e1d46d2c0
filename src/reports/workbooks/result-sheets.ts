import type { IndexReview } from '../../analysis/review/review';
import type { ReviewPack } from '../../analysis/review/review-pack';
import { PACK_SHEETS } from '../../market/schema/tables';
import { closeDayOf } from '../../analysis/review/close-days';
import { everyReason, verdictsOn } from '../../analysis/review/every-reason';
import { groundsOf, verdictOn } from '../../analysis/review/reasons';
import { givenHeading, heading, sheetName, type Heading } from '../../text/headers/heading';
import { capitalise, say, t } from '../../text/say';
import { itemAt } from '../../text/required';
import { WORKINGS_PRINTED } from './printing';
import { FORMATS, type Table, type Value } from './sheet';

export const INDEX = (): Table['columns'][number] => [heading('index'), 20];
export const TICKER = (): Table['columns'][number] => [heading('ticker'), 10];

const nameIn = ({ runContext, review }: ReviewPack, ticker: string): string | undefined =>
  runContext.market.security(ticker).fact('name', review.dates.effective);

const isSectorIndex = ({ runContext }: ReviewPack, code: Value): boolean =>
  runContext.rulebook.indices.some((index) => index.code === code && index.sector);

/** The sector indices come last, and only repeat the stocks of the others. They print if one of them leads. */
const beforeSectorIndices = (pack: ReviewPack, rows: Table['rows']): number =>
  rows.findLastIndex(([code]) => code === pack.lead.code || !isSectorIndex(pack, code)) + 1;

export function changesOf(pack: ReviewPack, index: IndexReview): { ticker: string; membership: string; why: string }[] {
  const { code, added, removed, steps, previous } = index;
  // A sector index only repeats the reasons of the index that it is part of.
  const reasons = isSectorIndex(pack, code) ? () => [] : everyReason(pack.runContext, pack.review.month, index);
  return (previous && !previous.partial ? [...added, ...removed] : []).map((ticker) => {
    const enters = added.includes(ticker);
    const verdicts = enters ? [verdictOn(steps, ticker, true)] : verdictsOn(steps, ticker, reasons(ticker));
    const why = capitalise([groundsOf(itemAt(verdicts, 0)), ...verdicts.slice(1)].map(say).join('. '));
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
    name: sheetName('changes'),
    columns: [INDEX(), TICKER(), [heading('name'), 46], [heading('membership'), 11], [heading('why'), 84]],
    rows,
  };
}

const cleanColumn = (name: string): Heading => givenHeading(name, name);

/** A `baskets` table in its clean form, in every language, so that it loads back. */
export function constituents({ review: { indices, dates } }: ReviewPack): Table {
  return {
    name: PACK_SHEETS.basket,
    printed: WORKINGS_PRINTED,
    columns: [
      [cleanColumn('index'), 16],
      [cleanColumn('date'), 14],
      [cleanColumn('ticker'), 10],
      [cleanColumn('shares'), 16, '0'],
      [cleanColumn('free_float'), 11, 'General'],
      [cleanColumn('capping_factor'), 16, 'General'],
      [cleanColumn('reserve'), 9, '0'],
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
  return {
    name: sheetName('weights'),
    intro,
    printed: beforeSectorIndices(pack, rows),
    columns: [
      INDEX(),
      TICKER(),
      [heading('date'), 14],
      [heading('closeInDong'), 12, FORMATS.price],
      [heading('shares'), 16, FORMATS.shares],
      [heading('freeFloat'), 10, FORMATS.ratio],
      [heading('cappingFactor'), 11, FORMATS.factor],
      [heading('marketValueByEngine'), 23, FORMATS.VND],
      [heading('marketValueByFormula'), 23, FORMATS.VND],
      [heading('weightByEngine'), 12, '0.0000%'],
      [heading('weightByFormula'), 12, '0.0000%'],
      [heading('check'), 11, 'General'],
    ],
    rows,
  };
}

export function reserves(pack: ReviewPack): Table {
  return {
    name: sheetName('reserves'),
    columns: [INDEX(), [heading('rank'), 8, '0'], TICKER(), [heading('name'), 40]],
    rows: pack.review.indices.flatMap(({ code, reserve }) =>
      reserve.map((ticker, at) => [code, at + 1, ticker, nameIn(pack, ticker)]),
    ),
  };
}

export function trades({ funds, trades: rows, tradeNotes }: ReviewPack): Table {
  return {
    name: sheetName('trades'),
    intro: [[t('trades.about'), ...tradeNotes.map(say)].join(' ')],
    columns: [
      TICKER(),
      [heading('closeInDong'), 12, FORMATS.price],
      ...funds.map(({ name, index, size }) => [heading('fund', { name, index, size }), 22, FORMATS.shares] as const),
      [heading('sharesTraded'), 16, FORMATS.shares],
      [heading('valueTradedInDong'), 20, FORMATS.VND],
      [heading('daysOfVolume'), 12, '0.00'],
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
