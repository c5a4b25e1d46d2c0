import type { Security } from '../../market/security';
import { note, type Note } from '../../text/note';
import type { BasketEditor } from './basket-editor';
import { byCommittee, type StockDecision } from './decisions';
import type { Incident } from './corporate-events';
import type { Setting } from '../rulebook';
import { outsideUniverse } from '../selection/universe';

/** The committee's decisions between reviews. They work on the family's structure, whatever the rulebook. */
export function datedDecisions(
  { market, rulebook, decisions = [] }: Setting,
  warn: (warning: Note) => void,
): Incident[] {
  const { indices, exchanges, clauses } = rulebook;
  const clause = clauses.discretion;
  const definitionOf = (code: string): (typeof indices)[number] => indices.find((index) => index.code === code)!;
  const tiers = indices.filter(({ tier }) => tier).map(({ code }) => code);

  const fillFromReserve = (edit: BasketEditor, index: string, ticker: string): void => {
    const fit = (security: Security): boolean =>
      !outsideUniverse(security, edit.day, exchanges) &&
      !tiers.slice(0, tiers.indexOf(index) + 1).some((tier) => edit.holding(tier, security));
    const next = edit.baskets
      .get(index)
      ?.reserve.map((waiting) => market.security(waiting))
      .find(fit);
    if (next) admit(edit, index, next, note('reason.fromReserve', { ticker }));
  };

  /** A stock that enters one tier leaves a place in the one that it was in. */
  function admit(edit: BasketEditor, index: string, security: Security, why: Note): void {
    const entering = [index, ...(definitionOf(index).partOf ?? [])];
    for (const code of entering.filter((candidate) => !edit.holding(candidate, security))) {
      const holding = edit.fromMarket(code, security);
      if (holding) edit.put(code, holding, clause, why);
      else return warn(note('decision.noData', { ticker: security.tickerOn(edit.day), day: edit.day }));
    }
    for (const tier of tiers.includes(index)
      ? tiers.filter((code) => code !== index && edit.holding(code, security))
      : []) {
      for (const code of [tier, ...definitionOf(tier).partOf!.filter((whole) => !entering.includes(whole))])
        edit.remove(code, security, clause, why);
      fillFromReserve(edit, tier, security.tickerOn(edit.day));
    }
  }

  /** A stock leaves an index and its parts. One that leaves a tier leaves the whole family. */
  const reachOf = (edit: BasketEditor, { index }: StockDecision, security: Security): string[] =>
    indices
      .filter(
        ({ code, partOf = [] }) =>
          !index ||
          code === index ||
          partOf.includes(index) ||
          (tiers.includes(index) && edit.holding(index, security)),
      )
      .map(({ code }) => code);

  const carryOut = (edit: BasketEditor, decision: StockDecision): void => {
    const [security, why] = [market.security(decision.ticker), byCommittee(decision)];
    if ('value' in decision) {
      for (const { code } of indices.filter((index) => (decision.index ?? index.code) === index.code)) {
        const held = edit.holding(code, security);
        if (held)
          edit.put(
            code,
            { ...held, [decision.action === 'float' ? 'freeFloat' : 'cappingFactor']: decision.value },
            clause,
            why,
          );
      }
      return;
    }
    const barred = decision.action === 'include' ? [] : reachOf(edit, decision, security);
    const vacated = barred.filter((index) => edit.remove(index, security, clause, why));
    if (decision.action === 'exclude') for (const index of vacated) fillFromReserve(edit, index, decision.ticker);
    else admit(edit, decision.index!, market.security('by' in decision ? decision.by : decision.ticker), why);
    for (const { index } of edit.changes()) edit.recap(index, { clause, what: note('decision.recapped') });
    for (const index of barred) edit.strikeOff(index, security, clause, why);
  };

  // Factors come last, or another decision of the same day would cap them away.
  const ordered = decisions.toSorted((a, b) => Number(a.action === 'factor') - Number(b.action === 'factor'));
  return ordered.flatMap((decision) =>
    decision.action !== 'move' && decision.date
      ? [{ day: decision.date, act: (edit: BasketEditor) => carryOut(edit, decision) }]
      : [],
  );
}
