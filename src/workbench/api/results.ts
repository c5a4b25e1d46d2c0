// The result of each command, which is also what `--json` prints. Every key here is a promise to programs that read it.

/** Why a figure may be wrong, or, as `info`, how it was arrived at. */
export interface Warning {
  /** The kind of warning. It is the same in every language. */
  code: string;
  severity: 'warning' | 'info';
  message: string;
  /** The index that it is about. Without one, it may touch the whole family. */
  index?: string;
  tickers?: string[];
  clause?: string;
}

export interface Member {
  ticker: string;
  shares: number;
  freeFloat: number;
  cappingFactor: number;
  weight: number;
}

/** What was applied to a stated basket to bring it to the day in question. */
export interface BroughtForward {
  from: string;
  through: { date: string; clause: string; review?: string; added: string[]; removed: string[] }[];
}

export interface IndexResult {
  /** The heaviest first. */
  members: Member[];
  added: string[];
  removed: string[];
  reserve: string[];
  broughtForward?: BroughtForward;
}

/** One of the committee's decisions, with the keys that it has in a scenario file. */
export interface Decision {
  action: 'exclude' | 'include' | 'replace' | 'float' | 'factor' | 'move';
  reason: string;
  ticker?: string;
  index?: string;
  review?: string;
  date?: string;
  by?: string;
  value?: number;
  which?: 'data' | 'capping' | 'effective';
  to?: string;
}

export interface ReviewResult {
  dates: { data: string; capping: string; announcement?: string; effective: string };
  /** The data end before the review's own dates, so the result may yet change. */
  preview: boolean;
  /** By index code. */
  indices: Record<string, IndexResult>;
  decisions?: Decision[];
  /** The same review without the decisions, where there are any. */
  byRulesAlone?: ReviewResult;
}

export interface WeightsResult {
  dates: { data: string; capping: string; effective: string };
  indices: Record<string, IndexResult>;
}

export interface HistoryResult {
  levels: { date: string; price: number; totalReturn: number; divisor: number }[];
  /** Those of the last day. */
  members: string[];
  broughtForward?: BroughtForward;
  /** The same history without the committee's decisions, where there are any. */
  byRulesAlone?: HistoryResult;
}

export interface OutlookResult {
  asOf: string;
  runs: number;
  daysLeft: number;
  /** By ticker, the chance of being a member after the review. It is 0 for a stock that is left out. */
  odds: Record<string, number>;
}

export interface ExplainResult {
  ticker: string;
  index: string;
  member: boolean;
  weight?: number;
  verdict: string;
  /** Why a stock is out, the decisive reason first. */
  reasons: { step: string; clause: string; finding: string }[];
  steps: {
    step: string;
    clause: string;
    outcome: 'passed' | 'failed' | 'excepted' | 'not_tested' | 'no_data';
    value?: number;
    threshold?: number;
    margin?: number;
    finding?: string;
  }[];
  /** The file and row of each figure. One that was typed in, or set by a scenario, has `from` instead. */
  sources: {
    field: string;
    value?: string | number;
    date?: string;
    file?: string;
    row?: number;
    from?: 'manual' | 'scenario';
  }[];
}

export interface CheckResult {
  files: {
    file: string;
    tables: string[];
    skipped: boolean;
    rows?: { total: number; header: number; read: number; bad: number; leftOut: Partial<Record<string, number>> };
    columns: { used: string[]; notNeeded: string[]; notUnderstood: string[] };
  }[];
  /** What the rules need and the data do not have. */
  lacks: { rulebook: string; step: string; clause: string; input: string; lacking: number; stocks: number }[];
  findings: { message: string; file?: string; row?: number }[];
  /** Why the files would be refused. */
  problems: string[];
}

export interface ReadResult {
  /** The table as it was understood, as clean CSV. */
  csv: string;
}

export interface ParametersResult {
  parameters: { name: string; clause: string; unit: string; default: number | boolean; min?: number; max?: number }[];
}
