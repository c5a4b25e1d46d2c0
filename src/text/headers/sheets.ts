import type { Wording } from './wording';

/** The names of the review pack's sheets. Formulas in users' own workbooks refer to them, so they never change. */
export const SHEETS = {
  summary: { en: 'Summary', vi: 'Tóm tắt' },
  changes: { en: 'Changes', vi: 'Thay đổi' },
  weights: { en: 'Weights', vi: 'Tỷ trọng' },
  reserves: { en: 'Reserve list', vi: 'Danh mục dự phòng' },
  decisions: { en: 'Decisions', vi: 'Quyết định' },
  byRulesAlone: { en: 'By the rules alone', vi: 'Chỉ theo quy tắc' },
  trades: { en: 'Fund trades', vi: 'Giao dịch của quỹ' },
  cappingIterations: { en: 'Capping iterations', vi: 'Các vòng tính hệ số' },
  parameters: { en: 'Parameters', vi: 'Tham số' },
  warnings: { en: 'Warnings', vi: 'Cảnh báo' },
  manualEntries: { en: 'Typed corrections', vi: 'Hiệu chỉnh nhập tay' },
} as const satisfies Record<string, Wording>;

/** The headings of the sections below the summary's table. */
export const SECTIONS = {
  changes: { en: 'In and out', vi: 'Vào và ra' },
  reserves: { en: 'Reserve list', vi: 'Danh mục dự phòng' },
  closeCalls: { en: 'Close calls', vi: 'Sát ngưỡng' },
  toSettle: { en: 'For the committee to settle', vi: 'Hội đồng cần quyết định' },
  doubts: { en: 'Why this may be wrong', vi: 'Những điểm còn nghi vấn' },
} as const satisfies Record<string, Wording>;
