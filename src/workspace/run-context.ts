import { checkOverrides } from './overrides';
import { runContextOf, type Rulebook, type RunContext } from '../engine/rulebook';
import { indexOf, kindOfReview } from '../engine/timeline/schedule';
import type { Market } from '../market/market';
import type { Row } from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import { RULEBOOKS } from '../rulebooks';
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

/** Under another rulebook than its own, only a scenario's changes to the data apply. */
export function asAppliedTo(scenario: Scenario, rulebook: Rulebook): Scenario {
  return isFor(scenario, rulebook) ? scenario : changesToData(scenario);
}

function withMovedDates(market: Market, rulebook: Rulebook, decisions: Scenario['decisions']): Market {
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

/** A rulebook under a scenario's parameters and decisions. `market` already has the scenario's changes to the data. */
export function runContextFor(market: Market, rulebook: Rulebook, scenario?: Scenario): RunContext {
  if (!scenario || !isFor(scenario, rulebook)) return runContextOf(market, rulebook);
  const { parameters, decisions } = scenario;
  checkOverrides(rulebook.parameters, parameters);
  for (const decision of decisions) {
    if (decision.review) kindOfReview(rulebook, decision.review);
    if (decision.action === 'move') continue;
    if (decision.index) indexOf(rulebook, decision.index);
    const tickers = [decision.ticker, ...('by' in decision ? [decision.by] : [])].filter(
      (ticker) => !market.knows(ticker),
    );
    if (tickers.length > 0) throw new Refusal(note('scenario.unknownTickers', { tickers }));
  }
  return { ...runContextOf(withMovedDates(market, rulebook, decisions), rulebook, parameters), decisions };
}
