import type { ReactNode } from 'react';
import { formatFigure, formatLimit, formatTick } from '../../text/format';
import { itemAt, required } from '../../text/required';
import { capitalise, t } from '../../text/say';
import type { ScreenStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { spreadOut } from '../charts/spread-out';
import { useWidth } from '../charts/useWidth';
import { distanceOf, isMeasured, type MeasuredCheck } from '../results/checks';
import { useReviewContext } from '../results/review-context';
import { Mark, MarksLegend } from './Mark';
import { axisFor } from './screen-axis';

const SIDE = 34;
const DOT = 8;
const TOP = 66;
const FLOOR = 176;
const HEIGHT = 214;
const LABEL_ROOM = 62;

/** The chosen stock, members that fail, exceptions, and then the closest calls on both sides. */
function worthNaming(
  checks: MeasuredCheck[],
  chosen: string | undefined,
  before: ReadonlySet<string>,
  room: number,
): MeasuredCheck[] {
  const closest = checks.filter(({ value }) => Number.isFinite(value)).sort((a, b) => distanceOf(a) - distanceOf(b));
  const short = closest.filter(({ margin }) => margin !== undefined && margin < 0);
  const clear = closest.filter(({ margin }) => margin !== undefined && margin >= 0);
  const named = new Set([
    ...closest.filter(({ ticker }) => ticker === chosen),
    ...short.filter(({ ticker, outcome }) => outcome === 'excepted' || before.has(ticker)).slice(0, 3),
    ...[0, 1, 2].flatMap((position) => [short[position], clear[position]]).filter((check) => check !== undefined),
  ]);
  return [...named].slice(0, room).sort((a, b) => a.value - b.value);
}

/** Every stock on the measure's axis, with the threshold as a line. */
export function ScreenPicture({ step }: { step: ScreenStep }): ReactNode {
  const { chosen, choose, before } = useReviewContext();
  const [ref, width] = useWidth();
  const { unit, threshold, memberThreshold } = step;
  const checks = step.checks.filter(isMeasured);
  const measure = t(`measure.${step.measure}`);

  const thresholds = memberThreshold === undefined ? [threshold] : [threshold, memberThreshold];
  const firstLimit = memberThreshold === undefined ? 'picture.limit' : 'picture.otherLimit';
  const range: [number, number] = [SIDE, Math.max(width, 300) - SIDE];
  const axis = axisFor(
    checks.map(({ value }) => value),
    thresholds,
    range,
    unit === 'ratio' && threshold >= 0.01 && checks.every(({ value }) => value <= 1),
  );

  // Dots are stacked in columns that never straddle the threshold.
  const line = axis.at(threshold);
  const stacks = new Map<number, MeasuredCheck[]>();
  for (const check of checks.toSorted((a, b) => Number(a.outcome === 'passed') - Number(b.outcome === 'passed'))) {
    const column = Math.floor((axis.at(check.value) - line) / DOT);
    stacks.set(column, [...(stacks.get(column) ?? []), check]);
  }
  const spots = new Map(
    [...stacks].flatMap(([column, stack]) =>
      stack.map((check, position) => [
        check,
        { x: line + (column + 0.5) * DOT, y: FLOOR - 6 - position * Math.min(DOT, (FLOOR - TOP - 8) / stack.length) },
      ]),
    ),
  );
  const spotOf = (check: MeasuredCheck): { x: number; y: number } =>
    required(spots.get(check), `the dot of ${check.ticker}`);
  const named = worthNaming(checks, chosen, before, Math.floor((range[1] - range[0]) / LABEL_ROOM));
  const labels = spreadOut(
    named.map((check) => spotOf(check).x),
    LABEL_ROOM,
    range,
  );
  const title = t('column.withUnit', { name: capitalise(measure), unit: t(`unit.${unit}`) });

  return (
    <DownloadableFigure title={t(`step.${step.id}`)} unit={t(`unit.${unit}`)}>
      <div ref={ref}>
        <svg width={width} height={HEIGHT} role="img" aria-label={t('picture.screen', { measure })}>
          <line className="axis" x1={range[0] - 8} x2={range[1] + 8} y1={FLOOR} y2={FLOOR} />
          {axis.ticks.map((tick) => (
            <g key={tick} transform={`translate(${axis.at(tick)} ${FLOOR})`}>
              <line className="axis" y2={4} />
              <text className="tick" y={16} textAnchor="middle">
                {formatTick(tick, unit)}
              </text>
            </g>
          ))}
          <text className="tick" x={width / 2} y={HEIGHT - 4} textAnchor="middle">
            {axis.logarithmic ? t('picture.logScale', { title }) : title}
          </text>
          {named.map((check, position) => {
            const x = itemAt(labels, position);
            const spot = spotOf(check);
            return (
              <g key={check.ticker} className={`callout ${check.outcome}`} onClick={() => choose(check.ticker)}>
                <path className="leader" d={`M${x} 29V34L${spot.x} ${Math.max(TOP, spot.y - 26)}V${spot.y - 4}`} />
                <text x={x} y={12} textAnchor="middle" className="name">
                  {check.ticker}
                </text>
                <text x={x} y={25} textAnchor="middle" className="tick">
                  {formatFigure({ value: check.value, unit, against: check.threshold })}
                </text>
              </g>
            );
          })}
          {thresholds.map((value, position) => {
            const left = value < Math.max(...thresholds) || (thresholds.length === 1 && axis.at(value) > width - 150);
            return (
              <g key={position} transform={`translate(${axis.at(value)} 0)`}>
                <line className={position === 0 ? 'limit' : 'limit dashed'} y1={TOP - 20} y2={FLOOR} />
                <text className="limit-label" x={left ? -6 : 6} y={TOP - 10} textAnchor={left ? 'end' : 'start'}>
                  {t(position === 0 ? firstLimit : 'picture.memberLimit', { limit: formatLimit(value, unit) })}
                </text>
              </g>
            );
          })}
          {width > 0 &&
            [...spots].map(([{ ticker, outcome, value }, { x, y }]) => (
              <Mark
                key={ticker}
                outcome={outcome}
                x={x}
                y={y}
                title={Number.isFinite(value) ? `${ticker} ${formatFigure({ value, unit })}` : ticker}
                chosen={ticker === chosen}
                onClick={() => choose(ticker)}
              />
            ))}
        </svg>
      </div>
      <MarksLegend checks={step.checks} />
    </DownloadableFigure>
  );
}
