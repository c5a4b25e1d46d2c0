import type { IndexHistory } from '../../analysis/performance/history';
import { required } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { formatNumber } from '../../text/format';
import { t } from '../../text/say';
import { textTable } from '../text-table';

export interface DailyLevel {
  date: Day;
  price: number;
  totalReturn: number;
  divisor: number;
}

export function dailyLevels({ days, price, totalReturn, divisor }: IndexHistory): DailyLevel[] {
  return days.map((date, position) => ({
    date,
    price: required(price[position], 'a price level'),
    totalReturn: required(totalReturn[position], 'a total return level'),
    divisor: required(divisor[position], 'a divisor'),
  }));
}

export function historyText(history: IndexHistory, byRulesAlone?: IndexHistory): string {
  const titles = (['date', 'price', 'totalReturn', 'divisor'] as const).map((name) => t(`column.${name}`));
  const rows = dailyLevels(history).map(({ date, price, totalReturn, divisor }, position) => [
    date,
    formatNumber(price, 2),
    formatNumber(totalReturn, 2),
    formatNumber(divisor),
    ...(byRulesAlone ? [formatNumber(required(byRulesAlone.price[position], 'a price level'), 2)] : []),
  ]);
  return textTable([[...titles, ...(byRulesAlone ? [t('decisions.alone')] : [])], ...rows]);
}
