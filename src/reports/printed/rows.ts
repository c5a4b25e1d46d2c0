// Every column here is a promise to programs that read it: see docs/command-line.md.
import type { Outlook } from '../../analysis/outlook/outlook';
import type { IndexHistory } from '../../analysis/performance/history';
import { closeDayOf } from '../../analysis/review/close-days';
import type { Review } from '../../analysis/review/review';
import type { Weights } from '../../analysis/review/weights';
import type { Member } from '../../engine/basket';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { CsvCell } from '../csv';

const MEMBER_COLUMNS = ['index', 'ticker', 'shares', 'free_float', 'capping_factor', 'weight', 'close', 'close_date'];

function memberCells(market: Market, index: string, day: Day, member: Member, count = member.shares): CsvCell[] {
  const { ticker, freeFloat, cappingFactor, weight, close } = member;
  return [index, ticker, Math.round(count), freeFloat, cappingFactor, weight, close, closeDayOf(market, ticker, day)];
}

export function reviewRows(market: Market, { indices }: Review): CsvCell[][] {
  return [
    [...MEMBER_COLUMNS, 'change'],
    ...indices.flatMap(({ code, members, added, removed, weighedOn }) => [
      ...members.map((member) => [
        ...memberCells(market, code, weighedOn, member, member.openingShares),
        added.includes(member.ticker) ? 'added' : undefined,
      ]),
      ...removed.map((ticker) => [code, ticker, ...MEMBER_COLUMNS.slice(2).map(() => undefined), 'removed']),
    ]),
  ];
}

export const weightsRows = (market: Market, index: string, day: Day, { members }: Weights): CsvCell[][] => [
  MEMBER_COLUMNS,
  ...members.map((member) => memberCells(market, index, day, member)),
];

export const historyRows = ({ days, price, totalReturn, divisor }: IndexHistory): CsvCell[][] => [
  ['date', 'price', 'total_return', 'divisor'],
  ...days.map((day, at) => [day, price[at], totalReturn[at], divisor[at]]),
];

export const outlookRows = ({ stocks }: Outlook): CsvCell[][] => [
  ['ticker', 'odds'],
  ...stocks.filter(({ odds }) => odds > 0).map(({ ticker, odds }) => [ticker, odds]),
];
