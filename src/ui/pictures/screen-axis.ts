import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale';

export interface Axis {
  at: (value: number) => number;
  ticks: number[];
  logarithmic: boolean;
}

const TICK_SPACING = 62;
/** Values further than this factor from the threshold pile up at the ends, so that the close calls have room. */
const REACH = 300;

function thinned(ticks: number[], at: (value: number) => number): number[] {
  const kept: number[] = [];
  for (const tick of ticks) {
    const previous = kept.at(-1);
    if (previous === undefined || at(tick) - at(previous) >= TICK_SPACING) kept.push(tick);
  }
  return kept;
}

function decades(low: number, high: number, multiples: readonly number[]): number[] {
  const first = Math.floor(Math.log10(low));
  const powers = Array.from({ length: Math.ceil(Math.log10(high)) - first + 1 }, (_, offset) => first + offset);
  return powers
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
}

/** An axis that suits the values: even for shares of a whole, logarithmic for sizes, and mirrored around zero for profits. */
export function axisFor(
  values: readonly number[],
  thresholds: readonly number[],
  range: [number, number],
  even: boolean,
): Axis {
  const finite = [...values, ...thresholds].filter(Number.isFinite);
  const low = Math.min(...finite);
  const high = Math.max(...finite);
  if (even) {
    const at = scaleLinear([Math.min(0, low), high || 1], range)
      .nice()
      .clamp(true);
    return { at, ticks: at.ticks((range[1] - range[0]) / TICK_SPACING), logarithmic: false };
  }
  const least = Math.min(...thresholds);
  if (least <= 0) {
    const size = Math.max(-low, high, 1e9);
    const at = scaleSymlog([Math.min(low, -size / 1000), Math.max(high, size / 1000)], range)
      .constant(size / 1000)
      .clamp(true);
    const side = decades(size / 200, size, [1]);
    return {
      at,
      ticks: [
        ...side
          .map((tick) => -tick)
          .filter((tick) => tick >= low)
          .reverse(),
        0,
        ...side.filter((tick) => tick <= high),
      ],
      logarithmic: true,
    };
  }
  const most = Math.max(...thresholds);
  const domain = [
    Math.min(Math.max(low, least / REACH), least / 2),
    Math.max(Math.min(high, most * REACH), most * 2),
  ] as const;
  const at = scaleLog(domain, range).clamp(true);
  const roomy = at(domain[0] * 2) - at(domain[0]) >= TICK_SPACING;
  return {
    at: (value) => at(Math.max(value, domain[0])),
    ticks: thinned(decades(...domain, roomy ? [1, 2, 5] : [1]), at),
    logarithmic: true,
  };
}
