import type { ReactNode } from 'react';
import { formatFigure, formatLimit, formatMonth } from '../../text/format';
import { heading, givenHeading } from '../../text/headers/heading';
import { t } from '../../text/say';
import type { Check, ScreenStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { Legend, swatch } from '../charts/Legend';
import { useReviewContext } from '../results/review-context';
import { OUTCOME_MARKS, OutcomeTag, TickerButton } from '../results/marks';
import { csvRows, type Column } from '../tables/column';
import { Table } from '../tables/Table';
import { tickerColumn } from '../tables/columns';
import { distanceOf, isMeasured } from '../results/checks';

const MOST_ROWS = 12;

interface Props {
  step: ScreenStep;
  picture: Extract<ScreenStep['picture'], { kind: 'months' }>;
}

function monthColumn(month: string, { limit, months }: Props['picture']): Column<Check> {
  const figureOf = ({ ticker }: Check): number | undefined =>
    months.get(ticker)?.find((figure) => figure.month === month)?.value;
  return {
    ...givenHeading(month, formatMonth(month, 'short')),
    numeric: true,
    className: (check) => ((figureOf(check) ?? limit) < limit ? 'thin' : undefined),
    value: (check) => {
      const value = figureOf(check);
      return value === undefined ? '–' : formatFigure({ value, unit: 'ratio', digits: 3, against: limit });
    },
  };
}

function columnsOf(picture: Props['picture']): Column<Check>[] {
  const months = new Set([...picture.months.values()].flat().map(({ month }) => month));
  return [
    { ...tickerColumn(), rowHeader: true, cell: ({ ticker }) => <TickerButton ticker={ticker} /> },
    ...[...months].sort().map((month) => monthColumn(month, picture)),
    {
      ...heading('outcome'),
      value: ({ outcome }) => `${OUTCOME_MARKS[outcome]} ${t(`outcome.${outcome}`)}`,
      cell: ({ outcome }) => <OutcomeTag outcome={outcome} />,
    },
  ];
}

/** A monthly test, month by month, for the chosen stock and those closest to the limit. */
export function MonthGrid({ step, picture }: Props): ReactNode {
  const { chosen } = useReviewContext();
  const rows = step.checks
    .filter(isMeasured)
    .sort((a, b) => distanceOf(a) - distanceOf(b))
    .filter(({ ticker }, place) => place < MOST_ROWS || ticker === chosen)
    .sort((a, b) => b.value - a.value);
  const columns = columnsOf(picture);
  const title = t('picture.months');

  return (
    <DownloadableFigure title={title} unit={t('unit.ratio')} csv={() => csvRows(rows, columns)}>
      <Table<Check>
        className="plain month-grid"
        aria-label={title}
        rows={rows}
        rowKey={({ ticker }) => ticker}
        columns={columns}
      />
      <Legend
        items={[
          ['%', title],
          [swatch('thin'), t('picture.thin', { limit: formatLimit(picture.limit, 'ratio') })],
        ]}
      />
    </DownloadableFigure>
  );
}
