import { isIn, type Check, type RankCheck, type RankingStep, type ScreenStep, type Step } from '../../engine/trace';
import { cached } from '../../market/basics/collections';
import { formatLimit } from '../../text/format';
import { note, type Note } from '../../text/note';

/** Puts a step's record of one stock into words. It computes nothing: every figure is the record's own. */
function screenFinding({ measure, unit }: ScreenStep, { value, threshold, margin, outcome }: Check): Note | undefined {
  if (value === undefined || threshold === undefined || margin === undefined) return undefined;
  if (value === Infinity) return note('finding.longAgo');
  const said = { measure: note(`measure.${measure}`), value: { value, unit, against: threshold } };
  const limit = formatLimit(threshold, unit, { currency: false, against: value });
  if (threshold === 0) return note(margin < 0 ? 'finding.belowZero' : 'finding.figure', said);
  if (margin === 0) return note(outcome === 'passed' ? 'finding.exactly' : 'finding.onTheLine', { ...said, limit });
  const gap = margin / threshold;
  // A percentage of a percentage would only confuse.
  if (unit === 'count' || unit === 'ratio')
    return note(value < threshold ? 'finding.under' : 'finding.over', { ...said, limit });
  if (gap >= 1) return note('finding.wellAbove', { ...said, limit });
  return note(gap < 0 ? 'finding.short' : 'finding.above', { ...said, limit, gap });
}

function rankFinding({ measure, unit }: RankingStep, { value, figure }: RankCheck): Note {
  const said = { rank: value, measure: note(`measure.${measure}`) };
  return figure === undefined
    ? note('finding.bareRank', said)
    : note('finding.rank', { ...said, value: { value: figure, unit } });
}

function figureFinding(step: Step, check: Check): Note | undefined {
  const { value, threshold } = check;
  if (step.kind === 'screen') return screenFinding(step, check);
  if (step.kind === 'ranking') return rankFinding(step, check as RankCheck);
  if (value === undefined) return undefined;
  if (step.kind === 'capping') return note('finding.uncapped', { weight: value });
  if (step.kind !== 'rounding' || threshold === undefined) return undefined;
  return note('finding.rounded', { exact: { value, unit: 'ratio', against: threshold }, factor: threshold });
}

/** Why, without the figures that a table shows beside it. */
export function remarkOn({ reason, missing }: Check): Note | undefined {
  return missing ? note('finding.missing', { input: note(`input-name.${missing}`) }) : reason;
}

export function findingOf(step: Step, check: Check): Note {
  const figures = figureFinding(step, check);
  const remark = remarkOn(check);
  if (figures && remark) return note('finding.both', { figures, remark });
  return figures ?? remark ?? note('finding.nothing');
}

export interface PathEntry {
  step: Step;
  check: Check;
}

/** Every step that looked at a stock. */
export function pathOf(steps: readonly Step[], ticker: string): PathEntry[] {
  return steps.flatMap((step) => {
    const check = (step.checks as Check[]).find((candidate) => candidate.ticker === ticker);
    return check ? [{ step, check }] : [];
  });
}

const selects = (step: Step): boolean =>
  step.kind === 'ranking' ? step.role === 'selection' : step.kind === 'gate' || step.kind === 'screen';

/** For each stock that is out: the first step that put it out since it was last in. */
export function stopsOf(steps: readonly Step[]): Map<string, PathEntry> {
  const stops = new Map<string, PathEntry>();
  for (const step of steps.filter((each) => selects(each) || each.kind === 'rounding'))
    for (const check of step.checks)
      if (isIn(check)) stops.delete(check.ticker);
      else if (!stops.has(check.ticker)) stops.set(check.ticker, { step, check });
  return stops;
}

const stopsIn = new WeakMap<readonly Step[], Map<string, PathEntry>>();

/** The step that settled whether a stock is in: the one that put it out, or the last that gave a reason to take it. */
export function decidingEntry(steps: readonly Step[], ticker: string, member: boolean): PathEntry | undefined {
  if (!member) return cached(stopsIn, steps, () => stopsOf(steps)).get(ticker);
  return pathOf(steps, ticker).findLast(
    ({ step, check }) =>
      (selects(step) || (step.kind === 'ranking' && step.role === 'preference')) &&
      check.reason &&
      check.reason.code !== 'reason.takenAlready' &&
      !check.forCommittee &&
      (check.outcome === 'passed' || (step.kind === 'gate' && !check.spell)),
  );
}

/** "Out: order-matched value VND 26.0 bn, 13% short of 30 bn (4.3.1.b)" */
export function verdictOn(steps: readonly Step[], ticker: string, member: boolean): Note {
  const entry = decidingEntry(steps, ticker, member);
  if (!entry) return note(member ? 'verdict.passesAll' : 'verdict.notConsidered');
  return note(member ? 'verdict.in' : 'verdict.out', {
    clause: entry.step.clause,
    finding: findingOf(entry.step, entry.check),
  });
}

/** A verdict without its "In" or "Out", for where the stock's outcome stands beside it. */
export function groundsOf(verdict: Note): Note {
  const { finding, clause } = verdict.values ?? {};
  if (finding && clause) return note('finding.cited', { finding, clause });
  return note(verdict.code === 'verdict.passesAll' ? 'finding.passesAll' : 'finding.notConsidered');
}

/** Whether a stock's recorded reason is only a gap in the data, behind which a decisive one may lie. */
export const isOutForLackOfData = (steps: readonly Step[], ticker: string): boolean =>
  !!decidingEntry(steps, ticker, false)?.check.missing;
