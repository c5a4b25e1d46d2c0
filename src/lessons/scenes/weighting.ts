import { floatView } from '../../analysis/review/float-view';
import { runContextOf } from '../../engine/rulebook';
import type { Sector } from '../../market/schema/tables';
import { note } from '../../text/note';
import { t } from '../../text/say';
import { FAMILY_HEADS } from '../../rulebooks';
import { BN, CAPPING_DAY, marketOf, reviewOf, stock, TICKERS } from '../classroom';
import type { Scene, Values } from './scene';

export function holders({ state = 0, limit }: Values): Scene {
  const stakes = [
    ['government', state],
    ['founder', 0.12],
    ['fund', 0.08],
    ['individual', 0.06],
  ] as const;
  const market = marketOf({
    securities: [stock('CAM', 50_000, { free_float: undefined, foreign_limit: limit, foreign_held: 0 })],
    holdings: stakes.map(([holder_type, percent]) => ({
      ticker: 'CAM',
      holder: t(`holder.${holder_type}`),
      holder_type,
      percent,
    })),
  });
  const floats = FAMILY_HEADS.map((rulebook) => ({
    name: rulebook.name,
    float: floatView(runContextOf(market, rulebook), rulebook.indices[0]!.code, 'CAM', CAPPING_DAY)!,
  }));
  return { picture: { kind: 'floats', floats }, figures: [], watched: floats[0]!.float.factor ?? 0 };
}

export function bands({ float }: Values): Scene {
  const floats = [float, 0.112, 0.23, 0.37, 0.61, 0.78, 0.93];
  const { index } = reviewOf(
    marketOf({ securities: floats.map((free_float, at) => stock(TICKERS[at]!, 90_000, { free_float })) }),
  );
  const factor = index.members.find(({ ticker }) => ticker === 'CAM')?.freeFloat ?? 0;
  return {
    picture: { kind: 'step', step: 'rounding', index },
    figures: [[note('review.floatFactor'), { value: factor, unit: 'ratio', digits: 0 }]],
    watched: factor,
  };
}

const SIZES = [0, 95, 70, 62, 58, 55, 52, 50, 47, 44, 40, 36, 32, 29];
const SECTORS: Sector[] = [
  'Real Estate',
  'Financials',
  'Financials',
  'Materials',
  'Financials',
  'Industrials',
  'Financials',
  'Real Estate',
  'Financials',
  'Utilities',
  'Financials',
  'Energy',
  'Materials',
  'Industrials',
];

/** CAM and OI are related companies, where groups are capped. */
export function capping({ largest = 300_000 * BN, stockCap = 0.1, groupCap, sectorCap }: Values): Scene {
  const securities = TICKERS.map((ticker, at) =>
    stock(ticker, at === 0 ? largest / BN : 1000 * SIZES[at]!, {
      sector: SECTORS[at],
      group: groupCap && ['CAM', 'OI'].includes(ticker) ? 'CAM' : undefined,
    }),
  );
  const { index } = reviewOf(marketOf({ securities }), {
    'weighting.stockCap': stockCap,
    'vn30.groupCap': groupCap ?? 1,
    'vn30.sectorCap': sectorCap ?? 1,
  });
  const ticker = sectorCap ? 'ME' : groupCap ? 'OI' : 'XOAI';
  const { weight } = index.members.find((member) => member.ticker === ticker)!;
  return {
    picture: { kind: 'step', step: 'capping', index },
    figures: [[note('learn.weightOf', { ticker }), { value: weight, unit: 'ratio' }]],
    watched: Number(weight.toFixed(4)),
  };
}
