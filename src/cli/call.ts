// What every command on data does first and last.
import type { Checked } from '../analysis/data-checks/doubts';
import type { RunContext } from '../engine/rulebook';
import { indexOf } from '../engine/timeline/schedule';
import type { InputFile } from '../import/input/grid';
import { csvOf, type CsvCell } from '../reports/csv';
import { rulebookOf } from '../rulebooks';
import { Refusal } from '../text/note';
import { printable } from '../text/printable';
import { patched } from '../workspace/patch';
import type { Scenario } from '../workspace/scenario';
import { runContextFor } from '../workspace/run-context';
import { load, type DataOptions } from './data';
import { inputsAt } from './inputs';
import { scenarioOf, type ScenarioOptions } from './scenario';

/** A refusal of the call itself, whatever the data. */
export class WrongCall extends Refusal {}

export interface RuleOptions extends DataOptions, ScenarioOptions {
  rulebook: string;
  json?: boolean;
  csv?: boolean;
}

export function checkCall<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Refusal ? new WrongCall(...error.problems) : error;
  }
}

export interface Work extends RunContext {
  scenario?: Scenario;
  files: InputFile[];
  data: Checked;
  /** The same without the committee's decisions, where there are any. */
  alone?: RunContext;
}

export async function runContextOf(paths: readonly string[], options: RuleOptions): Promise<Work> {
  const rulebook = rulebookOf(options.rulebook);
  const inputs = await inputsAt(paths);
  const scenario = await scenarioOf(options, inputs, rulebook);
  const { files, ...data } = await load(inputs, options);
  const market = patched(data.market, scenario ?? {});
  const alone = scenario?.decisions.length
    ? runContextFor(market, rulebook, { ...scenario, decisions: [] })
    : undefined;
  return { ...runContextFor(market, rulebook, scenario), scenario, files, data, alone };
}

export const indexIn = ({ rulebook, index }: RuleOptions & { index: string }): string =>
  checkCall(() => indexOf(rulebookOf(rulebook), index)).code;

export function print(
  { json, csv }: Pick<RuleOptions, 'json' | 'csv'>,
  asJson: () => object,
  asText: () => string,
  asRows?: () => CsvCell[][],
): void {
  const text = csv && asRows ? csvOf(asRows()) : `${json ? JSON.stringify(asJson(), undefined, 2) : asText()}\n`;
  process.stdout.write(text.split('\n').map(printable).join('\n'));
}
