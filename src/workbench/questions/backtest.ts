import { backtestOf, type Backtest, type Frictions, type Run } from '../../analysis/performance/backtest';
import { benchmarkGap, hindsightIn } from '../../analysis/performance/hindsight';
import type { IndexDefinition } from '../../engine/rulebook';
import { indexOf } from '../../engine/timeline/schedule';
import type { Warning } from '../../engine/warning';
import { later } from '../../market/calendar/day';
import type { Note } from '../../text/note';
import type { Job } from '../core/job';
import type { HistoryRequest, IndexChoice } from '../core/requests';
import type { History, Workbench } from '../core/workbench';

export interface BacktestRequest extends Frictions, Pick<HistoryRequest, 'start'> {
  index: IndexChoice;
  /** Without one, a definition has its usual benchmark, and a published index none. */
  benchmark?: IndexChoice;
}

export interface BacktestView extends Backtest {
  names: Note[];
  hindsight: Note[];
  warnings: Warning[];
}

const runOf = ({ runContext, levels, record }: History): Run => ({
  market: runContext.market,
  history: levels,
  record,
});

const definitionOf = ({ runContext, plan }: History): IndexDefinition => indexOf(runContext.rulebook, plan.index);

/** Only a benchmark that is run as the exchange ran it can be held to the published closes. */
function gapToPublished(benchmark: History): Note[] {
  const { scenario, start } = benchmark.plan;
  return scenario || start === 'fresh' ? [] : benchmarkGap(runOf(benchmark), definitionOf(benchmark));
}

/** Each side is its own history, over the days that both have by default. */
export async function backtestView(workbench: Workbench, request: BacktestRequest, job: Job): Promise<BacktestView> {
  const { from, to } = workbench.planOf(request.index);
  const against = request.benchmark ?? workbench.benchmarkOf(request.index);
  const benchmarkFrom = against ? workbench.planOf(against).from : from;
  const common = { from: later(from, benchmarkFrom), to, start: request.start };
  const index = await workbench.history({ ...request.index, ...common }, job);
  const benchmark = against && (await workbench.history({ ...against, ...common }, job));
  const sides = benchmark ? [index, benchmark] : [index];
  return {
    ...backtestOf(runOf(index), benchmark && runOf(benchmark), request),
    names: sides.map((side) => definitionOf(side).name),
    hindsight: [
      ...hindsightIn(index.runContext, runOf(index), common),
      ...(benchmark ? gapToPublished(benchmark) : []),
    ],
    warnings: index.levels.warnings,
  };
}
