import { checkOverrides } from './overrides';
import { runContextOf, type Rulebook, type RunContext } from '../engine/rulebook';
import { indexOf, kindOfReview } from '../engine/timeline/schedule';
import type { Market } from '../market/market';
import type { Row } from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import { allRulebooks } from '../rulebooks';
import type { Scenario } from './scenario';

/** Whether a scenario's parameters and decisions were made for this rulebook, or for another version of it. */
export function isFor({ rulebook: id }: Scenario, rulebook: Rulebook): boolean {
  return id === undefined || allRulebooks().find((candidate) => candidate.id === id)?.family === rulebook.family;
}

function withMovedDates(market: Market, rulebook: Rulebook, decisions: Scenario['decisions']): Market {
  const { family } = rulebook;
  return decisions.reduce((before, decision, at) => {
    if (decision.action !== 'move') return before;
    const { review, which, to } = decision;
    const row = {
      file: 'scenario decisions',
      row: at + 1,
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
