import type { Weighting } from '../../engine/basket';
import { versionAt, type Rulebook, type Rules } from '../../engine/rulebook';
import { onEndings } from '../../engine/timeline/corporate-events';
import { cached } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import type { Exchange } from '../../market/schema/tables';
import { note } from '../../text/note';
import { rulebookOf } from '..';
import { itemAt, required } from '../../text/required';
import { CLAUSES, idOf, type Definition } from './definition';
import { measuresOn, type Measures } from './measures';
import { parametersOf, withOverrides } from './parameters';
import { parentOf } from './parent';
import { select } from './selection';
import { STEPS } from './steps';
import { weightingOf } from './weighting';

/** A history starts at 1,000, on whichever day it starts. */
const BASE = { date: '2000-07-28', value: 1000 };

function rulesOf(definition: Definition, base: Rulebook, exchanges: readonly Exchange[]): Rules {
  const { code, select: wanted, weight } = definition;
  const based = base.rules();
  const model = itemAt(base.indices, 0).code;
  const measuresIn = (market: Market, day: Day): Measures =>
    measuresOn(market, day, exchanges, based.freeFloat(market), based.treatment(model, market));
  const weighting = (market: Market, settled?: Measures): Weighting => {
    const tilts = new Map<Day, ReturnType<Measures['named']>>();
    return weightingOf(definition, based.weighting(model, market).float, (day) =>
      cached(tilts, day, () =>
        (settled ?? measuresIn(market, day)).named(required(weight?.times, 'the measure of a tilt')),
      ),
    );
  };
  return {
    dates: (calendar, month) => versionAt(base, month).rules().dates(calendar, month),
    sizes: wanted && { [code]: wanted.size },
    select: (context) => {
      const measures = measuresIn(context.market, context.dates.data);
      return select(
        { ...context, definition, measures, parent: parentOf(definition) },
        weighting(context.market, measures),
      );
    },
    weighting: (_index, market) => weighting(market),
    // A review takes the measure under `times` as of its data date.
    weighingPlan: (_index, { market, dates }) => ({ weighting: weighting(market, measuresIn(market, dates.data)) }),
    freeFloat: based.freeFloat,
    treatment: (_index, market) => based.treatment(model, market),
    upkeep: (market) => ({
      reactions: onEndings(market, exchanges, { indices: [code], clauses: { delisting: CLAUSES.calendar } }),
      reserves: wanted?.reserves ? { indices: [code], clause: CLAUSES.select } : undefined,
      // A reserve has no weight of its own until all are set again.
      watch: (edit) => {
        if (
          edit.edited().length > 0 &&
          [...edit.members(code).keys()].some((member) => !edit.members(code, 'before').has(member))
        )
          edit.recap(code, { clause: CLAUSES.weight, what: note('cause.recapped') });
      },
    }),
  };
}

/** A checked definition as a rulebook. */
export function rulebookFrom(definition: Definition): Rulebook {
  const { code, reviews, updates = [], basedOn = 'hose-4.0', universe } = definition;
  const base = rulebookOf(basedOn);
  const parent = parentOf(definition);
  const exchanges = parent?.rulebook.exchanges ?? required(universe.exchanges, 'the universe’s list of exchanges');
  const name = note('defined.name', { name: definition.name || code });
  const { calendar, select: review } = CLAUSES;
  return {
    id: idOf(definition),
    family: idOf(definition),
    defined: {
      text: JSON.stringify(definition),
      datesOf: base.family,
      parent: parent?.index,
      parentRulebook: parent?.rulebook.id,
    },
    name,
    edition: note('defined.edition', { name, base: base.name }),
    exchanges,
    indices: [{ code, name, base: BASE, totalReturnBase: BASE }],
    schedule: Object.fromEntries([
      ...updates.map((month) => [month, 'update']),
      ...reviews.map((month) => [month, 'review']),
    ]),
    clauses: { review, update: calendar, removal: calendar, corporateAction: calendar, discretion: calendar },
    leftToCommittee: [],
    parameters: parametersOf(definition),
    steps: Object.values(STEPS),
    rules: (overrides) => rulesOf(withOverrides(definition, overrides), base, exchanges),
  };
}
