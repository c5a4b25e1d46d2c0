import { isBlankRow, type Cell } from '../input/grid';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { squash, tidy } from '../values/text';
import { fieldFor, isAnyHeader } from './headers';
import { parseLabel } from './labels';

/** In rows. */
const TALLEST_HEADER = 3;

export function isFigure(cell: Cell): boolean {
  const text = tidy(cell);
  // "1000 VND" under a header is its unit.
  return !/^\(?(x ?)?1[.,]?000 ?\p{L}/u.test(text) && !!(parseNumber(text) ?? parseMoment(text));
}

/** A row continues the header above it if it has only words, and either leaves or repeats the header's first cell. */
function continuesHeader(
  top: readonly string[],
  row: readonly Cell[] | undefined,
  under: readonly Cell[] | undefined,
): boolean {
  // A line with one cell is a title.
  if (top.filter(Boolean).length < 2 || !row || isBlankRow(row) || row.some(isFigure) || !under?.some(isFigure))
    return false;
  // A ticker under the tickers' header starts the data.
  if (
    top.some(
      (label, at) =>
        fieldFor('securities', squash(label))?.field === 'ticker' && /^[A-Z][A-Z0-9]{2}$/.test(tidy(row[at])),
    )
  )
    return false;
  const first = top.findIndex(Boolean);
  const key = tidy(row[first]);
  return (
    key === '' ||
    key === top[first] ||
    row.some((cell, at) => tidy(cell) && !top[at]) ||
    ['date', 'ticker'].includes(fieldFor('prices', squash(key))?.field ?? '')
  );
}

/** Each column's header, top to bottom. A group's name, written once, also heads the columns to its right. */
export function headersAt(rows: readonly Cell[][], at: number): { headers: string[][]; start: number } {
  const tidied = (row: number): string[] => (rows[row] ?? []).map(tidy);
  const first = tidied(at);
  const lines = [first];
  for (let next = at + 1; lines.length < TALLEST_HEADER; next++) {
    if (!continuesHeader(first, rows[next], rows.slice(next + 1, at + TALLEST_HEADER + 1).flat())) break;
    lines.push(tidied(next));
  }
  const width = Math.max(...lines.map((line) => line.length));
  let group = '';
  const headers = Array.from({ length: width }, (_, position) => {
    const [top = '', ...below] = lines.map((line) => line[position] ?? '');
    group = top || (below.some(Boolean) ? group : '');
    return [...new Set([group, ...below])].filter((part) => !/^[-–—]*$/.test(part));
  });
  return { headers, start: at + lines.length };
}

/** A lower header is enough by itself, unless its group is what tells matched trades from put-through ones. */
export function labelOfParts(parts: readonly string[]): string {
  const whole = parts.join(' ');
  const known = (text: string): boolean => parseLabel(text).names.some(isAnyHeader);
  const telling = /nuocngoai|foreign|thaydoi|change|mua|ban|buy|sell|dieuchinh|adj/.test(squash(parts[0] ?? ''));
  return parts.length < 2 || known(whole) || telling ? whole : (parts.findLast(known) ?? whole);
}
