import { backtestOf, type Backtest, type Frictions, type Run } from '../../analysis/performance/backtest';
import { benchmarkGap, hindsightIn } from '../../analysis/performance/hindsight';
import { historyOf, recordOf } from '../../analysis/performance/history';
import { historySpan } from '../../analysis/review/rulebook-options';
import { changesSelection, listParameters } from '../../workspace/named-parameters';
import { indexOf } from '../../engine/timeline/schedule';
import type { Warning } from '../../engine/warning';
import { later, type Period } from '../../market/calendar/day';
import { setDefined } from '../../rulebooks';
import { rulebookFrom } from '../../rulebooks/defined';
import { MEASURE_UNITS, type Definition } from '../../rulebooks/defined/definition';
import { TEMPLATES } from '../../rulebooks/defined/templates';
import { note, Refusal, type Note } from '../../text/note';
import { parseDefinition } from '../../workspace/definition';
import { parseJsonFile } from '../../workspace/scenario';
import type { Job } from '../../worker/job';
import type { Session, RulesChoice } from '../session/session';

/** Makes rulebooks of the stored definitions, and gives the faults of each. One that is refused is not run. */
export function define(stored: readonly object[]): Note[][] {
  const checked = stored.map((own): Definition | Refusal => {
    try {
      return parseDefinition(own, String((own as Partial<Definition>).code ?? ''));
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  });
  setDefined(checked.flatMap((own) => (own instanceof Refusal ? [] : rulebookFrom(own))));
  return checked.map((own) => (own instanceof Refusal ? own.problems : []));
}

export const readDefinition = async (file: File): Promise<Definition> =>
  parseDefinition(parseJsonFile(new Uint8Array(await file.arrayBuffer()), file.name), file.name);

/** What the Design page offers to choose from. */
export interface DesignChoices {
  templates: typeof TEMPLATES;
  units: typeof MEASURE_UNITS;
  columns: string[];
}

export const designChoices = ({ loaded: { market } }: Session): DesignChoices => ({
  templates: TEMPLATES,
  units: MEASURE_UNITS,
  columns: market.ownColumns,
});

export type IndexChoice = RulesChoice & { index: string };

export interface BacktestRequest extends Frictions {
  index: IndexChoice;
  benchmark?: IndexChoice;
}

export interface BacktestView extends Backtest {
  names: Note[];
  hindsight: Note[];
  warnings: Warning[];
}

export function historyPeriod(session: Session, side: RulesChoice): Period {
  const history = historySpan(session.runContext(side));
  if (!history) throw new Refusal(note('history.needsPrices'));
  return { from: history.start, to: history.to };
}

/** A stated basket would hide a change in selection until the first review, so then both sides start fresh. */
function startOfBoth(session: Session, sides: readonly RulesChoice[]): 'fresh' | undefined {
  const reselects = sides
    .map((side) => session.runContext(side))
    .some(({ rulebook, overrides }) => changesSelection(listParameters(rulebook.parameters), overrides));
  return reselects ? 'fresh' : undefined;
}

export async function backtestView(session: Session, request: BacktestRequest, job: Job): Promise<BacktestView> {
  const sides = [request.index, ...(request.benchmark ? [request.benchmark] : [])];
  const periods = sides.map((side) => historyPeriod(session, side));
  const period = { from: periods.map(({ from }) => from).reduce(later), to: periods[0]!.to };
  const start = startOfBoth(session, sides);
  const runs: (Run & { name: Note })[] = [];
  for (const side of sides) {
    const runContext = session.runContext(side);
    const { code, name } = indexOf(runContext.rulebook, side.index);
    const replay = await session.replay({ ...side, ...period, baskets: 'rules', start }, job);
    runs.push({
      name,
      market: runContext.market,
      history: historyOf(runContext, replay, code),
      record: recordOf(replay, code),
    });
  }
  const { benchmark } = request;
  const gap =
    benchmark && !benchmark.scenario && !start
      ? benchmarkGap(runs[1]!, indexOf(session.runContext(benchmark).rulebook, benchmark.index))
      : [];
  return {
    ...backtestOf(runs[0]!, runs[1], request),
    names: runs.map(({ name }) => name),
    hindsight: [...hindsightIn(session.runContext(request.index), runs[0]!, period), ...gap],
    warnings: runs[0]!.history.warnings,
  };
}
