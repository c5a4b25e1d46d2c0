import type { Doubt } from '../../analysis/data-checks/doubts';
import { attributionOf, type Attribution } from '../../analysis/performance/attribution';
import { historyOf, recordOf, type IndexHistory } from '../../analysis/performance/history';
import { daysWithTicks, intradayOf, type Intraday } from '../../analysis/performance/intraday';
import { performanceByYear, performanceOf, windowOf, type Performance } from '../../analysis/performance/performance';
import { membersAt } from '../../analysis/performance/positions';
import { reconcile, type Reconciliation } from '../../analysis/performance/reconciliation';
import type { IndexRecord } from '../../engine/levels/index-record';
import { warning, type Warning } from '../../engine/warning';
import { required } from '../../market/basics/collections';
import type { Day, Period } from '../../market/calendar/day';
import { Refusal } from '../../text/note';
import type { HistoryPlan } from '../core/history-plan';
import type { Job } from '../core/job';
import type { HistoryRequest } from '../core/requests';
import type { History, Workbench } from '../core/workbench';
import { historyDoubts } from './doubts';
import type { StockLabel } from './review';

/** More indices of the family, to show beside the chosen one. */
interface WithOthers {
  others: string[];
}

interface Zoomed {
  zoom: Partial<Period>;
}

export interface HistoryView extends IndexHistory {
  /** As the workbench has settled it. */
  request: HistoryPlan & WithOthers;
  doubts: Doubt[];
  /** The price levels without the committee's decisions, where there are any. */
  byRulesAlone?: Float64Array;
  others: Pick<IndexHistory, 'code' | 'price' | 'totalReturn' | 'toRulebookBase'>[];
}

interface Others {
  histories: IndexHistory[];
  records: IndexRecord[];
  warnings: Warning[];
}

/** An index that cannot be shown is warned of, and does not stop the rest. */
async function othersBeside(workbench: Workbench, history: History, codes: string[], job: Job): Promise<Others> {
  const { plan, runContext } = history;
  const others: Others = { histories: [], records: [], warnings: [] };
  for (const index of codes.filter((code) => code !== plan.index)) {
    const family = await workbench.familyReplay(history, job);
    try {
      const levels = historyOf(runContext, family, index, plan.currency);
      others.histories.push(levels);
      others.records.push(recordOf(family, levels.code));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      others.warnings.push(...error.problems.map((problem) => warning(problem, { index })));
    }
  }
  return others;
}

export async function historyView(
  workbench: Workbench,
  request: HistoryRequest & WithOthers,
  job: Job,
): Promise<HistoryView> {
  const history = await workbench.history(request, job);
  const { plan, levels } = history;
  const others = await othersBeside(workbench, history, request.others, job);
  const byRulesAlone = workbench.byRulesAlone(plan);
  return {
    ...levels,
    request: { ...plan, others: request.others },
    warnings: [...others.warnings, ...levels.warnings],
    doubts: historyDoubts(workbench, history, others.records),
    byRulesAlone: byRulesAlone && (await workbench.history(byRulesAlone, job)).levels.price,
    others: others.histories.map(({ code, price, totalReturn, toRulebookBase }) => ({
      code,
      price,
      totalReturn,
      toRulebookBase,
    })),
  };
}

export interface PerformanceView {
  indices: (Performance & { code: string })[];
  years: (Performance & { year: string })[];
}

export async function performanceView(
  workbench: Workbench,
  request: HistoryRequest & WithOthers & Zoomed,
  job: Job,
): Promise<PerformanceView> {
  const history = await workbench.history(request, job);
  const others = await othersBeside(workbench, history, request.others, job);
  const window = windowOf(history.levels.days, request.zoom);
  const all = [history.levels, ...others.histories];
  return {
    indices: all.map((levels) => ({ code: levels.code, ...performanceOf(levels, window) })),
    years: performanceByYear(history.levels, window),
  };
}

export interface AttributionView extends Attribution {
  whole: Performance;
  /** What the exchange rate added to the members' parts. */
  currencyEffect?: { price: number; total: number };
}

export async function attributionView(
  workbench: Workbench,
  request: HistoryRequest & Zoomed,
  job: Job,
): Promise<AttributionView> {
  const { plan, runContext, replay, record, levels } = await workbench.history(request, job);
  const window = windowOf(levels.days, request.zoom);
  const whole = performanceOf(levels, window);
  const inDong = performanceOf(historyOf(runContext, replay, plan.index), window);
  const currencyEffect = {
    price: whole.priceReturn - inDong.priceReturn,
    total: whole.totalReturn - inDong.totalReturn,
  };
  return {
    ...attributionOf(runContext.market, record, window),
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

export async function basketView(
  workbench: Workbench,
  request: HistoryRequest & { day: Day },
  job: Job,
): Promise<BasketView> {
  const { runContext, record, levels } = await workbench.history(request, job);
  const [offset] = windowOf(levels.days, { from: request.day });
  const day = required(levels.days[offset], 'the day of a basket');
  const members = membersAt(record, record.first + offset, day).map((member) => {
    const security = runContext.market.security(member.ticker);
    return { ...member, name: security.fact('name', day), sector: security.fact('sector', day) };
  });
  return {
    day,
    level: required(record.price[offset], `the level of ${day}`),
    divisor: required(record.divisor[offset], `the divisor of ${day}`),
    members,
  };
}

export async function reconciliationView(
  workbench: Workbench,
  request: HistoryRequest,
  job: Job,
): Promise<{ found?: Reconciliation }> {
  const { plan, runContext, record } = await workbench.history(request, job);
  return { found: reconcile(runContext, plan.index, record) };
}

export async function intradayView(
  workbench: Workbench,
  request: HistoryRequest & { day?: Day },
  job: Job,
): Promise<{ days: Day[]; found?: Intraday }> {
  const { runContext, record, levels } = await workbench.history(request, job);
  const days = daysWithTicks(runContext.market, levels.days);
  const day = days.find((candidate) => candidate === request.day) ?? days.at(-1);
  return { days, found: day === undefined ? undefined : intradayOf(runContext.market, record, day) };
}
