import { scaleLinear } from 'd3-scale';
import { useMemo, type ReactNode } from 'react';
import { formatLimit, formatNumber, formatPercent, formatTick } from '../../../text/format';
import { capitalise, t } from '../../../text/say';
import type { Breakpoint, SweepPoint, SweepView } from '../../../workbench/page/types';
import type { ChartAxis } from '../../charts/chart-axis';
import { figureColumn, withUnit, type Column } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { LinesChart } from '../../charts/LinesChart';
import type { Figure } from './parameter-range';

interface Measure {
  name: string;
  unit: 'count' | 'ratio';
  of: (point: SweepPoint) => number | undefined;
}

function measuresOf({ points }: SweepView): Measure[] {
  const first = new Set(points[0]!.members);
  const all: Measure[] = [
    { name: t('result.members'), unit: 'count', of: ({ members }) => members.length },
    {
      name: t('sweep.changed'),
      unit: 'count',
      of: ({ members }) => Math.max(members.length, first.size) - members.filter((ticker) => first.has(ticker)).length,
    },
    { name: t('result.turnover'), unit: 'ratio', of: ({ turnover }) => turnover },
    { name: t('compare.largest'), unit: 'ratio', of: ({ largest }) => largest },
    { name: t('sweep.return'), unit: 'ratio', of: ({ totalReturn }) => totalReturn },
    { name: t('performance.yearlyTurnover'), unit: 'ratio', of: ({ yearlyTurnover }) => yearlyTurnover },
    { name: t('compare.trackingError'), unit: 'ratio', of: ({ trackingError }) => trackingError },
  ];
  return all.filter(({ of }) => points.some((point) => of(point) !== undefined));
}

export function SweepCharts({ view, figure: { name, unit, whole } }: { view: SweepView; figure: Figure }): ReactNode {
  const { points, breakpoints, period } = view;
  const measures = useMemo(() => measuresOf(view), [view]);
  const columns = useMemo(() => {
    const value = (title: string): Column<{ value: number }> =>
      figureColumn(title, unit, (row) => row.value, { width: 120, digits: whole ? 0 : unit === 'shares' ? 0 : 3 });
    const tickers = (key: 'entering' | 'leaving'): Column<Breakpoint> => ({
      title: t(`result.${key}`),
      value: (row) => row[key].join(', '),
    });
    return {
      breakpoints: [value(t('sweep.fromValue')), tickers('entering'), tickers('leaving')],
      points: [
        value(t('sweep.value')),
        ...measures.map((measure) => figureColumn(measure.name, measure.unit, measure.of)),
      ],
    };
  }, [measures, unit, whole]);
  const axis: ChartAxis = {
    name: withUnit(capitalise(t(`parameter.${name}`)), unit),
    ticks: (low, high, count) => scaleLinear([low, high], []).ticks(Math.max(3, count)),
    tick: (x) => formatTick(x, unit),
    label: (x) => formatLimit(x, unit),
  };
  return (
    <>
      <div className="small-charts">
        {measures.map(({ name: title, unit: own, of }) => (
          <section key={title}>
            <h2>{title}</h2>
            <LinesChart
              label={title}
              xs={points.map(({ value }) => value)}
              axis={axis}
              height={170}
              format={own === 'ratio' ? (y) => formatPercent(y) : (y) => (Number.isInteger(y) ? formatNumber(y) : '')}
              lines={[
                {
                  name: title,
                  values: points.map((point) => Number((of(point) ?? NaN).toFixed(4))),
                  look: 0,
                  steps: own === 'count',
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
