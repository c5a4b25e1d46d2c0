import type { KeysUnder } from '../../text/note';
import type { Definition } from './definition';

const BN = 1e9;
const liquid = { measure: 'matched_value', atLeast: 10 * BN } as const;

const template = (parts: Omit<Definition, 'format' | 'reviews'>): Definition => ({
  format: 1,
  reviews: [1, 7],
  updates: [4, 10],
  ...parts,
});

/** The last three are modelled on HOSE's other indices, from second-hand figures. */
export const TEMPLATES: Record<KeysUnder<'index-template'>, Definition> = {
  equal: template({ code: 'EQUAL30', universe: { index: 'VN30' }, weight: { by: 'equal' } }),
  noFinancials: template({
    code: 'EXFIN',
    universe: { index: 'VN30' },
    screens: [{ field: 'sector', notIn: ['Financials'] }],
    caps: { stock: 0.15 },
  }),
  dividend: template({
    code: 'DIVIDEND20',
    universe: { index: 'VNALLSHARE' },
    screens: [liquid],
    rank: [{ measure: 'dividend_yield' }, { measure: 'float_market_cap' }],
    select: { size: 20, certain: 15, last: 30 },
    weight: { by: 'equal', times: 'dividend_yield' },
    caps: { stock: 0.1 },
  }),
  lowVolatility: template({
    code: 'LOWVOL30',
    universe: { index: 'VN100' },
    rank: [{ measure: 'volatility', order: 'ascending' }],
    select: { size: 30, certain: 20, last: 40 },
    weight: { by: 'equal' },
  }),
  foreign: template({
    code: 'OPEN30',
    universe: { index: 'VNALLSHARE' },
    screens: [{ measure: 'foreign_room', atLeast: 0.1, members: 0.02 }, liquid],
    rank: [{ measure: 'float_market_cap' }],
    select: { size: 30, certain: 20, last: 40, reserves: 5 },
    caps: { stock: 0.1 },
  }),
  leadingFinancials: template({
    code: 'FINLEAD',
    universe: { index: 'VNFIN' },
    screens: [
      { measure: 'trading_value', atLeast: 10 * BN, topUp: 10 },
      { measure: 'turnover', atLeast: 0.001, topUp: 10 },
    ],
    weight: { by: 'float', times: 'trading_value' },
    caps: { stock: 0.15 },
  }),
  growth: template({
    code: 'GROWTH50',
    universe: { index: 'VNALLSHARE' },
    screens: [
      { measure: 'float_market_cap', atLeast: 2000 * BN },
      { measure: 'matched_value', atLeast: 20 * BN },
    ],
    rank: [{ measure: 'float_market_cap' }],
    select: { size: 50, reserves: 10 },
    weight: { by: 'float', times: 'column:growth', otherwise: 1 },
    caps: { stock: 0.1, sector: 0.4 },
  }),
  industry: template({
    code: 'INDTECH',
    universe: { index: 'VNALLSHARE' },
    screens: [
      { field: 'sector', in: ['Materials', 'Industrials', 'Information Technology'] },
      { measure: 'float_market_cap', atLeast: 1500 * BN },
      { measure: 'trading_value', atLeast: 20 * BN },
    ],
    rank: [{ measure: 'float_market_cap' }],
    select: { size: 50 },
    caps: { stock: 0.15, sectors: { Materials: 0.25 } },
  }),
};
