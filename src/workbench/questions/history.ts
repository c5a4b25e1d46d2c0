import { doubtsOn, type Checked, type Doubt } from '../../analysis/data-checks/doubts';
import { exposureOfHistory } from '../../analysis/performance/exposure';
import { attributionOf, type Attribution } from '../../analysis/performance/attribution';
import { historyOf, recordOf, type IndexHistory } from '../../analysis/performance/history';
import { daysWithTicks, intradayOf, type Intraday } from '../../analysis/performance/intraday';
import { performanceByYear, performanceOf, windowOf, type Performance } from '../../analysis/performance/performance';
import { membersAt } from '../../analysis/performance/positions';
import { reconcile, type Reconciliation } from '../../analysis/performance/reconciliation';
import type { Replay, ReplayRequest } from '../../engine/timeline/replay';
import type { RunContext } from '../../engine/rulebook';
import { indexOf } from '../../engine/timeline/schedule';
import { warning } from '../../engine/warning';
import type { Day, Period } from '../../market/calendar/day';
import { Refusal } from '../../text/note';
import type { RulesChoice } from '../session/session';
import type { StockLabel } from './review';

export interface HistoryRequest extends ReplayRequest, RulesChoice {
  index: string;
  /** More indices of the family, to show beside it. */
  others: string[];
  currency: string;
}

/** A finished replay, with the request that it answers. */
export interface Replayed<More = unknown> {
  runContext: RunContext;
  run: Replay;
  request: HistoryRequest & More;
  data: Checked;
}

export interface HistoryView extends IndexHistory {
  request: HistoryRequest;
  doubts: Doubt[];
  /** The price levels without the committee's decisions, where there are any. */
  byRulesAlone?: Float64Array;
  others: Pick<IndexHistory, 'code' | 'price' | 'totalReturn' | 'toRulebookBase'>[];
}

/** The chosen index first. Another that cannot be shown is warned of, and does not stop the rest. */
function histories({ runContext, run, request }: Replayed): [IndexHistory, ...IndexHistory[]] {
  const main = historyOf(runContext, run, request.index, request.currency);
  const others = request.others.flatMap((index) => {
    try {
      return [historyOf(runContext, run, index, request.currency)];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      main.warnings.unshift(...error.problems.map((problem) => warning(problem)));
      return [];
    }
  });
  return [main, ...others];
}

const codeOf = ({ runContext, request }: Replayed): string => indexOf(runContext.rulebook, request.index).code;

export function historyView(replayed: Replayed): HistoryView {
  const [main, ...others] = histories(replayed);
  const { runContext, run, data } = replayed;
  const exposures = [main, ...others].flatMap(({ code }) => exposureOfHistory(runContext.market, recordOf(run, code)));
  return {
    ...main,
    doubts: doubtsOn(data, exposures, runContext.market),
    request: replayed.request,
    others: others.map(({ code, price, totalReturn, toRulebookBase }) => ({
      code,
      price,
      totalReturn,
      toRulebookBase,
    })),
  };
}

type Zoomed = Replayed<{ zoom: Partial<Period> }>;

export interface PerformanceView {
  indices: (Performance & { code: string })[];
  years: (Performance & { year: string })[];
}

export function performanceView(replayed: Zoomed): PerformanceView {
  const window = windowOf(replayed.run.days, replayed.request.zoom);
  const all = histories(replayed);
  return {
    indices: all.map((history) => ({ code: history.code, ...performanceOf(history, window) })),
    years: performanceByYear(all[0], window),
  };
}

export interface AttributionView extends Attribution {
  whole: Performance;
  /** What the exchange rate added to the members' parts. */
  currencyEffect?: { price: number; total: number };
}

export function attributionView(replayed: Zoomed): AttributionView {
  const { runContext, run, request } = replayed;
  const window = windowOf(run.days, request.zoom);
  const [whole, home] = [request.currency, undefined].map((currency) =>
    performanceOf(historyOf(runContext, run, request.index, currency), window),
  ) as [Performance, Performance];
  const currencyEffect = { price: whole.priceReturn - home.priceReturn, total: whole.totalReturn - home.totalReturn };
  return {
    ...attributionOf(runContext.market, recordOf(run, codeOf(replayed)), window),
    whole,
    currencyEffect: currencyEffect.price === 0 ? undefined : currencyEffect,
  };
}

export interface BasketView {
  day: Day;
  level: number;
  divisor: number;
  members: (ReturnType<typeof membersAt>[number] & StockLabel)[];
}

export function basketView(replayed: Replayed<{ day: Day }>): BasketView {
  const { runContext, run, request } = replayed;
  const record = recordOf(run, codeOf(replayed));
  const [at] = windowOf(run.days, { from: request.day });
  const day = run.days[at]!;
  const members = membersAt(record, record.first + at, day).map((member) => {
    const security = runContext.market.security(member.ticker);
    return { ...member, name: security.fact('name', day), sector: security.fact('sector', day) };
  });
  return { day, level: record.price[at]!, divisor: record.divisor[at]!, members };
}

export function reconciliationView(replayed: Replayed): { found?: Reconciliation } {
  return { found: reconcile(replayed.runContext, codeOf(replayed), recordOf(replayed.run, codeOf(replayed))) };
}

export function intradayView(replayed: Replayed<{ day?: Day }>): { days: Day[]; found?: Intraday } {
  const { runContext, run, request } = replayed;
  const days = daysWithTicks(runContext.market, run.days);
  const day = days.find((candidate) => candidate === request.day) ?? days.at(-1);
  return {
    days,
    found: day === undefined ? undefined : intradayOf(runContext.market, recordOf(run, codeOf(replayed)), day),
  };
}
