// The options of each command, as the library takes them. They are the command line's flags in camel case.
// Days are written YYYY-MM-DD and months YYYY-MM. Ratios are fractions, and money is in VND.

/** A path to a file, a folder or a `.workbench` file; or a file that is already in memory. */
export type Source = string | { name: string; bytes: Uint8Array | ArrayBuffer };

/** What every command on data takes. */
export interface DataOptions {
  /** Changed rule parameters, such as `{ 'vn30.size': 40 }`. They win over the scenario's. */
  set?: Record<string, number | boolean>;
  /** The path of a scenario file, or what such a file holds. */
  scenario?: string | object;
  /** Hides everything dated after this day. */
  asOf?: string;
  /** The language of messages. The default is English. */
  lang?: 'en' | 'vi';
  /** For dates that could have the day or the month first. */
  dateOrder?: 'dmy' | 'mdy';
  /** For prices that could be in VND or in thousands. */
  priceUnit?: 'vnd' | 'thousand';
  /** For numbers such as 1.234 that could be read either way. */
  decimalMark?: 'dot' | 'comma';
  /** The index and first day of a list of constituents, such as `VN30:2025-08-04`. */
  basket?: string;
  /** The field that each header is read as. An empty field leaves the column out. */
  column?: Record<string, string>;
  /** The closes are adjusted for later corporate actions. */
  adjustedCloses?: boolean;
}

export interface ParametersOptions {
  /** A rulebook's id, such as `hose`; or an index definition, as the path of its JSON file or as what that holds. */
  rulebook: string | object;
}

export interface RulesOptions extends DataOptions, ParametersOptions {}

export interface AtReviewOptions extends RulesOptions {
  /** The month of the review. */
  review: string;
  /** For a definition with no stated basket, `backtest` takes the previous members from its backtest, as the page does. */
  previous?: 'stated' | 'backtest';
}

export interface ReviewOptions extends AtReviewOptions {
  /** Also writes the review pack to this path, which ends in `.xlsx`. */
  out?: string;
}

export interface WeightsOptions extends RulesOptions {
  index: string;
  date: string;
}

export interface HistoryOptions extends RulesOptions {
  index: string;
  /** The first close. The default is the day that the page starts on. */
  from?: string;
  /** The last close. The default is the last in the data. */
  to?: string;
  /** Runs every review by the rules, which is the default, or follows the baskets table. */
  baskets?: 'rules' | 'published';
  /** Starts from the stated basket, or builds a first one at `from`. */
  start?: 'basket' | 'fresh';
  currency?: string;
  /** The first level. The default is the published one, or else the rulebook's base value. */
  base?: number;
}

export interface OutlookOptions extends AtReviewOptions {
  index: string;
  /** The number of simulated paths. The default is 1,000. */
  runs?: number;
  /** The same seed gives the same odds. The default is 1. */
  seed?: number;
}

export interface ExplainOptions extends AtReviewOptions {
  index: string;
  ticker: string;
}

export interface CheckOptions extends DataOptions, Partial<ParametersOptions> {}

export interface ReadOptions extends DataOptions {
  /** A table's name, such as `prices` or `securities`. */
  table: string;
}
