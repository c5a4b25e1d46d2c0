import type { ComponentProps, ReactNode } from 'react';
import { contentOf, shownColumns, type Column } from './column';

interface Props<Row> extends Omit<ComponentProps<'table'>, 'children'> {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  /** It has no row of titles, since its caption says what the columns are. */
  untitled?: boolean;
  /** Where rows change places and hold a control, it keeps the focus with its row. */
  rowKey?: (row: Row) => string;
  rowClass?: (row: Row) => string | undefined;
}

function Titles<Row>({ columns }: Pick<Props<Row>, 'columns'>): ReactNode {
  return columns.map((column, position) => {
    if (column.sharesTitle) return null;
    if (!column.title) return <td key={column.key} />;
    const next = columns[position + 1];
    const shared = next?.sharesTitle ? next : undefined;
    return (
      <th
        key={column.key}
        scope="col"
        className={(shared ?? column).numeric ? 'number' : undefined}
        colSpan={shared && 2}
      >
        {column.title}
      </th>
    );
  });
}

function Cell<Row>({ row, column }: { row: Row; column: Column<Row> }): ReactNode {
  const { numeric, className, rowHeader } = column;
  const classes = [numeric && 'number', typeof className === 'function' ? className(row) : className];
  const props = { className: classes.filter(Boolean).join(' ') || undefined, children: contentOf(row, column) };
  return rowHeader ? <th scope="row" {...props} /> : <td {...props} />;
}

/** The rows under their columns' titles, and nothing around them. */
export function Table<Row>({
  rows,
  columns,
  untitled,
  rowKey,
  rowClass,
  className = 'plain',
  ...rest
}: Props<Row>): ReactNode {
  const shown = shownColumns(columns);
  return (
    <table className={className || undefined} {...rest}>
      {!untitled && (
        <thead>
          <tr>
            <Titles columns={shown} />
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map((row, position) => (
          <tr key={rowKey?.(row) ?? position} className={rowClass?.(row)}>
            {shown.map((column) => (
              <Cell key={column.key} row={row} column={column} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
