import type { Figure, Overrides, ParameterSet } from '../../engine/parameters';
import { required } from '../../market/basics/collections';
import { descriptorOf, isMeasureFact } from '../../market/schema/facts';
import type { Unit } from '../../text/note';
import { CLAUSES, isOwnColumn, screenClause, unitOf, zonesOf } from './definition';
import type { Definition, MeasureName, MeasureScreen } from './definition';

const CAPS = { stockCap: 'stock', groupCap: 'group', sectorCap: 'sector' } as const;

/** How far a scenario may move a threshold, by its unit. */
const LARGEST_THRESHOLD: Partial<Record<Unit, number>> = { ratio: 10, months: 1200 };
const LARGEST_FIGURE = 1e16;

function canBeNegative(measure: MeasureName): boolean {
  if (isMeasureFact(measure)) return descriptorOf(measure).kind === 'number';
  return isOwnColumn(measure) || measure === 'price_return';
}

function thresholdOf({ measure, atLeast, atMost }: MeasureScreen, position: number): Figure {
  const value = required(atLeast ?? atMost, 'the threshold of a screen');
  const unit = unitOf(measure);
  const max = Math.max(Math.abs(value), LARGEST_THRESHOLD[unit] ?? LARGEST_FIGURE);
  const min = value < 0 || canBeNegative(measure) ? -max : 0;
  return { clause: screenClause(position), unit, value, min, max };
}

/** A definition's figures, so that a scenario or a sweep can move them. */
export function parametersOf({ screens = [], select, caps = {} }: Definition): ParameterSet {
  const thresholds = screens.flatMap((screen, position): [string, Figure][] =>
    'measure' in screen ? [[`screen:${position + 1}`, thresholdOf(screen, position)]] : [],
  );
  const count = (value: number, min: number): Figure => ({ clause: CLAUSES.select, unit: 'count', value, min });
  const { size, certain, last } = zonesOf(select ?? { size: 0 });
  const reserves = select?.reserves ?? 0;
  const selection = {
    size: count(size, 1),
    ...((select?.certain ?? select?.last) !== undefined && { certain: count(certain, 0), last: count(last, 1) }),
    reserves: { ...count(reserves, 0), afterSelection: true },
  };
  const limits = Object.entries(CAPS).map(([name, kind]): [string, Figure] => [
    name,
    { clause: CLAUSES.caps, unit: 'ratio', value: caps[kind] ?? 1, min: 0.001 },
  ]);
  return {
    ...(thresholds.length > 0 && { thresholds: Object.fromEntries(thresholds) }),
    ...(select && { selection }),
    weighting: Object.fromEntries(limits),
  };
}

export function withOverrides(definition: Definition, overrides: Overrides = {}): Definition {
  const { screens = [], select, caps } = definition;
  const changed = (group: string, names: Record<string, string>): Record<string, number> =>
    Object.fromEntries(
      Object.entries(names).flatMap(([name, key]) =>
        `${group}.${name}` in overrides ? [[key, Number(overrides[`${group}.${name}`])]] : [],
      ),
    );
  return {
    ...definition,
    screens: screens.map((screen, position) => ({
      ...screen,
      ...changed('thresholds', { [`screen:${position + 1}`]: 'atMost' in screen ? 'atMost' : 'atLeast' }),
    })),
    select: select && {
      ...select,
      ...changed('selection', { size: 'size', certain: 'certain', last: 'last', reserves: 'reserves' }),
    },
    caps: { ...caps, ...changed('weighting', CAPS) },
  };
}
