import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatFigure, toShown } from '../../../text/format';
import { itemAt } from '../../../text/required';
import { t } from '../../../text/say';
import type { Picture } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { spreadOut } from '../../charts/spread-out';
import { useWidth } from '../../charts/useWidth';

const HEIGHT = 150;
const FLOOR = HEIGHT - 4;
const LABELS = 146;
const LABEL_ROOM = 14;

/** One month's sessions in order of size, with the middle one marked, and the mean for contrast. */
export function Sessions({ month, days, median }: Extract<Picture, { kind: 'months' }>['opened']): ReactNode {
  const [ref, width] = useWidth();
  const sorted = days.toSorted((a, b) => a - b);
  const largest = Math.max(...days);
  const y = scaleLinear([0, largest], [FLOOR, 16]);
  const right = Math.max(width, 260) - LABELS;
  const band = right / sorted.length;
  const levels = [
    { name: 'median', value: median },
    { name: 'mean', value: days.reduce((sum, value) => sum + value, 0) / days.length },
  ] as const;
  const lines = levels.toSorted((a, b) => b.value - a.value);
  const places = spreadOut(
    lines.map(({ value }) => y(value)),
    LABEL_ROOM,
    [8, FLOOR - 4],
  );
  const caption = t('learn.sessions', { month });
  return (
    <DownloadableFigure
      title={t('lesson.medians')}
      caption={caption}
      unit={t('learn.sessionsUnit')}
      className="sessions"
    >
      <div ref={ref}>
        <svg width={width} height={HEIGHT} role="img" aria-label={caption}>
          {sorted.map((value, position) => (
            <rect
              key={position}
              className={position === (sorted.length - 1) / 2 ? 'bar held' : 'bar free'}
              x={band * (position + 0.12)}
              width={band * 0.76}
              y={Math.min(y(value), FLOOR - 2)}
              height={Math.max(FLOOR - y(value), 2)}
            />
          ))}
          <text className="tick" x={right - 2} y={11} textAnchor="end">
            {formatFigure({ value: largest, unit: 'VND' })}
          </text>
          {lines.map(({ name, value }, position) => (
            <g key={name}>
              <path
                className={name === 'mean' ? 'limit dashed' : 'limit'}
                fill="none"
                d={`M0 ${y(value)}H${right}L${right + 8} ${places[position]}`}
              />
              <text className="name" x={right + 11} y={itemAt(places, position) + 4}>
                {t(`learn.${name}`, { value: toShown(value, 'VND') })}
              </text>
            </g>
          ))}
        </svg>
      </div>
    </DownloadableFigure>
  );
}
