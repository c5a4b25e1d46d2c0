import type { ReviewPack } from '../../analysis/review/review-pack';
import { PACK_SHEETS } from '../../market/tables';
import { closeDayOf } from '../../analysis/review/close-days';
import { everyReason, verdictsOn } from '../../analysis/review/every-reason';
import { verdictOn } from '../../analysis/review/reasons';
import { say, t } from '../../text/say';
import { FORMATS, type Table, type Value } from './sheet';

export const INDEX = (): Table['columns'][number] => [t('field.index'), 16];
export const TICKER = (): Table['columns'][number] => [t('column.ticker'), 10];

const nameIn = ({ setting, review }: ReviewPack, ticker: string): string | undefined =>
  setting.market.security(ticker).fact('name', review.dates.effective);

export function summary({ setting: { rulebook }, review, scenario, inputs, byRulesAlone, data }: ReviewPack): Table {
  const { month, dates, indices, previewOf, decisions } = review;
  return {
    name: t('pack.summary'),
    intro: [
      t('pack.title', { rulebook: rulebook.name, month }),
      t(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition: rulebook.edition }),
      t('pack.dates', dates),
      ...(inputs.length === 0 ? [t('pack.sample')] : []),
      ...(previewOf ? [t('review.previewNotice', { last: previewOf })] : []),
      ...(scenario ? [t('scenario.under', { name: scenario.name })] : []),
      ...(data.manualEntries?.length ? [t('manual.inPack', { count: data.manualEntries.length })] : []),
      ...(byRulesAlone ? [t('pack.decided', { count: decisions.length })] : []),
    ],
    columns: [
      INDEX(),
      [t('result.members'), 11, '0'],
      [t('result.turnover'), 12, '0.00%'],
      [t('compare.largest'), 12, '0.00%'],
      [t('result.entering'), 44],
      [t('result.leaving'), 44],
    ],
    rows: indices.map(({ code, members, turnover, added, removed, previous }) => [
      code,
      members.length,
      turnover,
      members[0]?.weight,
      ...(previous && !previous.partial ? [added.join(', '), removed.join(', ')] : [t('cli.firstConstruction')]),
    ]),
  };
}

export function changes(pack: ReviewPack): Table {
  return {
    name: t('pack.changes'),
    columns: [INDEX(), TICKER(), [t('column.name'), 34], [t('result.fate'), 10], [t('review.why'), 110]],
    rows: pack.review.indices.flatMap((index) => {
      const { code, added, removed, steps, previous } = index;
      // A sector index only repeats the reasons of the index that it is part of.
      const ofSector = pack.setting.rulebook.indices.some((own) => own.code === code && own.sector);
      const reasons = ofSector ? () => [] : everyReason(pack.setting, pack.review.month, index);
      return (previous && !previous.partial ? [...added, ...removed] : []).map((ticker) => {
        const enters = added.includes(ticker);
        return [
          code,
          ticker,
          nameIn(pack, ticker),
          t(enters ? 'fate.enters' : 'fate.leaves'),
          (enters ? [verdictOn(steps, ticker, true)] : verdictsOn(steps, ticker, reasons(ticker))).map(say).join('. '),
        ];
      });
    }),
  };
}

/** A `baskets` table in its clean form, in every language, so that it loads back. */
export function constituents({ review: { indices, dates } }: ReviewPack): Table {
  return {
    name: PACK_SHEETS.basket,
    columns: [
      ['index', 16],
      ['date', 12],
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

export function weights({ review: { indices }, setting }: ReviewPack): Table {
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
        closeDayOf(setting.market, ticker, weighedOn) ?? weighedOn,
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
    columns: [
      INDEX(),
      TICKER(),
      [t('column.date'), 12],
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
