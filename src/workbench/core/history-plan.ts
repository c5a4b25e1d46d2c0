import { HOME_CURRENCY } from '../../analysis/performance/currency';
import { historySpan, usualStartOf } from '../../analysis/review/rulebook-options';
import type { RunContext } from '../../engine/rulebook';
import { indexOf } from '../../engine/timeline/schedule';
import type { Period } from '../../market/calendar/day';
import { note, Refusal } from '../../text/note';
import type { HistoryRequest } from './requests';

/** A history's request with nothing left open. `start` is absent where it follows the published baskets. */
export type HistoryPlan = HistoryRequest & Period & Required<Pick<HistoryRequest, 'baskets' | 'currency'>>;

function periodOf(runContext: RunContext, { from, to }: HistoryRequest): Period {
  if (from && to) return { from, to };
  const span = historySpan(runContext);
  if (!span) throw new Refusal(note('history.needsPrices'));
  return { from: from ?? span.start, to: to ?? span.to };
}

export function planOfHistory(runContext: RunContext, request: HistoryRequest): HistoryPlan {
  const { rulebook } = runContext;
  const index = indexOf(rulebook, request.index);
  const series = index.series?.[request.index.toUpperCase()];
  const baskets = request.baskets ?? 'rules';
  return {
    rulebook: request.rulebook,
    scenario: request.scenario,
    index: index.code,
    ...periodOf(runContext, request),
    baskets,
    start: baskets === 'rules' ? (request.start ?? usualStartOf(rulebook)) : undefined,
    currency: request.currency?.toUpperCase() ?? series?.currency ?? HOME_CURRENCY,
    base: request.base,
  };
}
