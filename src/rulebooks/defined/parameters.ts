import type { Figure, Overrides, ParameterSet } from '../../engine/parameters';
import { CLAUSES, screenClause, unitOf, type Definition } from './definition';

const CAPS = { stockCap: 'stock', groupCap: 'group', sectorCap: 'sector' } as const;

/** A definition's figures, so that a scenario or a sweep can move them. */
export function parametersOf({ screens = [], select, caps = {} }: Definition): ParameterSet {
  const thresholds = screens.flatMap((screen, at): [string, Figure][] => {
    if (!('measure' in screen)) return [];
    const [value, unit] = [(screen.atLeast ?? screen.atMost)!, unitOf(screen.measure)];
    const signed =
      value < 0 || unit === 'factor' || screen.measure === 'net_profit' || screen.measure === 'price_return';
    const max = Math.max(Math.abs(value), unit === 'ratio' ? 10 : unit === 'months' ? 1200 : 1e16);
    return [[`screen:${at + 1}`, { clause: screenClause(at), unit, value, min: signed ? -max : 0, max }]];
  });
  const count = (value: number, min: number): Figure => ({ clause: CLAUSES.select, unit: 'count', value, min });
  const { size = 0, certain = size, last = size, reserves = 0 } = select ?? {};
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
    screens: screens.map((screen, at) => ({
      ...screen,
      ...changed('thresholds', { [`screen:${at + 1}`]: 'atMost' in screen ? 'atMost' : 'atLeast' }),
    })),
    select: select && {
      ...select,
      ...changed('selection', { size: 'size', certain: 'certain', last: 'last', reserves: 'reserves' }),
    },
    caps: { ...caps, ...changed('weighting', CAPS) },
  };
}
