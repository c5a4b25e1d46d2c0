import type { Weighting } from '../../engine/basket';
import type { Measure } from '../../engine/trace';
import type { Day } from '../../market/calendar/day';
import type { Sector } from '../../market/schema/tables';
import { note } from '../../text/note';
import { CLAUSES, measureIdOf, type Definition } from './definition';

const WHOLE = { exact: 1, factor: 1 };

/** `tiltOn` gives the measure under `times`, for a weighing at a day's closes. */
export function weightingOf(
  { weight: { by = 'float', times, otherwise } = {}, caps = {} }: Definition,
  float: Weighting['float'],
  tiltOn: (day: Day) => Measure,
): Weighting {
  const limits = [
    ...(['stock', 'group', 'sector'] as const).flatMap((kind) => {
      const limit = caps[kind];
      return limit !== undefined && limit < 1 ? note(`defined.cap.${kind}`, { limit }) : [];
    }),
    ...Object.entries(caps.sectors ?? {}).map(([sector, limit]) =>
      note('defined.cap.one', { sector: note(`sector.${sector as Sector}`), limit }),
    ),
  ];
  const base = note(`defined.by.${by}`);
  const items = [
    times ? note('defined.times', { base, measure: note(`measure.${measureIdOf(times)}`) }) : base,
    ...(times && otherwise ? [note('defined.otherwise', { otherwise })] : []),
    ...limits,
  ];
  const basis: NonNullable<Weighting['capping']>['basis'] = (ticker, value, day) =>
    (by === 'equal' ? 1 : value) * (times ? Math.max(0, tiltOn(day).of(ticker) ?? otherwise ?? 0) : 1);
  const clause = CLAUSES.weight;
  return {
    float:
      by === 'full' ? { clause, rule: note('defined.noFloat'), bands: [1], round: () => WHOLE } : { ...float, clause },
    capping: {
      clause: limits.length > 0 ? CLAUSES.caps : clause,
      rule: note('defined.parts', { items }),
      limits: caps,
      basis: by === 'equal' || times ? basis : undefined,
    },
  };
}
