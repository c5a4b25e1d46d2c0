import type { Company } from './company';
import { itemAt } from '../text/required';

type Part = Partial<Omit<Company, 'ticker' | 'facts'>> & { facts?: Partial<Company['facts']> };

/** A company's part in the sample, by its rank in size. `tickerOf` names another by its rank. */
export type Cast = (tickerOf: (rank: number) => string) => Record<number, Part>;

/** A stock for each rule worth seeing, most of them at the July 2026 review. Two that leave then are contenders for January. */
export const hoseCast: Cast = (tickerOf) => ({
  // Stock, group and sector caps all bind, and the group reaches into the capped sector.
  1: { facts: { group: 'Trúc Lâm', free_float: 0.55 } },
  4: { facts: { group: 'Trúc Lâm', free_float: 0.4812 } },
  22: { facts: { group: 'Trúc Lâm' } },
  5: {
    facts: { free_float: 0.62 },
    size: 220e12,
    events: [{ date: '2025-06-12', type: 'split', held: 1, received: 2 }],
  },
  // 3.3.3: large enough despite a low float; too small; and one whose float falls before an update (8.1).
  2: { facts: { free_float: 0.0412 }, turnover: 0.012 },
  70: { facts: { free_float: 0.07 } },
  60: { turnover: 0.004, changes: [{ date: '2026-03-16', free_float: 0.06 }] },
  // 3.2: a giant listed four months ago, and an ordinary one listed as long.
  3: { facts: { listed: '2026-02-24', free_float: 0.1 }, size: 420e12 },
  45: { facts: { listed: '2026-02-24' } },
  // 4.3.1.a and b: a high price keeps the volume low; trading dries up.
  19: { price: 410_000, turnover: 0.002, facts: { free_float: 0.4 } },
  17: {
    facts: { free_float: 0.3 },
    price: 26_000,
    turnover: 0.0026,
    trend: { from: '2025-06-02', price: 0, turnover: -1.5 },
    lately: { from: '2026-07-01', price: 0, turnover: 5.6 },
  },
  // 4.3.1.c and d.
  24: {
    statuses: [{ status: 'warning', from: '2026-04-20', to: '2026-06-05' }],
    lately: { from: '2026-07-01', price: 0.33, turnover: 0 },
  },
  31: { changes: [{ date: '2026-03-30', net_profit: -412e9 }] },
  33: { changes: [{ date: '2026-03-30', audit_opinion: 'qualified' }] },
  12: { changes: [{ date: '2026-03-30', audit_opinion: 'emphasis' }] },
  // 4.3.1.f: one rises into the certain ranks, and one sinks through the buffer.
  42: { turnover: 0.006, trend: { from: '2025-07-01', price: 1.5, turnover: 0 } },
  28: { trend: { from: '2025-03-03', price: -0.45, turnover: 0.4 } },
  // 3.2 and 8.1: statuses before the data date, and one after it (4.4).
  52: { turnover: 0.004, statuses: [{ status: 'controlled', from: '2026-05-11' }] },
  56: { turnover: 0.004, statuses: [{ status: 'suspended_corporate_action', from: '2026-05-04', to: '2026-05-15' }] },
  90: { statuses: [{ status: 'suspended_corporate_action', from: '2026-04-06', to: '2026-06-12' }] },
  120: { statuses: [{ status: 'disclosure_violation', from: '2026-06-08', to: '2026-06-19' }] },
  66: { turnover: 0.004, statuses: [{ status: 'restricted', from: '2026-07-08' }] },
  // 3.4: between the two turnover thresholds, as a member and as an outsider.
  130: { turnover: 0.00085, trend: { from: '2025-01-02', price: 0, turnover: -0.65 } },
  135: { turnover: 0.00044 },
  // A float that comes from the holders alone, and one that they contradict.
  16: { facts: { free_float: undefined, woman_ceo: 'yes' }, holders: 'contested' },
  18: { facts: { free_float: 0.7 }, holders: 'contested' },
  // FTSE: an investment company, foreign room that runs out, and a float that drifts just over a band's edge.
  36: { facts: { icb: '8985' } },
  20: {
    facts: { foreign_limit: 0.49, foreign_held: 0.3, free_float: 0.8 },
    changes: [{ date: '2026-07-20', foreign_held: 0.485 }],
  },
  23: { facts: { free_float: 0.38, foreign_limit: 1 }, changes: [{ date: '2026-06-30', free_float: 0.43 }] },
  // VNX: CEOs come and go, a float jumps, and two stocks hardly trade.
  26: { facts: { woman_ceo: 'yes' }, changes: [{ date: '2025-11-10', woman_ceo: 'no' }] },
  27: { facts: { woman_ceo: 'no' }, changes: [{ date: '2026-05-18', woman_ceo: 'yes' }] },
  32: {
    facts: { woman_ceo: 'yes', free_float: 0.28, foreign_limit: 1 },
    changes: [{ date: '2025-07-07', free_float: 0.47 }],
  },
  270: { facts: { woman_ceo: 'yes' }, turnover: 0.000_004 },
  150: { facts: { woman_ceo: 'yes', free_float: 0.3 }, turnover: 0.0003 },
  // Not a stock, and no free float.
  80: { facts: { type: 'fund', icb: '8985' } },
  200: { facts: { free_float: undefined } },
  // Section 8: a merger inside VN30, a delisting, a split-up and a spin-off.
  21: { events: [{ date: '2025-10-13', type: 'merger', other: tickerOf(8) }] },
  8: { events: [{ date: '2025-10-13', type: 'share_change', shares: 900e6 }] },
  75: { turnover: 0.004, events: [{ date: '2025-03-17', type: 'delisting' }] },
  140: { events: [{ date: '2025-11-17', type: 'split_up' }] },
  14: {
    price: 64_000,
    events: [{ date: '2025-09-15', type: 'spin_off', held: 4, received: 1, price: 21_000, other: tickerOf(85) }],
  },
  85: { facts: { listed: '2025-09-15' }, price: 21_000 },
  // Section 9: every other kind of event.
  6: {
    price: 42_000,
    events: [
      { date: '2025-08-18', type: 'stock_dividend', held: 5, received: 1 },
      { date: '2025-08-18', type: 'rights', held: 10, received: 1, price: 15_000 },
      { date: '2025-08-18', type: 'cash_dividend', amount: 800 },
    ],
  },
  7: { price: 48_000, events: [{ date: '2025-12-08', type: 'special_dividend', amount: 9000 }] },
  9: { events: [{ date: '2026-01-12', type: 'treasury_dividend', held: 25, received: 1 }] },
  10: { price: 56_000, events: [{ date: '2024-11-18', type: 'repurchase', shares: 60e6, price: 64_000 }] },
  11: { events: [{ date: '2026-03-09', type: 'capital_return', amount: 3000, held: 10, received: 9 }] },
  13: {
    events: [
      {
        date: '2025-04-14',
        type: 'other_company_dividend',
        held: 20,
        received: 1,
        price: 18_000,
        other: tickerOf(110),
      },
    ],
  },
  15: { events: [{ date: '2025-05-19', type: 'rename', other: 'MOIX' }] },
});

export const hnxCast: Cast = () => ({
  1: { facts: { free_float: 0.72 } },
  9: { statuses: [{ status: 'suspended', from: '2025-12-01', to: '2026-01-16' }] },
  12: { facts: { free_float: 0.3 }, turnover: 0.0011, trend: { from: '2024-10-01', price: 0, turnover: -2.2 } },
  14: { facts: { free_float: 0.05 } },
  18: { events: [{ date: '2025-06-16', type: 'delisting' }] },
  26: { facts: { listed: '2026-01-12' } },
  31: { statuses: [{ status: 'controlled', from: '2026-02-09', to: '2026-03-13' }] },
});

export function applyCast(companies: readonly Company[], cast: Cast): Company[] {
  const parts = cast((rank) => itemAt(companies, rank - 1).ticker);
  return companies.map((company, at) => ({
    ...company,
    ...parts[at + 1],
    facts: { ...company.facts, ...parts[at + 1]?.facts },
  }));
}
