// What a caller may say of its question. Whatever it leaves out, the workbench settles.
import type { Day, Month } from '../../market/calendar/day';
import type { Scenario } from '../../workspace/scenario';

/** Which rules, under which scenario. */
export interface RulesChoice {
  rulebook: string;
  scenario?: Scenario;
}

export interface IndexChoice extends RulesChoice {
  index: string;
}

/** A review of a rulebook's whole family. */
export interface ReviewChoice extends RulesChoice {
  review: Month;
  /** For a definition with no stated basket: it has its backtest's previous members unless this says `stated`. */
  previous?: 'stated' | 'backtest';
}

export interface ReviewRequest extends ReviewChoice, IndexChoice {}

export interface WeightsRequest extends IndexChoice {
  date: Day;
}

/** `index` may be a series code, which also names a currency. */
export interface HistoryRequest extends IndexChoice {
  from?: Day;
  to?: Day;
  baskets?: 'rules' | 'published';
  start?: 'basket' | 'fresh';
  currency?: string;
  base?: number;
}
