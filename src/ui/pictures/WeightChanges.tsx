import type { ReactNode } from 'react';
import { formatFigure, formatPercent, signed } from '../../text/format';
import { heading, givenHeading, type Heading } from '../../text/headers/heading';
import { t } from '../../text/say';
import type { StockLabel } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { csvRows, type Column } from '../tables/column';
import { barColumn, sectorName } from '../tables/columns';
import { Table } from '../tables/Table';

type Weights = readonly { ticker: string; weight: number }[];
type Side = 'before' | 'after';

interface Props extends Record<Side, Weights> {
  /** What the two sides are called, if not "Before" and "After". */
  headings?: Record<Side, Heading>;
}

/** The weight of a stock or a sector on each side. */
interface Row extends Record<Side, number> {
  name: string;
}

const MOST_STOCKS = 10;
/** A smaller change would read as 0.00 points. */
const SMALLEST_CHANGE = 0.00005;
/** The longest bar stands for at least this, so that a few hundredths of a point do not fill the picture. */
const SMALLEST_SCALE = 0.002;
/** Where zero is, in per cent of a cell's width. */
const MIDDLE = 50;

const changeOf = ({ before, after }: Row): number => after - before;
const sizeOf = (row: Row): number => Math.abs(changeOf(row));
const largestGainFirst = (rows: readonly Row[]): Row[] => rows.toSorted((a, b) => changeOf(b) - changeOf(a));
const points = (value: number): string => formatFigure({ value, unit: 'ratio', digits: 2 });

function totalsBy(nameOf: (ticker: string) => string, sides: Props): Row[] {
  const totals = new Map<string, Row>();
  for (const side of ['before', 'after'] as const) {
    for (const { ticker, weight } of sides[side]) {
      const name = nameOf(ticker);
      const total = totals.get(name) ?? { name, before: 0, after: 0 };
      total[side] += weight;
      totals.set(name, total);
    }
  }
  return [...totals.values()];
}

const namesColumn = (name: Heading): Column<Row> => ({ ...name, title: '', rowHeader: true, value: (row) => row.name });

/** Both weights, and the change as a bar on either side of zero. */
function changeColumns(rows: readonly Row[], headings: Props['headings']): Column<Row>[] {
  const scale = MIDDLE / Math.max(SMALLEST_SCALE, ...rows.map(sizeOf));
  const weightColumn = (side: Side): Column<Row> => ({
    ...(headings?.[side] ?? heading(side)),
    numeric: true,
    value: (row) => (row[side] ? points(row[side]) : '–'),
    exported: (row) => formatPercent(row[side]),
  });
  const bar = (row: Row): ReactNode => (
    <i
      className={changeOf(row) < 0 ? 'loss' : undefined}
      style={{ width: `${scale * sizeOf(row)}%`, marginLeft: `${MIDDLE + scale * Math.min(0, changeOf(row))}%` }}
    />
  );
  return [
    { ...weightColumn('before'), className: 'muted' },
    weightColumn('after'),
    { ...barColumn(bar), title: t('result.weightChange'), className: 'bar-cell diverging', only: 'page' },
    {
      ...heading('weightChange'),
      numeric: true,
      sharesTitle: true,
      only: 'page',
      value: (row) => signed(points(changeOf(row))),
    },
  ];
}

/** The weights alone, where nothing came before them. */
function weightColumns(rows: readonly Row[]): Column<Row>[] {
  const largest = Math.max(...rows.map(({ after }) => after));
  return [
    barColumn(({ after }) => <i style={{ width: `${(100 * after) / largest}%` }} />),
    { ...heading('weight'), numeric: true, value: ({ after }) => formatPercent(after) },
  ];
}

export function StockWeightChanges(props: Props): ReactNode {
  const largest = totalsBy((ticker) => ticker, props)
    .filter((row) => sizeOf(row) >= SMALLEST_CHANGE)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MOST_STOCKS);
  if (props.before.length === 0 || largest.length === 0) return null;
  const caption = t('title.weightChanges');
  const columns = [namesColumn(heading('ticker')), ...changeColumns(largest, props.headings)];
  return (
    <DownloadableFigure title={t('compare.weights')} caption={caption} unit={t('title.changeUnit')} className="bars">
      <Table aria-label={caption} rows={largestGainFirst(largest)} columns={columns} />
    </DownloadableFigure>
  );
}

/** The sectors' file was released with an empty second column, where the bars once stood. */
const EMPTY_COLUMN: Column<Row> = { ...givenHeading('empty', ''), only: 'download', value: () => undefined };

/** Each sector's change in weight or, with nothing before it, its weight. */
export function SectorWeightChanges({
  stocks,
  ...sides
}: Props & { stocks: ReadonlyMap<string, StockLabel> }): ReactNode {
  const sectors = totalsBy((ticker) => sectorName(stocks.get(ticker)?.sector), sides).sort((a, b) => b.after - a.after);
  if (sectors.length < 2) return null;
  const compared = sides.before.length > 0;
  const caption = t(compared ? 'title.sectorChanges' : 'title.sectors');
  const columns = [
    namesColumn(heading('sectors')),
    ...(compared ? [EMPTY_COLUMN, ...changeColumns(sectors, sides.headings)] : weightColumns(sectors)),
  ];
  return (
    <DownloadableFigure
      title={t('result.sectors')}
      caption={caption}
      unit={t(compared ? 'title.changeUnit' : 'title.weightUnit')}
      className="bars"
      csv={() => csvRows(sectors, columns)}
    >
      <Table
        aria-label={caption}
        untitled={!compared}
        rows={compared ? largestGainFirst(sectors) : sectors}
        columns={columns}
      />
    </DownloadableFigure>
  );
}
