import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatLimit, formatPercent, formatTick } from '../../text/format';
import { capitalise, t } from '../../text/say';
import type { ScreenStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { useWidth } from '../charts/useWidth';
import { useReviewContext } from '../results/review-context';
import { Mark, MarksLegend } from './Mark';

const HEIGHT = 250;
const SHARES = [0, 0.25, 0.5, 0.75, 1];

/** The running share of the market, from the largest stock down, with the cut-offs as lines. */
export function CumulativeCurve({
  step: { checks, threshold, memberThreshold = threshold },
}: {
  step: ScreenStep;
}): ReactNode {
  const { chosen, choose } = useReviewContext();
  const [ref, width] = useWidth();
  // The long tail beyond the cut-offs would only squeeze the part that matters.
  const shown = checks.slice(
    0,
    Math.max(
      20,
      Math.ceil(1.5 * checks.filter(({ value = 0 }) => value <= Math.max(threshold, memberThreshold)).length),
    ),
  );
  const x = scaleLinear([0, shown.length], [44, Math.max(width, 300) - 14]);
  const y = scaleLinear([0, 1], [HEIGHT - 36, 8]);
  const points = shown.map((check, position) => ({
    ...check,
    rank: position + 1,
    x: x(position + 1),
    y: y(check.value ?? 0),
  }));
  const named = points.find(({ ticker }) => ticker === chosen) ?? points.find(({ outcome }) => outcome === 'failed');

  return (
    <DownloadableFigure title={capitalise(t('measure.cumulative_share'))} unit={t('unit.ratio')}>
      <div ref={ref}>
        <svg width={width} height={HEIGHT} role="img" aria-label={t('picture.cumulative')}>
          {SHARES.map((share) => (
            <g key={share} transform={`translate(0 ${y(share)})`}>
              <line className="grid" x1={x(0)} x2={x(shown.length)} />
              <text className="tick" x={x(0) - 8} y={4} textAnchor="end">
                {formatTick(share, 'ratio')}
              </text>
            </g>
          ))}
          {x.ticks(8).map((rank) => (
            <text key={rank} className="tick" x={x(rank)} y={y(0) + 15} textAnchor="middle">
              {rank}
            </text>
          ))}
          <text className="tick" x={width / 2} y={HEIGHT - 3} textAnchor="middle">
            {t('picture.rankOf', { count: checks.length })}
          </text>
          {[threshold, memberThreshold].map((limit, member) => (
            <g key={member} transform={`translate(0 ${y(limit)})`}>
              <line className={member ? 'limit dashed' : 'limit'} x1={x(0)} x2={x(shown.length)} />
              <text className="limit-label" x={x(0) + 4} y={member ? -4 : 13}>
                {t(member ? 'picture.memberLimit' : 'picture.otherLimit', { limit: formatLimit(limit, 'ratio') })}
              </text>
            </g>
          ))}
          <path className="leader" d={`M${x(0)} ${y(0)}${points.map((point) => `L${point.x} ${point.y}`).join('')}`} />
          {points.map((point) => (
            <Mark
              key={point.ticker}
              {...point}
              title={`${point.ticker} ${formatPercent(point.value ?? 0)}`}
              chosen={point.ticker === chosen}
              onClick={() => choose(point.ticker)}
            />
          ))}
          {named && (
            <g transform={`translate(${named.x} ${named.y})`}>
              <line className="leader" y1={7} y2={34} />
              <text className="name" y={46} textAnchor={named.x > width / 2 ? 'end' : 'start'}>
                {t('picture.atRank', { ticker: named.ticker, rank: named.rank, share: named.value ?? 0 })}
              </text>
            </g>
          )}
        </svg>
      </div>
      <MarksLegend checks={checks} />
    </DownloadableFigure>
  );
}
