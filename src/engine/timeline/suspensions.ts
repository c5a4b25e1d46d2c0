import { FAR_AHEAD, later, type Day, type Period } from '../../market/day';
import type { Security } from '../../market/security';
import type { StatusRow } from '../../market/tables';

/** A suspension counts if it is still on after `lasts` trading days, and takes effect once `leavesAfter` have passed. */
export interface SuspensionRule {
  lasts: number;
  leavesAfter: number;
}

/** A stock's suspensions that are long enough, with those that adjoin taken as one. */
export function longSuspensions(
  security: Security,
  { lasts, leavesAfter }: SuspensionRule,
): { spell: StatusRow; due: Day }[] {
  const { calendar } = security;
  const spells: StatusRow[] = [];
  for (const spell of security.statuses.filter(({ status }) => status.startsWith('suspended'))) {
    const last = spells.at(-1);
    if (!last || (last.to !== undefined && calendar.shift(last.to, 1) < spell.from)) spells.push(spell);
    else spells[spells.length - 1] = { ...spell, from: last.from, to: last.to && spell.to && later(last.to, spell.to) };
  }
  return spells.flatMap((spell) => {
    const first = calendar.onOrAfter(spell.from);
    return (spell.to ?? FAR_AHEAD) >= calendar.shift(first, lasts - 1)
      ? [{ spell, due: calendar.shift(first, leavesAfter) }]
      : [];
  });
}

/** The suspension that took a stock out during a period, or that keeps it out at the period's end. */
export function suspendedOut(security: Security, rule: SuspensionRule, { from, to }: Period): StatusRow | undefined {
  return longSuspensions(security, rule).find(
    ({ spell, due }) => due <= to && (due > from || (spell.to ?? FAR_AHEAD) >= to),
  )?.spell;
}
