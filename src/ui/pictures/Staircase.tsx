import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatLimit, formatQuantity, formatTick } from '../../text/format';
import { t } from '../../text/say';
import type { Check, RoundingStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { Legend, swatch } from '../charts/Legend';
import { useWidth } from '../charts/useWidth';
import { distanceOf } from '../results/checks';
import { useReviewContext } from '../results/review-context';

type Rounded = Check & { value: number; threshold: number };

const HEIGHT = 280;
/** A low float has no room for a label on its left. */
const LABEL_ABOVE_UP_TO = 0.3;
const TICKS = [0, 0.2, 0.4, 0.6, 0.8, 1];

/** The bands as stairs. Each stock starts on the diagonal, at its exact float, and moves to its step. */
export function Staircase({ step }: { step: RoundingStep }): ReactNode {
  const { chosen, choose } = useReviewContext();
  const [ref, width] = useWidth();
  const x = scaleLinear([0, 1], [58, Math.max(width, 300) - 22]);
  const y = scaleLinear([0, 1], [HEIGHT - 38, 12]);
  const checks = step.checks.filter((check): check is Rounded => check.value !== undefined);
  const stairs = step.bands.map((edge) => `V${y(edge)}H${x(edge)}`).join('');
  const named =
    checks.find(({ ticker }) => ticker === chosen) ?? checks.toSorted((a, b) => distanceOf(b) - distanceOf(a))[0];
  const labelOf = ({ ticker, value, threshold }: Rounded): string =>
    `${ticker} ${formatQuantity({ value, unit: 'ratio', against: threshold })} → ${formatLimit(threshold, 'ratio')}`;

  return (
    <DownloadableFigure title={t(`step.${step.id}`)} unit={t('unit.ratio')}>
      <div ref={ref}>
        <svg width={width} height={HEIGHT} role="img" aria-label={t('picture.staircase')}>
          {TICKS.map((tick) => (
            <g key={tick}>
              <line className="grid" x1={x(0)} x2={x(1)} y1={y(tick)} y2={y(tick)} />
              <text className="tick" x={x(0) - 8} y={y(tick) + 4} textAnchor="end">
                {formatTick(tick, 'ratio')}
              </text>
              <text className="tick" x={x(tick)} y={y(0) + 16} textAnchor="middle">
                {formatTick(tick, 'ratio')}
              </text>
            </g>
          ))}
          <text className="tick" x={x(0.5)} y={HEIGHT - 4} textAnchor="middle">
            {t('review.exactFloat')}
          </text>
          <text className="tick" transform={`translate(12 ${y(0.5)}) rotate(-90)`} textAnchor="middle">
            {t('review.floatFactor')}
          </text>
          <line className="leader dashed" x1={x(0)} y1={y(0)} x2={x(1)} y2={y(1)} />
          <path className="stairs" d={`M${x(0)} ${y(0)}${stairs}`} />
          {checks.map((check) => (
            <g key={check.ticker} className="stock" onClick={() => choose(check.ticker)}>
              <title>{labelOf(check)}</title>
              <line
                className="move"
                x1={x(check.value)}
                x2={x(check.value)}
                y1={y(check.value)}
                y2={y(check.threshold)}
              />
              <circle className="hollow" cx={x(check.value)} cy={y(check.value)} r={2.2} />
              <circle className="dot passed" cx={x(check.value)} cy={y(check.threshold)} r={3.1} />
            </g>
          ))}
          {named && (
            <g transform={`translate(${x(named.value)} ${y(named.threshold)})`}>
              <circle className="ring" r={6.5} />
              {named.value <= LABEL_ABOVE_UP_TO && <line className="leader" y1={-7} y2={-48} />}
              <text
                className="name"
                x={named.value > LABEL_ABOVE_UP_TO ? -12 : -6}
                y={named.value > LABEL_ABOVE_UP_TO ? -4 : -52}
                textAnchor={named.value > LABEL_ABOVE_UP_TO ? 'end' : 'start'}
              >
                {labelOf(named)}
              </text>
            </g>
          )}
        </svg>
      </div>
      <Legend
        items={[
          [swatch('round hollow'), t('review.exactFloat')],
          [swatch('round'), t('review.floatFactor')],
          [swatch('line'), t('picture.bands')],
        ]}
      />
    </DownloadableFigure>
  );
}
