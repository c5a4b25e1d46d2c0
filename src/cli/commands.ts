import { setFlagsFromString } from 'node:v8';
import { exposureOfAll } from '../analysis/data-checks/doubts';
import { exposureOfHistory } from '../analysis/performance/exposure';
import { exposureOfReview } from '../analysis/review/exposure';
import { historyOf, recordOf } from '../analysis/performance/history';
import { listParameters } from '../workspace/named-parameters';
import { weightsOn } from '../analysis/review/weights';
import { finish, replay, type Replay, type ReplayRequest } from '../engine/timeline/replay';
import { runReview } from '../analysis/review/review';
import { narrowedTo, type RunContext } from '../engine/rulebook';
import { indexOf, kindOfReview } from '../engine/timeline/schedule';
import { carriedCounts } from '../engine/timeline/stated-baskets';
import { closesNote } from '../analysis/review/close-days';
import { cleanCsv } from '../reports/clean-tables';
import { fingerprintsOf } from '../import/fingerprint';
import { schemaOf, type TableName } from '../market/schema/tables';
import { note, Refusal } from '../text/note';
import { rulebookOf } from '../rulebooks';
import { patched } from '../workspace/patch';
import { checkCall, indexIn, print, runContextOf, WrongCall, type RuleOptions } from './call';
import { historyRows, reviewRows, weightsRows } from './csv';
import { load, type DataOptions } from './data';
import { warnOfDoubts } from './doubts';
import { save } from '../workbench/node/save';
import { inputsAt } from './inputs';
import { historyJson, parametersJson, reviewJson, weightsJson } from './json';
import { scenarioOf, type ScenarioOptions } from './scenario';
import { showProgress, warn } from './terminal';
import { historyText, parametersText, reviewText, weightsText } from './text';

export async function review(paths: string[], options: RuleOptions & { review: string; out?: string }): Promise<void> {
  checkCall(() => kindOfReview(rulebookOf(options.rulebook), options.review));
  const runContext = await runContextOf(paths, options);
  const result = runReview(runContext, options.review);
  const alone =
    runContext.alone && result.decisions.length > 0 ? runReview(runContext.alone, options.review) : undefined;
  warn(result.warnings);
  warnOfDoubts(runContext.data, exposureOfReview(runContext.market, result), runContext.market);
  if (options.out) {
    const [{ reviewPack }, { packWorkbook }] = await Promise.all([
      import('../analysis/review/review-pack'),
      import('../reports/workbooks'),
    ]);
    const pack = reviewPack(
      { ...runContext, runContext, inputs: await fingerprintsOf(runContext.files) },
      options.review,
    );
    await save(options.out, await packWorkbook(pack));
  }
  print(
    options,
    () => reviewJson(result, alone),
    () => reviewText(rulebookOf(result.version), runContext, result, alone),
    () => reviewRows(runContext.market, result),
  );
}

export async function weights(paths: string[], options: RuleOptions & { index: string; date: string }): Promise<void> {
  const { date } = options;
  const index = indexIn(options);
  // The call itself names the index and the day of a list of constituents.
  const runContext = await runContextOf(paths, { list: { index, date }, ...options });
  const weighed = weightsOn(runContext, index, date);
  const { warnings } = weighed;
  if (weighed.members.length === 0)
    throw new Refusal(note('refusal.nothingWeighed', { index, day: date }), ...warnings);
  const { calendar } = runContext.market;
  const priced = calendar.days[calendar.positionUpTo(date)];
  warn(priced && priced !== date ? [note('warning.earlierCloses', { day: date, priced }), ...warnings] : warnings);
  warn(carriedCounts(runContext, index, date));
  const held = weighed.members.map(({ ticker, weight }) => ({ ticker, weight, from: priced ?? date, to: date }));
  warnOfDoubts(runContext.data, held, runContext.market);
  print(
    options,
    () => weightsJson(index, date, weighed),
    () => weightsText(index, weighed.members, closesNote(runContext.market, weighed.members, date)),
    () => weightsRows(runContext.market, index, date, weighed),
  );
}

export async function history(
  paths: string[],
  options: RuleOptions & ReplayRequest & { index: string; currency?: string },
): Promise<void> {
  const { from, to } = options;
  if (from > to) throw new WrongCall(note('refusal.periodReversed', { from, to }));
  if (options.start === 'fresh' && options.baskets === 'published') throw new WrongCall(note('cli.freshPublished'));
  const index = indexIn(options);
  const implied = indexOf(rulebookOf(options.rulebook), index).series?.[options.index.toUpperCase()]?.currency;
  const currency = options.currency ?? implied;
  if (implied && implied !== currency)
    throw new WrongCall(note('cli.twoCurrencies', { index: options.index, currency: implied }));
  // A replay is over in a second. At V8's usual depth of inlining, compiling it would take longer than running it.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  const runContext = await runContextOf(paths, options);
  const onProgress = (done: number): void => showProgress(done < 1 ? note('cli.replaying', { done }) : undefined);
  const runOf = (own: RunContext): Replay =>
    finish(replay(narrowedTo(own, index), { ...options, only: index }), onProgress);
  const run = runOf(runContext);
  const result = historyOf(runContext, run, index, currency);
  const alone = runContext.alone && historyOf(runContext.alone, runOf(runContext.alone), index, currency);
  warn(result.warnings);
  warnOfDoubts(runContext.data, exposureOfHistory(runContext.market, recordOf(run, index)), runContext.market);
  print(
    options,
    () => historyJson(result, alone),
    () => historyText(result, alone),
    () => historyRows(result),
  );
}

export async function read(
  paths: string[],
  { table, ...options }: DataOptions & ScenarioOptions & { table: TableName },
): Promise<void> {
  const inputs = await inputsAt(paths);
  const scenario = await scenarioOf(options, inputs);
  const data = await load(inputs, options);
  const market = patched(data.market, scenario ?? {});
  const found = [...new Set(data.sheets.flatMap(({ extracts }) => extracts.map((extract) => extract.table)))];
  const filled = (table === 'prices' ? market.calendar.days : market.tables[table]).length > 0;
  if (!filled && !found.includes(table))
    throw new Refusal(note('cli.noTable', { table, required: schemaOf(table).required, found }));
  warnOfDoubts(data, exposureOfAll(data.market), market);
  for (const piece of cleanCsv(market, table)) process.stdout.write(piece);
}

export function parameters(options: Pick<RuleOptions, 'rulebook' | 'json'>): void {
  const list = listParameters(rulebookOf(options.rulebook).parameters);
  print(
    options,
    () => parametersJson(list),
    () => parametersText(list),
  );
}
