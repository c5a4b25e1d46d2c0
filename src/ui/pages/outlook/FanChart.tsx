import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatDate, formatMonth, formatTick } from '../../../text/format';
import { titleWithUnit } from '../../../text/headers/heading';
import { note } from '../../../text/note';
import { required } from '../../../text/required';
import { capitalise, say, t } from '../../../text/say';
import type { Fan } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { useWidth } from '../../charts/useWidth';

const HEIGHT = 190;
const LEFT = 62;
const RIGHT = 62;
const TOP = 10;
const BOTTOM = 22;

/** A measure up to today, and the band in which 8 paths in 10 take it to the data date. */
export function FanChart({ fan, asOf }: { fan: Fan; asOf: string }): ReactNode {
  const [ref, width] = useWidth();
  const { unit, clause, threshold, soFar, points } = fan;
  const measure = say(note(`measure.${fan.measure}`));
  const name = unit === 'rank' ? t('outlook.rankBy', { measure }) : titleWithUnit(capitalise(measure), unit);
  const title = t('outlook.fanTitle', { measure: name, clause });
  const first = required(points[0], 'the first point of the fan');
  const last = points.at(-1) ?? first;
  const all = [threshold, ...points.flatMap(({ low, high }) => [low, high])];
  const room = unit === 'rank' ? 1 : 0;
  const x = scaleLinear([Date.parse(first.day), Date.parse(last.day)], [LEFT, width - RIGHT]);
  const y = scaleLinear(
    [Math.max(room, Math.min(...all) - room), Math.max(...all) + room],
    unit === 'rank' ? [TOP, HEIGHT - BOTTOM] : [HEIGHT - BOTTOM, TOP],
  ).nice(4);
  const line = (some: Fan['points'], figure: 'low' | 'middle' | 'high'): string =>
    some.map((point) => `${x(Date.parse(point.day))},${y(point[figure])}`).join(' ');
  const known = points.filter(({ day, low, high }) => day <= asOf || low === high);
  const figure = (value: number): { value: number; unit: Fan['unit']; against?: number } =>
    unit === 'rank' ? { value: Math.round(value), unit } : { value, unit, against: threshold };

  return (
    <DownloadableFigure title={title} className="picture fan">
      <h3>{title}</h3>
      <div ref={ref} style={{ height: HEIGHT }}>
        {width > 0 && points.length > 1 && (
          <svg width={width} height={HEIGHT} aria-hidden>
            {y
              .ticks(4)
              .filter((tick) => unit !== 'rank' || Number.isInteger(tick))
              .map((tick) => (
                <g key={tick}>
                  <line className="grid" x1={LEFT} x2={width - RIGHT} y1={y(tick)} y2={y(tick)} />
                  <text x={LEFT - 6} y={y(tick) + 4} textAnchor="end">
                    {formatTick(tick, unit)}
                  </text>
                </g>
              ))}
            <polygon className="band" points={`${line(points, 'high')} ${line(points.toReversed(), 'low')}`} />
            <polyline className="ahead" points={line(points, 'middle')} />
            <polyline className="known" points={line(known, 'middle')} />
            <line className="needed" x1={LEFT} x2={width - RIGHT} y1={y(threshold)} y2={y(threshold)} />
            <text x={width - RIGHT + 6} y={y(threshold) + 4}>
              {t('outlook.line')}
            </text>
            <text x={LEFT} y={HEIGHT - 4}>
              {points.length > 2 ? formatMonth(first.day, 'short') : formatDate(first.day)}
            </text>
            <text x={width - RIGHT} y={HEIGHT - 4} textAnchor="end">
              {formatDate(last.day)}
            </text>
          </svg>
        )}
      </div>
      <figcaption>
        {soFar !== undefined &&
          t(unit === 'rank' ? 'outlook.rankSoFar' : 'outlook.soFar', {
            value: figure(soFar),
            threshold: figure(threshold),
          })}{' '}
        {t('outlook.atDataDate', { low: figure(last.low), high: figure(last.high) })}
      </figcaption>
    </DownloadableFigure>
  );
}
