import { scaleLinear } from 'd3-scale';
import { useMemo, type ReactNode } from 'react';
import { formatLimit, formatNumber, formatPercent, formatTick } from '../../../text/format';
import { heading, termHeading, headingWithUnit, type Heading } from '../../../text/headers/heading';
import { t } from '../../../text/say';
import type { Breakpoint, SweepPoint, SweepView } from '../../../workbench/page/types';
import type { ChartAxis } from '../../charts/chart-axis';
import type { Column } from '../../tables/column';
import { figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { LinesChart } from '../../charts/LinesChart';
import type { Figure } from './parameter-range';

interface Measure {
  name: Heading;
  unit: 'count' | 'ratio';
  of: (point: SweepPoint) => number | undefined;
}

function measuresOf({ points }: SweepView): Measure[] {
  const first = new Set(points[0]?.members);
  const all: Measure[] = [
    { name: heading('members'), unit: 'count', of: ({ members }) => members.length },
    {
      name: heading('membersChanged'),
      unit: 'count',
      of: ({ members }) => Math.max(members.length, first.size) - members.filter((ticker) => first.has(ticker)).length,
    },
    { name: heading('oneWayTurnover'), unit: 'ratio', of: ({ turnover }) => turnover },
    { name: heading('largestWeight'), unit: 'ratio', of: ({ largest }) => largest },
    { name: heading('periodReturn'), unit: 'ratio', of: ({ totalReturn }) => totalReturn },
    { name: heading('yearlyTurnover'), unit: 'ratio', of: ({ yearlyTurnover }) => yearlyTurnover },
    { name: heading('trackingError'), unit: 'ratio', of: ({ trackingError }) => trackingError },
  ];
  return all.filter(({ of }) => points.some((point) => of(point) !== undefined));
}

export function SweepCharts({ view, figure: { name, unit, whole } }: { view: SweepView; figure: Figure }): ReactNode {
  const { points, breakpoints, period } = view;
  const measures = useMemo(() => measuresOf(view), [view]);
  const columns = useMemo(() => {
    const value = (valueHeading: Heading): Column<{ value: number }> =>
      figureColumn(valueHeading, unit, (row) => row.value, { width: 120, digits: whole || unit === 'shares' ? 0 : 3 });
    const tickers = (key: 'entering' | 'leaving'): Column<Breakpoint> => ({
      ...heading(key),
      value: (row) => row[key].join(', '),
    });
    return {
      breakpoints: [value(heading('fromValue')), tickers('entering'), tickers('leaving')],
      points: [
        value(heading('sweptValue')),
        ...measures.map((measure) => figureColumn(measure.name, measure.unit, measure.of)),
      ],
    };
  }, [measures, unit, whole]);
  const axis: ChartAxis = {
    heading: headingWithUnit(termHeading(`parameter.${name}`), unit),
    ticks: (low, high, count) => scaleLinear([low, high], []).ticks(Math.max(3, count)),
    tick: (x) => formatTick(x, unit),
    label: (x) => formatLimit(x, unit),
  };
  return (
    <>
      <div className="small-charts">
        {measures.map((measure) => (
          <section key={measure.name.key}>
            <h2>{measure.name.title}</h2>
            <LinesChart
              label={measure.name.title}
              xs={points.map(({ value }) => value)}
              axis={axis}
              height={170}
              format={
                measure.unit === 'ratio' ? (y) => formatPercent(y) : (y) => (Number.isInteger(y) ? formatNumber(y) : '')
              }
              lines={[
                {
                  ...measure.name,
                  values: points.map((point) => Number((measure.of(point) ?? NaN).toFixed(4))),
                  look: 0,
                  steps: measure.unit === 'count',
                },
              ]}
            />
          </section>
        ))}
      </div>
      {period && <p className="muted">{t('sweep.period', period)}</p>}
      <div className="halves">
        {breakpoints.length === 0 ? (
          <p className="empty">{t('sweep.noBreakpoints')}</p>
        ) : (
          <DataTable title={t('sweep.breakpoints')} rows={breakpoints} columns={columns.breakpoints} />
        )}
        <DataTable title={t('sweep.points')} rows={points} columns={columns.points} />
      </div>
    </>
  );
}
