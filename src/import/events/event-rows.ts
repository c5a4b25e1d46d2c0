import { daysBetween } from '../../market/calendar/day';
import { onDay } from '../../market/schema/finding';
import { note } from '../../text/note';
import type { Cell } from '../input/grid';
import type { Layout } from '../layout/layout';
import { isWithdrawn } from '../layout/qualifiers';
import { fold, tidy } from '../values/text';
import { meaningOf } from '../values/words';
import { figuresOfEvent } from './event-figures';
import { alsoPaysCash, boardsOf, EVENT_TYPES, eventsIn, eventTypeOf } from './event-words';
import type { Readers } from '../rows/readers';
import { faultOf } from '../rows/row-checks';
import type { RowLog } from '../rows/row-log';
import type { CleanRow } from '../rows/sheet';

/** A stock that moves to another exchange trades there within this many days. */
const LONGEST_MOVE = 120;
/** The share of a stock's value that is taken to be at stake where an event's size is not known. */
const AT_STAKE = { incomplete: 0.2, disagreeing: 0.05, unknown: 0.02 };

export interface EventReader {
  /** The row's clean events, or none where it has been left out or faulted. */
  read: (record: CleanRow, cells: readonly Cell[]) => CleanRow[];
  /** The events without the delistings that later rows show to be moves to a higher board. */
  withoutMoves: (events: CleanRow[]) => CleanRow[];
}

/** A clean table must be complete. A vendor's feed lists much else, and its rows that cannot be used are left out and named. */
export function eventReader({ columns }: Layout, readers: Readers, log: RowLog): EventReader {
  const clean = columns.every(
    (column) => !column.field || (column.clean && !['ratio', 'cash', 'kind', 'description'].includes(column.field)),
  );
  const typeColumn = columns.find(({ field }) => field === 'type') ?? 'type';
  const listings: { ticker: string; date: string; board: number }[] = [];
  const boards = new Map<CleanRow, number[]>();
  readers.number('ratio').bare = [];

  const ratioLabel = columns.find(({ field }) => field === 'ratio')?.label ?? '';
  const inShares = meaningOf('events.type', ratioLabel).word === 'stock_dividend';
  const newFirst = /\b(new|moi|received)\b.*\b(old|cu|held|existing)\b/.test(fold(ratioLabel));
  const state = columns.find(({ qualifies }) => qualifies);

  /** `counts` is false where another event of the row answers for it in the receipt. */
  const readOne = (record: CleanRow, cells: readonly Cell[], counts: boolean): CleanRow | undefined => {
    const { row, ticker, date } = record as CleanRow & { ticker?: string; date?: string };
    const type = eventTypeOf(record);
    const words = String(record.kind ?? record.type ?? record.description ?? '');
    const named = [ticker, date, words].filter(Boolean).join(' ');
    if (!ticker || (clean && (!type || !date))) {
      const cause =
        record.type && !type ? note('cell.notAWord', { words: EVENT_TYPES.join(', ') }) : note('cell.required');
      return log.reject(cells, row, !ticker ? 'ticker' : type ? 'date' : typeColumn, cause);
    }
    if (!type)
      return log.leaveOut('unknownEvents', row, named, date ? onDay(ticker, date, AT_STAKE.unknown) : undefined);
    if (state && isWithdrawn(tidy(cells[state.position])))
      return counts ? log.leaveOut('noActions', row, `${named} (${tidy(cells[state.position])})`) : undefined;
    if (type === 'listing' && date) listings.push({ ticker, date, board: boardsOf(record).at(-1) ?? -1 });
    if (type === 'none' || type === 'listing') return log.leaveOut('noActions', row, words);
    if (type === 'cash_dividend' && record.amount === 0 && !clean && !record.ratio)
      return log.leaveOut('noActions', row, '0');

    const { event, ambiguous, disagree, turned, several } = figuresOfEvent(record, type, readers, newFirst);
    if (!clean && (!date || faultOf('events', event))) {
      // An issue to staff or to a partner moves no price, and the next share count has it.
      const reach = date && type !== 'share_change' ? onDay(ticker, date, AT_STAKE.incomplete) : undefined;
      if (counts) return log.leaveOut('incompleteEvents', row, named, reach);
      log.remark('incompleteEvents', row, named, reach);
      return undefined;
    }
    if (ambiguous && log.questions.length === 0)
      log.questions.push({
        about: 'decimalMark',
        what: note('question.ratioMark', { file: log.file, row, cell: ambiguous }),
      });
    if (disagree) log.remark('disagreeing', row, named, onDay(ticker, date, AT_STAKE.disagreeing));
    if (event.held && alsoPaysCash(record))
      log.remark('twoEvents', row, named, onDay(ticker, date, AT_STAKE.disagreeing));
    if (several) log.remark('severalFigures', row, named, onDay(ticker, date, AT_STAKE.disagreeing));
    if (turned) log.remark('turnedRatios', row, named);
    if (type === 'delisting') boards.set(event, boardsOf(record));
    return Object.assign(event, { source: cells.join('\t') });
  };

  const read: EventReader['read'] = (record, cells) => {
    const parts = record.ticker && record.date && !clean ? eventsIn(record, inShares) : [record];
    const events: CleanRow[] = [];
    for (const [at, part] of parts.entries()) {
      const event = readOne(part, cells, events.length === 0 && at === parts.length - 1);
      // Two like instalments in one row are two events.
      if (event) events.push(at === 0 ? event : { ...event, source: `${event.source}\t${at}` });
    }
    return events;
  };

  const withoutMoves: EventReader['withoutMoves'] = (events) =>
    events.filter((event) => {
      const [left = Infinity, ...others] = boards.get(event) ?? [];
      const moved =
        others.some((board) => board > left) ||
        listings.some(
          ({ ticker, date, board }) =>
            ticker === event.ticker &&
            board > left &&
            date >= (event.date as string) &&
            daysBetween(event.date as string, date) <= LONGEST_MOVE,
        );
      if (!moved) return true;
      log.accept(-1);
      log.leaveOut('moves', event.row, `${event.ticker} ${event.date}`);
      return false;
    });
  return { read, withoutMoves };
}
