import type { Language } from './language';
import type { Unit } from './note';

interface Locale {
  tag: string;
  and: string;
  overview: string;
  /** What goes before and after a figure. */
  units: Partial<Record<Unit, readonly [before: string, after: string]>>;
  month: (year: string, month: string, length: 'long' | 'short') => string;
  date: (year: string, month: string, day: string) => string;
}

// Dates are put together by hand: `Intl` words them differently from one browser to the next.
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const monthName = (month: string): string => MONTHS[Number(month) - 1] ?? '';

export const LOCALES: Record<Language, Locale> = {
  en: {
    tag: 'en-GB',
    and: 'and',
    overview: 'the overview',
    units: {
      VND: ['VND ', ' bn'],
      USD: ['USD ', ' bn'],
      price: ['VND ', ''],
      shares: ['', ' shares'],
      ratio: ['', '%'],
      months: ['', ' months'],
      days: ['', ' days'],
    },
    month: (year, month, length) => `${monthName(month).slice(0, length === 'long' ? undefined : 3)} ${year}`,
    date: (year, month, day) => `${Number(day)} ${monthName(month).slice(0, 3)} ${year}`,
  },
  vi: {
    tag: 'vi-VN',
    and: 'và',
    overview: 'phần tổng quan',
    units: {
      VND: ['', ' tỷ đồng'],
      USD: ['', ' tỷ USD'],
      price: ['', ' đồng'],
      shares: ['', ' cổ phiếu'],
      ratio: ['', '%'],
      months: ['', ' tháng'],
      days: ['', ' ngày'],
    },
    month: (year, month, length) => (length === 'long' ? `tháng ${Number(month)}/${year}` : `${month}/${year}`),
    date: (year, month, day) => `${day}/${month}/${year}`,
  },
};
