import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { formatLimit, formatPercent, formatTick } from '../../text/format';
import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import type { Cap, CappingIteration, CappingStep, Member, StockLabel } from '../../workbench/page/types';
import { Legend, swatch } from '../charts/Legend';
import { useWidth } from '../charts/useWidth';
import { useReviewContext } from '../results/review-context';

const HEIGHT = 196;
const FLOOR = HEIGHT - 40;
const LEFT = 36;
const NARROWEST_BAR = 15;
const MOST_BARS = 40;
const MOST_SETS = 3;
/** A weight that is held at its cap may pass it by a rounding error. */
const TOLERANCE = 1e-9;

export function capName({ kind, name }: Cap): string {
  if (kind === 'sector') return t(`sector.${name as NonNullable<StockLabel['sector']>}`);
  return kind === 'group' ? t('picture.group', { name }) : name;
}

interface Props {
  step: CappingStep;
  iteration: CappingIteration;
  weights: readonly number[];
}

/** The last iteration is shown as the result has it, which is after any rounding of the factors. */
export function weightsAt({ iterations, checks }: CappingStep, position: number, members: readonly Member[]): number[] {
  if (position < iterations.length - 1) return itemAt(iterations, position).weights;
  const final = new Map(members.map(({ ticker, weight }) => [ticker, weight]));
  return checks.map(({ ticker }) => final.get(ticker) ?? 0);
}

function lookOf(weight: number, limit: number, held: boolean): string {
  if (weight > limit + TOLERANCE) return 'over';
  return held ? 'held' : 'free';
}

function SetBars({ step: { caps, iterations }, iteration, weights: shown }: Props): ReactNode {
  const total = (cap: Cap, weights: readonly number[]): number =>
    cap.members.reduce((sum, stock) => sum + itemAt(weights, stock), 0);
  const peak = (cap: Cap): number => Math.max(...iterations.map(({ weights }) => total(cap, weights)));
  const sets = (['group', 'sector'] as const).flatMap((kind) =>
    caps
      .filter((cap) => cap.kind === kind)
      .sort((a, b) => peak(b) - peak(a))
      .filter((cap, position) => position < MOST_SETS || peak(cap) > cap.limit),
  );
  const scale = 100 / (1.04 * Math.max(...sets.map((cap) => Math.max(peak(cap), cap.limit))));
  const binding = new Set(iteration.tranches.flatMap((tranche) => tranche.caps.map((position) => caps[position])));
  return (
    <div className="set-bars">
      {sets.map((cap) => {
        const weight = total(cap, shown);
        return (
          <div key={cap.kind + cap.name}>
            <span>{capName(cap)}</span>
            <div className="track">
              <span className="ghost" style={{ width: `${scale * total(cap, itemAt(iterations, 0).weights)}%` }} />
              <span
                className={`fill ${lookOf(total(cap, iteration.weights), cap.limit, binding.has(cap))}`}
                style={{ width: `${scale * weight}%` }}
              />
              <span className="cap" style={{ left: `${scale * cap.limit}%` }} />
            </div>
            <span className="number">{formatPercent(weight)}</span>
            <small>{t('picture.cap', { limit: formatLimit(cap.limit, 'ratio') })}</small>
          </div>
        );
      })}
    </div>
  );
}

/** Weights under the cap lines, at one iteration, with the uncapped weights in outline. */
export function CappingBars({ step, iteration, weights }: Props): ReactNode {
  const { chosen, choose } = useReviewContext();
  const [ref, width] = useWidth();
  const shown = step.checks.slice(0, Math.min(MOST_BARS, Math.floor(Math.max(width - LEFT, 200) / NARROWEST_BAR)));
  const limit = step.caps.find((cap) => cap.kind === 'stock')?.limit;
  const top = Math.max((limit ?? 0) * 1.12, ...step.iterations.map((each) => Math.max(...each.weights)));
  const y = scaleLinear([0, top], [FLOOR, 8]);
  const band = Math.min(60, (width - LEFT) / shown.length);
  const held = new Set(iteration.tranches.flatMap((tranche) => (tranche.caps.length > 0 ? tranche.members : [])));

  return (
    <>
      <div ref={ref}>
        <svg width={width} height={HEIGHT} role="img" aria-label={t('picture.capping')}>
          {y.ticks(4).map((tick) => (
            <g key={tick}>
              <line className="grid" x1={LEFT} x2={width} y1={y(tick)} y2={y(tick)} />
              <text className="tick" x={LEFT - 6} y={y(tick) + 4} textAnchor="end">
                {formatTick(tick, 'ratio')}
              </text>
            </g>
          ))}
          {width > 0 &&
            shown.map(({ ticker, value = 0 }, stock) => {
              const weight = itemAt(weights, stock);
              const bar = { x: LEFT + band * (stock + 0.14), width: band * 0.72 };
              return (
                <g key={ticker} className="stock" onClick={() => choose(ticker)}>
                  <title>{`${ticker} ${formatPercent(value)} → ${formatPercent(weight)}`}</title>
                  <rect
                    className={`bar ${lookOf(itemAt(iteration.weights, stock), limit ?? 1, held.has(stock))}`}
                    {...bar}
                    y={y(weight)}
                    height={FLOOR - y(weight)}
                  />
                  <rect className="outline" {...bar} y={y(value)} height={FLOOR - y(value)} />
                  <text
                    className={ticker === chosen ? 'name' : 'tick'}
                    transform={`translate(${LEFT + band * (stock + 0.5) + 4} ${FLOOR + 5}) rotate(-90)`}
                    textAnchor="end"
                  >
                    {ticker}
                  </text>
                </g>
              );
            })}
          {limit !== undefined && (
            <>
              <line className="limit" x1={LEFT} x2={width} y1={y(limit)} y2={y(limit)} />
              <text className="limit-label" x={width} y={y(limit) - 5} textAnchor="end">
                {t('picture.stockCap', { limit: formatLimit(limit, 'ratio') })}
              </text>
            </>
          )}
        </svg>
      </div>
      {step.caps.some((cap) => cap.kind !== 'stock') && <SetBars step={step} iteration={iteration} weights={weights} />}
      <Legend
        items={[
          [swatch('free'), t('picture.free')],
          [swatch('held'), t('picture.held')],
          [swatch('over'), t('picture.over')],
          [swatch('hollow'), t('capping-view.uncapped')],
          step.checks.length > shown.length && [
            '…',
            t('picture.smaller', { count: step.checks.length - shown.length }),
          ],
        ]}
      />
    </>
  );
}
