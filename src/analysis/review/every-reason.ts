import { listParameters } from '../../workspace/named-parameters';
import type { RunContext } from '../../engine/rulebook';
import type { Input, Step, StepId } from '../../engine/trace';
import { cached } from '../../market/basics/collections';
import type { Month } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { note, type Note } from '../../text/note';
import { decidingEntry, findingOf, pathOf, verdictOn, type PathEntry } from './reasons';
import { chosenAt, type IndexReview } from './review';

export interface Reason {
  step: StepId;
  clause: string;
  finding: Note;
}

/** Two far-apart figures stand in for one that is missing. Only what is found alike under both can be said. */
const STAND_INS: Partial<Record<Input, readonly [number, number]>> = { free_float: [1, 0.5], shares: [1e9, 1e8] };

/** No switch lifts these, so none is tried. */
const ON_MEMBERSHIP: readonly StepId[] = ['remainder', 'union', 'sector', 'replacement'];

const reasonOf = ({ step, check }: PathEntry): Reason => ({
  step: step.id,
  clause: step.clause,
  finding: findingOf(step, check),
});

const isScreen = ({ kind, id }: Step): boolean => (kind === 'gate' || kind === 'screen') && id !== 'universe';

/**
 * Every reason why a stock is out, the decisive one first. A review stops looking at a stock at its first obstacle,
 * so the real rules are run again with that one lifted, until a ranking or a test with no switch is reached.
 */
export function everyReason(
  runContext: RunContext,
  month: Month,
  { code, steps }: IndexReview,
): (ticker: string) => Reason[] {
  const { market, rulebook } = runContext;
  const switches = listParameters(rulebook.parameters).flatMap(({ name }) => (name.startsWith('screens.') ? name : []));
  const runs = new Map<string, readonly Step[]>();
  const markets = new Map<string, Market>();

  const rerun = (off: readonly string[], ticker: string, standIns: Record<string, number>): readonly Step[] => {
    const key = Object.keys(standIns).length > 0 ? JSON.stringify([ticker, standIns]) : '';
    return cached(runs, key + off.toSorted().join(), () => {
      const overrides = { ...runContext.overrides, ...Object.fromEntries(off.map((name) => [name, false])) };
      const row = { file: '', row: 0, ticker, ...standIns };
      const tried = key
        ? cached(markets, key, () => market.withTables({ securities: [...market.tables.securities, row] }))
        : market;
      return chosenAt({ ...runContext, market: tried, overrides, rules: rulebook.rules(overrides) }, month, code).steps;
    });
  };

  const obstacles = (ticker: string, side: 0 | 1): PathEntry[] => {
    const [found, off, standIns]: [PathEntry[], string[], Record<string, number>] = [[], [], {}];
    for (let entry = decidingEntry(steps, ticker, false); entry;) {
      const { step, check } = entry;
      if (found.length > 0 && !isScreen(step)) break;
      // A status that bars a stock at the review also takes it out afterwards, which is no second reason.
      if (!check.reason || !found.some((own) => JSON.stringify(own.check.reason) === JSON.stringify(check.reason)))
        found.push(entry);
      const standIn = check.missing && !(check.missing in standIns) ? STAND_INS[check.missing] : undefined;
      if (standIn) standIns[check.missing!] = standIn[side];
      else {
        const named = (name: string): number => Number(name.toLowerCase() === `screens.${step.id.replaceAll('-', '')}`);
        const lifts = (name: string): boolean =>
          pathOf(rerun([...off, name], ticker, standIns), ticker).some(
            (own) => own.step.id === step.id && own.check.reason?.code === 'reason.switchedOff',
          );
        const left =
          isScreen(step) && !check.missing && !ON_MEMBERSHIP.includes(step.id)
            ? switches.filter((name) => !off.includes(name))
            : [];
        const name = left.sort((a, b) => named(b) - named(a)).find(lifts);
        if (!name) break;
        off.push(name);
      }
      entry = decidingEntry(rerun(off, ticker, standIns), ticker, false);
    }
    return found;
  };

  return (ticker) => {
    const [one, other] = [obstacles(ticker, 0), obstacles(ticker, 1).map((entry) => JSON.stringify(reasonOf(entry)))];
    // A failure is decisive before a gap in the data, since filling the gap would not let the stock in.
    return one
      .filter((entry) => other.includes(JSON.stringify(reasonOf(entry))))
      .sort((a, b) => Number(!!a.check.missing) - Number(!!b.check.missing))
      .map(reasonOf);
  };
}

/** The verdict on a stock that is out, and a line for each further reason. */
export function verdictsOn(steps: readonly Step[], ticker: string, reasons: readonly Reason[]): Note[] {
  return reasons.length === 0
    ? [verdictOn(steps, ticker, false)]
    : reasons.map(({ clause, finding }, at) => note(at === 0 ? 'verdict.out' : 'verdict.also', { clause, finding }));
}
