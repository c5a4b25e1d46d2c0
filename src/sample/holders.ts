import type { HolderType, RowTables } from '../market/schema/tables';
import { INVENTED, type Company } from './company';

type Holder = [name: string, type: HolderType, percent: number, more?: { date?: string; locked_until?: string }];

const BASIS_POINTS = 1e4;
/** In basis points: the insiders hold so much, where the restricted stakes come to at least `from`. */
const INSIDERS = { stake: 600, from: 1800 };
/** In basis points of the free float. */
const FUND_STAKE = 1500;

/** Every rulebook takes these out, so the float that they leave is the stated one under all four. */
function plainHolders(freeFloat: number): Holder[] {
  const held = Math.round((1 - freeFloat) * BASIS_POINTS);
  const byInsiders = held >= INSIDERS.from ? INSIDERS.stake : 0;
  const holders: Holder[] = [['Cổ đông Nhà nước', 'government', (held - byInsiders) / BASIS_POINTS]];
  if (byInsiders > 0) holders.push(['Ban lãnh đạo', 'insider', byInsiders / BASIS_POINTS]);
  holders.push(['Quỹ mở A', 'fund', Math.round(freeFloat * FUND_STAKE) / BASIS_POINTS]);
  return holders;
}

/** Holders on whom the four rulebooks differ. */
const CONTESTED: Holder[] = [
  ['Cổ đông Nhà nước', 'government', 0.18],
  ['Nhà sáng lập', 'founder', 0.12],
  ['Nhà sáng lập', 'founder', 0.08, { date: '2025-03-03' }],
  ['Nhà đầu tư cá nhân', 'individual', 0.06],
  ['Nhà đầu tư cá nhân', 'individual', 0.045, { date: '2025-09-01' }],
  ['Quỹ mở A', 'fund', 0.09],
  ['Đợt phát hành riêng lẻ', 'private_company', 0.04, { locked_until: '2026-12-31' }],
  ['Ban lãnh đạo', 'insider', 0.03],
];

function holdersOf({ facts, changes, holders }: Company): Holder[] {
  if (holders === 'contested') return CONTESTED;
  if (holders !== 'plain' || facts.free_float === undefined) return [];
  return changes.some((change) => change.free_float) ? [] : plainHolders(facts.free_float);
}

export function holdingsOf(company: Company): RowTables['holdings'] {
  const { ticker } = company;
  return holdersOf(company).map(([holder, holder_type, percent, more]) => ({
    ...INVENTED,
    ticker,
    holder,
    holder_type,
    percent,
    ...more,
  }));
}
