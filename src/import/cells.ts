import Decimal from 'decimal.js';
import { isDay, isMonth } from '../market/day';
import type { ColumnKind, NumberKind } from '../market/tables';
import { note, type Note } from '../messages/note';
import type { Cell } from './grid';

/** A cell's value, nothing for a blank, or why it cannot be read. */
export type Reading = string | number | undefined | Note;

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function readNumber(text: string, kind: NumberKind): Reading {
  const percent = kind === 'ratio' && text.endsWith('%');
  const digits = percent ? text.slice(0, -1).trim() : text;
  if (!NUMBER.test(digits) || !Number.isFinite(Number(digits))) return note('cell.notANumber');
  const value = percent ? new Decimal(digits).div(100).toNumber() : Number(digits);
  if (kind === 'ratio' && (value < 0 || value > 1)) return note('cell.notARatio');
  if (kind === 'place' && !(Number.isInteger(value) && value > 0)) return note('cell.notAPlace');
  if (kind === 'positive' && value <= 0) return note('cell.notPositive');
  return kind === 'amount' && value < 0 ? note('cell.negative') : value;
}

export function readCell(cell: Cell | undefined, kind: ColumnKind): Reading {
  const text = String(cell ?? '').trim();
  if (text === '') return undefined;
  if (typeof kind !== 'string') {
    return (
      kind.find((word) => word.toLowerCase() === text.toLowerCase()) ??
      note('cell.notAWord', { words: kind.join(', ') })
    );
  }
  switch (kind) {
    case 'text':
      // Our CSV puts an apostrophe before text that a spreadsheet would run as a formula.
      return text.replace(/^'(?=[=+\-@])/, '').normalize();
    case 'code':
      return text.toUpperCase();
    case 'date':
      return isDay(text) ? text : note('cell.notADate');
    case 'month':
      return isMonth(text.slice(0, 7)) && (text.length === 7 || isDay(text))
        ? text.slice(0, 7)
        : note('cell.notAMonth');
    case 'time':
      return /^(\d{4}-\d\d-\d\d[ T])?([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(text)
        ? text.replace('T', ' ')
        : note('cell.notATime');
    default:
      return readNumber(text, kind);
  }
}
