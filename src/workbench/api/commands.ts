import type * as Options from './options.js';
import type * as Results from './results.js';

/** Each command's options and result. The library's methods and the handlers behind them both take their types from it. */
export interface Commands {
  review: { options: Options.ReviewOptions; result: Results.ReviewResult };
  weights: { options: Options.WeightsOptions; result: Results.WeightsResult };
  history: { options: Options.HistoryOptions; result: Results.HistoryResult };
  outlook: { options: Options.OutlookOptions; result: Results.OutlookResult };
  explain: { options: Options.ExplainOptions; result: Results.ExplainResult };
  check: { options: Options.CheckOptions; result: Results.CheckResult };
  read: { options: Options.ReadOptions; result: Results.ReadResult };
  parameters: { options: Options.ParametersOptions; result: Results.ParametersResult };
}

export type CommandName = keyof Commands;
export type OptionsOf<Name extends CommandName> = Commands[Name]['options'];
export type ResultOf<Name extends CommandName> = Commands[Name]['result'];

/** A command's result, with the warnings that go with it. */
export type Answer<Name extends CommandName> = ResultOf<Name> & { warnings: Results.Warning[] };

export type CommandMethods = { [Name in CommandName]: (options: OptionsOf<Name>) => Promise<Answer<Name>> };
