import type { HolderType, RowTables } from '../market/schema/tables';
import { INVENTED, type Company } from './company';

type Holder = [name: string, type: HolderType, percent: number, more?: { date?: string; locked_until?: string }];

/** Every rulebook takes these out, so the float that they leave is the stated one under all four. */
function plainHolders(freeFloat: number): Holder[] {
  const held = Math.round((1 - freeFloat) * 1e4);
  const parts = held >= 1800 ? [held - 600, 600] : [held];
  return [
    ['Cổ đông Nhà nước', 'government', parts[0]! / 1e4],
    ...(parts[1] ? [['Ban lãnh đạo', 'insider', parts[1] / 1e4] as Holder] : []),
    ['Quỹ mở A', 'fund', Math.round(freeFloat * 1500) / 1e4],
  ];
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

export function holdingsOf({ ticker, facts, changes, holders }: Company): RowTables['holdings'] {
  const steady = facts.free_float !== undefined && !changes.some((change) => change.free_float);
  const own =
    holders === 'contested' ? CONTESTED : holders === 'plain' && steady ? plainHolders(facts.free_float!) : [];
  return own.map(([holder, holder_type, percent, more]) => ({
    ...INVENTED,
    ticker,
    holder,
    holder_type,
    percent,
    ...more,
  }));
}
