import { refuseContradictions } from './contradictions';
import { checkOverrides } from './overrides';
import type { Decision } from '../engine/decisions';
import { runContextOf, type Rulebook, type RunContext } from '../engine/rulebook';
import { indexOf, kindOfReview } from '../engine/timeline/schedule';
import type { Market } from '../market/market';
import type { Row } from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import { rulebookOf, RULEBOOKS } from '../rulebooks';
import type { Scenario } from './scenario';

/** Whether a scenario's parameters and decisions were made for this rulebook, or for another version of it. */
export function isFor({ rulebook: id }: Scenario, rulebook: Rulebook): boolean {
  if (id === undefined || id === rulebook.id) return true;
  return RULEBOOKS.find((candidate) => candidate.id === id)?.family === rulebook.family;
}

export const changesToData = (scenario: Scenario): Scenario => ({
  ...scenario,
  rulebook: undefined,
  parameters: {},
  decisions: [],
});

const parentRulebookOf = ({ defined }: Rulebook): Rulebook | undefined =>
  defined?.parentRulebook ? rulebookOf(defined.parentRulebook) : undefined;

/** Whether a scenario was made for the family that a definition draws on. */
export function isForParent(scenario: Scenario, rulebook: Rulebook): boolean {
  const parent = parentRulebookOf(rulebook);
  return !!parent && scenario.rulebook !== undefined && isFor(scenario, parent);
}

/** A scenario's decisions on the members of the family that a definition draws on, each with its index named. */
export function decisionsOnParent(scenario: Scenario, rulebook: Rulebook): Scenario['decisions'] {
  const wasMadeForParent = isForParent(scenario, rulebook);
  if (!wasMadeForParent && !isFor(scenario, rulebook)) return [];
  const family = parentRulebookOf(rulebook)?.indices ?? [];
  return scenario.decisions.flatMap((decision) => {
    if (decision.action === 'move' || 'value' in decision) return [];
    if (decision.index) return family.some(({ code }) => code === decision.index) ? decision : [];
    return wasMadeForParent
      ? family.filter(({ sector }) => !sector).map(({ code }) => ({ ...decision, index: code }))
      : [];
  });
}

/** Under another rulebook than its own, only a scenario's changes to the data apply, and its decisions on a parent. */
export function asAppliedTo(scenario: Scenario, rulebook: Rulebook): Scenario {
  if (isFor(scenario, rulebook)) return scenario;
  return { ...changesToData(scenario), decisions: decisionsOnParent(scenario, rulebook) };
}

function withMovedDates(market: Market, rulebook: Rulebook, decisions: readonly Decision[]): Market {
  const { family } = rulebook;
  return decisions.reduce((before, decision, place) => {
    if (decision.action !== 'move') return before;
    const { review, which, to } = decision;
    const row = {
      file: 'scenario decisions',
      row: place + 1,
      family,
      review,
      ...before.movedDates(family, review),
      [`${which}_date`]: to,
    } as Row<'reviews'>;
    return before.withTables({ reviews: [...before.tables.reviews, row] });
  }, market);
}

/** A decision on a review, an index and stocks that exist. The index gets its own code, where it went by a series'. */
function checked(decision: Decision, market: Market, rulebook: Rulebook): Decision {
  if (decision.review) kindOfReview(rulebook, decision.review);
  if (decision.action === 'move') return decision;
  const named = [decision.ticker, ...('by' in decision ? [decision.by] : [])];
  const tickers = named.filter((ticker) => !market.knows(ticker));
  if (tickers.length > 0) throw new Refusal(note('scenario.unknownTickers', { tickers }));
  return decision.index ? { ...decision, index: indexOf(rulebook, decision.index).code } : decision;
}

/** A rulebook under a scenario's parameters and decisions. `market` already has the scenario's changes to the data. */
export function runContextFor(market: Market, rulebook: Rulebook, scenario?: Scenario): RunContext {
  if (!scenario) return runContextOf(market, rulebook);
  const applied = asAppliedTo(scenario, rulebook);
  const parent = parentRulebookOf(rulebook);
  const onParent = decisionsOnParent(applied, rulebook);
  const decisions = applied.decisions.filter((decision) => !onParent.includes(decision));
  const runContext = checkedRunContext(market, rulebook, applied.parameters, decisions);
  if (!parent || onParent.length === 0) return runContext;
  return { ...runContext, parentDecisions: checkedRunContext(market, parent, {}, onParent).decisions };
}

function checkedRunContext(
  market: Market,
  rulebook: Rulebook,
  parameters: Scenario['parameters'],
  asStored: Scenario['decisions'],
): RunContext {
  checkOverrides(rulebook.parameters, parameters);
  const decisions = asStored.map((decision) => checked(decision, market, rulebook));
  const moved = withMovedDates(market, rulebook, decisions);
  const runContext = { ...runContextOf(moved, rulebook, parameters), decisions };
  refuseContradictions(runContext);
  return runContext;
}
