import { nameKey, required } from '../../market/basics/collections';
import type { DecimalMark } from '../input/choices';
import type { Cell } from '../input/grid';
import type { Column } from '../layout/column';
import { numberIn, parseNumber } from '../values/numbers';
import { isNothing, tidy } from '../values/text';
import type { CleanRow } from '../rows/sheet';

/**
 * Keeps the other columns of a table of securities, for an index definition's `column:NAME`. They are no evidence of the
 * sheet's spelling, so that one which nobody uses can never raise a question.
 */
export function ownColumnReader(
  columns: readonly Column[],
  sheetMark: DecimalMark | undefined,
): (cells: readonly Cell[], record: CleanRow) => void {
  const kept = columns
    .filter(({ field, label }) => !field && label)
    .map(({ label, position, samples }) => {
      const numbers = samples.flatMap((text) => parseNumber(text) ?? []);
      const [only, ...rivals] = (['dot', 'comma'] as const).filter((mark) =>
        numbers.every((written) => numberIn(written, mark) !== undefined),
      );
      return {
        key: required(nameKey(`column:${label.trim()}`), 'the key of a column'),
        position,
        mark: (rivals.length === 0 ? only : sheetMark) ?? 'dot',
      };
    });
  return (cells, record) => {
    for (const { key, position, mark } of kept) {
      const cell = cells[position];
      const text = tidy(cell);
      if (isNothing(text)) continue;
      const written = typeof cell === 'number' ? undefined : parseNumber(text);
      record[key] = typeof cell === 'number' ? cell : ((written && numberIn(written, mark)) ?? text);
    }
  };
}
