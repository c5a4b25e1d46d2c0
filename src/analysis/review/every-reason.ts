import type { RunContext } from '../../engine/rulebook';
import type { Check, Step, StepId } from '../../engine/trace';
import { cached } from '../../market/basics/collections';
import type { Month } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { descriptorIn } from '../../market/schema/facts';
import { note, type Note } from '../../text/note';
import { decidingEntry, findingOf, verdictOn, type PathEntry } from './reasons';
import { chosenAt, type IndexReview } from './review';

export interface Reason {
  step: StepId;
  clause: string;
  finding: Note;
}

/** What has been taken out of one stock's way. */
interface Lifted {
  /** The parameters that are turned off. */
  switches: readonly string[];
  /** Figures in place of those that the stock lacks, by column. */
  standIns: Readonly<Record<string, number>>;
}

/** Which of a column's two stand-ins is tried. */
type StandIn = 0 | 1;

const reasonOf = ({ step, check }: PathEntry): Reason => ({
  step: step.id,
  clause: step.clause,
  finding: findingOf(step, check),
});

const isScreen = ({ kind, id }: Step): boolean => (kind === 'gate' || kind === 'screen') && id !== 'universe';

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** A status that bars a stock at the review also takes it out afterwards, which is no second reason. */
const repeats = ({ reason }: Check, found: readonly PathEntry[]): boolean =>
  reason !== undefined && found.some(({ check }) => isSame(check.reason, reason));

/** Takes one more obstacle away: a gap by a stand-in, and a failure by the step's switch. Nothing, if it has neither. */
function lift({ step, check: { missing } }: PathEntry, lifted: Lifted, standIn: StandIn): Lifted | undefined {
  const { switches, standIns } = lifted;
  if (missing) {
    const figure = descriptorIn('securities', missing)?.standIns?.[standIn];
    if (figure === undefined || missing in standIns) return undefined;
    return { switches, standIns: { ...standIns, [missing]: figure } };
  }
  if (!step.switch?.on) return undefined;
  return { switches: [...switches, step.switch.name], standIns };
}

/** Runs an index's selection again with obstacles lifted. Stocks that need the same switches share a run. */
function rerunner(
  runContext: RunContext,
  month: Month,
  index: string,
): (ticker: string, lifted: Lifted) => readonly Step[] {
  const { market, rulebook } = runContext;
  const runs = new Map<string, readonly Step[]>();
  const markets = new Map<string, Market>();

  return (ticker, { switches, standIns }) => {
    const row = Object.keys(standIns).length > 0 ? { file: '', row: 0, ticker, ...standIns } : undefined;
    return cached(runs, JSON.stringify([row, switches.toSorted()]), () => {
      const overrides = { ...runContext.overrides, ...Object.fromEntries(switches.map((name) => [name, false])) };
      const tried = row
        ? cached(markets, JSON.stringify(row), () =>
            market.withTables({ securities: [...market.tables.securities, row] }),
          )
        : market;
      const rules = rulebook.rules(overrides);
      return chosenAt({ ...runContext, market: tried, overrides, rules }, month, index).steps;
    });
  };
}

/**
 * Every reason why a stock is out, the decisive one first. A review stops looking at a stock at its first obstacle,
 * so the real rules are run again with that one lifted, until a ranking or a test with no switch is reached.
 */
export function everyReason(
  runContext: RunContext,
  month: Month,
  { code, steps }: IndexReview,
): (ticker: string) => Reason[] {
  const rerun = rerunner(runContext, month, code);

  const obstacles = (ticker: string, standIn: StandIn): PathEntry[] => {
    const found: PathEntry[] = [];
    let lifted: Lifted | undefined = { switches: [], standIns: {} };
    let entry = decidingEntry(steps, ticker, false);
    while (entry && (found.length === 0 || isScreen(entry.step))) {
      if (!repeats(entry.check, found)) found.push(entry);
      lifted = lift(entry, lifted, standIn);
      if (!lifted) break;
      entry = decidingEntry(rerun(ticker, lifted), ticker, false);
    }
    return found;
  };

  return (ticker) => {
    // Only what is found alike under both stand-ins can be said.
    const underOther = obstacles(ticker, 1).map(reasonOf);
    const certain = obstacles(ticker, 0).filter((entry) => underOther.some((other) => isSame(other, reasonOf(entry))));
    // A failure is decisive before a gap in the data, since filling the gap would not let the stock in.
    const failures = certain.filter(({ check }) => !check.missing);
    const gaps = certain.filter(({ check }) => check.missing);
    return [...failures, ...gaps].map(reasonOf);
  };
}

/** The verdict on a stock that is out, and a line for each further reason. */
export function verdictsOn(steps: readonly Step[], ticker: string, reasons: readonly Reason[]): Note[] {
  return reasons.length === 0
    ? [verdictOn(steps, ticker, false)]
    : reasons.map(({ clause, finding }, at) => note(at === 0 ? 'verdict.out' : 'verdict.also', { clause, finding }));
}
