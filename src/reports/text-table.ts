import { itemAt } from '../text/required';

/** Plain text in columns. The first is aligned left, and the figures right. */
export function textTable(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number =>
    rows.reduce((width, row) => Math.max(width, itemAt(row, column).length), 0);
  const widths = itemAt(rows, 0).map((_, column) => widthOf(column));
  const aligned = (cell: string, column: number): string => {
    const width = itemAt(widths, column);
    return column === 0 ? cell.padEnd(width) : cell.padStart(width);
  };
  return rows.map((row) => row.map(aligned).join('  ')).join('\n');
}
