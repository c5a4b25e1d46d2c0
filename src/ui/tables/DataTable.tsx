import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useDeferredValue, useMemo, useRef, useState, type ReactNode } from 'react';
import { required } from '../../text/required';
import { t } from '../../text/say';
import { searchable } from '../controls/search';
import { CsvButton } from '../downloads/CsvButton';
import { contentOf, csvRows, shownColumns, type Column } from './column';

interface Props<Row> {
  title: string;
  rows: readonly Row[];
  /** Keep these the same from one render to the next, or the table sorts itself again. */
  columns: readonly Column<Row>[];
  /** More text that a search should find a row by. */
  keywords?: (row: Row) => string | undefined;
  /** Makes the first cell a button that opens the row. */
  onChoose?: (row: Row) => void;
  isChosen?: (row: Row) => boolean;
  children?: ReactNode;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const ROW_HEIGHT = 28;
const FLEXIBLE_WIDTH = 130;
const ROWS_BEFORE_MEASURING = 15;
const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function compare(a: string | number, b: string | number): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  return String(a).localeCompare(String(b));
}

/** A sortable, searchable table. Only the rows near the view are drawn. */
export function DataTable<Row extends object>({
  title,
  rows,
  columns,
  keywords,
  onChoose,
  isChosen,
  children,
}: Props<Row>): ReactNode {
  const [query, setQuery] = useState('');
  const shown = useMemo(() => shownColumns(columns), [columns]);
  const data = useMemo(() => {
    const wanted = searchable(query);
    const textOf = (row: Row): string =>
      [keywords?.(row), ...shown.map((column) => !column.numeric && column.value(row))].filter(Boolean).join('\n');
    return wanted ? rows.filter((row) => searchable(textOf(row)).includes(wanted)) : [...rows];
  }, [rows, shown, keywords, query]);
  const definitions = useMemo(() => {
    const helper = createColumnHelper<typeof features, Row>();
    return helper.columns(
      shown.map((column) =>
        helper.accessor((row) => column.value(row), {
          id: column.key,
          sortDescFirst: !!column.numeric,
          sortUndefined: 'last',
          sortFn: (a, b, id) => compare(a.getValue(id), b.getValue(id)),
        }),
      ),
    );
  }, [shown]);
  const table = useTable({ features, columns: definitions, data });
  const sorted = table.getRowModel().rows;

  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 16,
    initialRect: { width: 0, height: ROWS_BEFORE_MEASURING * ROW_HEIGHT },
  });
  // The rows follow in a task of their own, so that a new page answers at once.
  const items = useDeferredValue(true, false) ? virtualizer.getVirtualItems() : [];
  const spacer = (height: number): ReactNode => height > 0 && <tr aria-hidden style={{ height }} />;

  const cellOf = (row: Row, column: Column<Row>, isFirst: boolean): ReactNode => {
    const content = contentOf(row, column);
    return (
      <td key={column.key} className={column.numeric ? 'number' : undefined}>
        {isFirst && onChoose ? <button className="link">{content}</button> : content}
      </td>
    );
  };

  return (
    <div className="data-table">
      <div className="row">
        <h2>{title}</h2>
        <span className="muted grow">
          {query
            ? t('table-view.found', { count: data.length, total: rows.length })
            : t('table-view.rows', { count: rows.length })}
        </span>
        {children}
        <CsvButton
          title={title}
          rows={() =>
            csvRows(
              sorted.map(({ original }) => original),
              columns,
            )
          }
        />
        <input
          type="search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          placeholder={t('table-view.search')}
          aria-label={t('table-view.searchIn', { title })}
        />
      </div>
      <section className="scroller" ref={scroller} tabIndex={0} aria-label={t('table-view.rowsOf', { title })}>
        <table
          aria-label={title}
          aria-rowcount={sorted.length + 1}
          style={{ minWidth: shown.reduce((sum, { width = FLEXIBLE_WIDTH }) => sum + width, 0) }}
        >
          <thead>
            <tr>
              {shown.map((column) => {
                const { numeric, width } = column;
                const sorting = required(table.getColumn(column.key), `the column ${column.key}`);
                const order = sorting.getIsSorted();
                return (
                  <th
                    key={sorting.id}
                    scope="col"
                    className={numeric ? 'number' : undefined}
                    style={{ width }}
                    aria-sort={order ? ARIA_SORT[order] : undefined}
                  >
                    <button onClick={sorting.getToggleSortingHandler()}>{column.title}</button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {spacer(items[0]?.start ?? 0)}
            {items.map(({ index }) => {
              const { id, original } = required(sorted[index], `row ${index} of ${title}`);
              return (
                <tr
                  key={id}
                  ref={virtualizer.measureElement}
                  data-index={index}
                  aria-rowindex={index + 2}
                  className={isChosen?.(original) ? 'chosen' : undefined}
                  onClick={onChoose && (() => onChoose(original))}
                >
                  {shown.map((column, position) => cellOf(original, column, position === 0))}
                </tr>
              );
            })}
            {spacer(virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0))}
          </tbody>
        </table>
        {sorted.length === 0 && (
          <p className="empty">{query ? t('table-view.noMatch', { query }) : t('table-view.empty')}</p>
        )}
      </section>
    </div>
  );
}
