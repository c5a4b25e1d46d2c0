import { scaleLinear, scaleLog } from 'd3-scale';
import { memo, useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, ReferenceArea, Tooltip, XAxis, YAxis } from 'recharts';
import { formatNumber } from '../../text/format';
import type { Heading } from '../../text/headers/heading';
import { required } from '../../text/required';
import { t } from '../../text/say';
import type { ChartAxis } from './chart-axis';
import { ChartTable } from './ChartTable';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { EndLabels, type Look } from './EndLabels';
import { Legend, swatch } from './Legend';
import { thin } from './thin';
import { useWidth } from './useWidth';

export interface ChartLine extends Heading {
  values: ArrayLike<number>;
  /** One of the looks in `LOOKS`. Each has its own dashes as well as its own colour. */
  look: number;
  steps?: boolean;
}

interface Props {
  label: string;
  xs: readonly number[];
  axis: ChartAxis;
  lines: readonly ChartLine[];
  /** Shades the space between the first two lines. */
  gap?: string;
  /** What the values are in, for a saved picture's title. */
  unit?: string;
  height?: number;
  log?: boolean;
  format?: (value: number) => string;
  /** Called with the two ends of a drag, which are the same for a click. */
  onSelect?: (from: number, to: number) => void;
  /** Goes between the chart and its legend, as wide as the plot. */
  children?: ReactNode;
}

const LOOKS: Look[] = [
  { stroke: 'var(--ink)' },
  { stroke: 'var(--accent)', strokeDasharray: '7 2' },
  { stroke: 'var(--caution)', strokeDasharray: '2 2' },
  { stroke: 'var(--out)', strokeDasharray: '9 3 2 3' },
  { stroke: 'var(--series-green)', strokeDasharray: '4 4' },
  { stroke: 'var(--series-violet)', strokeDasharray: '12 4' },
];
const PLOT = { left: 60, right: 26, top: 8, bottom: 24 };
const LABELS = { widest: 170, share: 0.3 };
/** Pixels for each tick. */
const TICK_ROOM = { x: 130, y: 55 };
const TICK = { fill: 'var(--muted)' };
const twoDecimals = (value: number): string => formatNumber(value, 2);
const lookOf = (line: ChartLine): Look => required(LOOKS[line.look % LOOKS.length], `the look of ${line.key}`);

/** The range of the values, with a little room above and below. */
function domainOf(low: number, high: number, log?: boolean): number[] {
  const room = (high - low) * 0.04 || Math.abs(high) * 0.01 || 0.01;
  // A logarithmic axis cannot reach zero.
  const bottom = log ? Math.max(low - room, low * 0.9) : low - room;
  return [bottom, high + room];
}

const Plot = memo(function Plot({
  label,
  xs,
  axis,
  lines,
  gap,
  unit,
  height = 300,
  log,
  format = twoDecimals,
  onSelect,
  children,
}: Props): ReactNode {
  const [ref, width] = useWidth();
  const [showsTable, setShowsTable] = useState(false);
  const [drag, setDrag] = useState<[number, number]>();
  const { points, low, high } = useMemo(() => {
    const kept = thin(
      lines.map(({ values }) => values),
      0,
      xs.length - 1,
    ).map((position) => ({ x: xs[position] ?? NaN, ys: lines.map(({ values }) => values[position] ?? NaN) }));
    const ys = kept.flatMap((point) => point.ys).filter(Number.isFinite);
    return { points: kept, low: Math.min(...ys), high: Math.max(...ys) };
  }, [xs, lines]);
  type Point = (typeof points)[number];

  const domain = domainOf(low, high, log);
  const first = xs[0] ?? NaN;
  const last = xs.at(-1) ?? NaN;
  const labelled = !axis.heading && lines.length > 1;
  const right = labelled ? Math.min(LABELS.widest, LABELS.share * width) : PLOT.right;
  const y = (log ? scaleLog : scaleLinear)(domain, [height - PLOT.bottom, PLOT.top]);
  const xOf = (event: { activeLabel?: string | number }): number => Number(event.activeLabel);

  return (
    <>
      <DownloadableFigure
        className="chart"
        title={label}
        unit={unit}
        aria-label={label}
        more={
          <button className="quiet" aria-expanded={showsTable} onClick={() => setShowsTable(!showsTable)}>
            {t('download.table')}
          </button>
        }
      >
        <div ref={ref} className="plot" style={{ height }}>
          {width > 0 && (
            <ComposedChart
              title={label}
              width={width}
              height={height}
              data={points}
              margin={{ top: PLOT.top, right, bottom: 0, left: 0 }}
              onMouseDown={(event) => onSelect && Number.isFinite(xOf(event)) && setDrag([xOf(event), xOf(event)])}
              onMouseMove={(event) => drag && Number.isFinite(xOf(event)) && setDrag([drag[0], xOf(event)])}
              onMouseLeave={() => setDrag(undefined)}
              onMouseUp={() => {
                if (drag) onSelect?.(Math.min(...drag), Math.max(...drag));
                setDrag(undefined);
              }}
            >
              <CartesianGrid vertical={false} stroke="var(--line)" />
              <XAxis
                dataKey="x"
                type="number"
                domain={[first, last]}
                ticks={axis.ticks(first, last, (width - right) / TICK_ROOM.x)}
                tickFormatter={(x: number) => axis.tick(x, last - first)}
                stroke="var(--edge)"
                tick={TICK}
                height={PLOT.bottom}
              />
              <YAxis
                width={PLOT.left}
                scale={log ? 'log' : 'linear'}
                domain={domain}
                allowDataOverflow
                ticks={scaleLinear(domain, []).ticks(height / TICK_ROOM.y)}
                tickFormatter={(value: number) => (format === twoDecimals ? formatNumber(value, 4, 0) : format(value))}
                tick={TICK}
                axisLine={false}
                tickLine={false}
              />
              <Tooltip
                isAnimationActive={false}
                labelFormatter={(x) => axis.label(Number(x))}
                formatter={(value) => format(Number(value))}
                wrapperClassName="chart-tip"
              />
              {gap && (
                <Area
                  dataKey={(point: Point) => point.ys.slice(0, 2)}
                  fill="var(--accent-soft)"
                  fillOpacity={0.55}
                  stroke="none"
                  activeDot={false}
                  tooltipType="none"
                  isAnimationActive={false}
                />
              )}
              {lines.map((line, place) => (
                <Line
                  key={place}
                  name={line.title}
                  type={line.steps ? 'stepAfter' : 'linear'}
                  dataKey={(point: Point) => point.ys[place]}
                  {...lookOf(line)}
                  strokeWidth={1.5}
                  dot={false}
                  isAnimationActive={false}
                />
              ))}
              {drag && drag[0] !== drag[1] && (
                <ReferenceArea x1={drag[0]} x2={drag[1]} fill="var(--accent)" fillOpacity={0.15} />
              )}
            </ComposedChart>
          )}
          {labelled && width > 0 && (
            <EndLabels
              width={right}
              height={height - PLOT.bottom}
              ends={lines.flatMap((line) => {
                const value = Array.from(line.values).findLast(Number.isFinite);
                return value === undefined
                  ? []
                  : { name: line.title, figure: format(value), y: y(value), look: lookOf(line) };
              })}
            />
          )}
        </div>
        <div className="under-plot" style={{ marginLeft: PLOT.left, marginRight: right }}>
          {children}
          {axis.heading && <p className="axis-name">{axis.heading.title}</p>}
          {gap && <Legend items={[[swatch('free'), gap]]} />}
        </div>
      </DownloadableFigure>
      {showsTable && <ChartTable title={label} xs={xs} axis={axis} lines={lines} format={format} />}
    </>
  );
});

/** Lines over a numeric axis, thinned to what the screen can show. They are redrawn after the rest of the page. */
export function LinesChart(props: Props): ReactNode {
  return <Plot {...useDeferredValue(props)} />;
}
