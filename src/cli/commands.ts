import { historyOf } from '../analysis/history';
import { dataWarnings } from '../engine/data-warnings';
import { basketsInForce, requireBasket, weighBasket } from '../engine/published';
import { finish, replay, type ReplayRequest } from '../engine/replay';
import { runReview } from '../engine/review';
import type { Setting } from '../engine/rulebook';
import { indexOf, kindOfReview } from '../engine/schedule';
import { cleanCsv } from '../export/clean-tables';
import { assemble } from '../import/assemble';
import { readFiles, type LoadProgress } from '../import/load';
import type { Market } from '../market/market';
import type { TableName } from '../market/tables';
import { note, Refusal, type Note } from '../messages/note';
import { t } from '../messages/say';
import { rulebookOf } from '../rulebooks';
import { filesAt } from './files';
import { historyJson, reviewJson, weightsJson } from './json';
import { historyText, reviewText, weightsText } from './text';

/** A refusal of the call itself, whatever the data. */
export class WrongCall extends Refusal {}

interface RuleOptions {
  rulebook: string;
  json?: boolean;
}

function checkCall<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Refusal ? new WrongCall(...error.problems) : error;
  }
}

function warn(warnings: readonly Note[]): void {
  for (const line of new Set(warnings.map((what) => t('cli.warning', { what })))) console.error(line);
}

let shown = '';

function showProgress(text: string): void {
  if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r\u001B[K${(shown = text)}`);
}

async function load(paths: readonly string[]): Promise<{ market: Market; tables: TableName[] }> {
  const onProgress = ({ file, done }: LoadProgress): void => showProgress(t('cli.reading', { file, done }));
  const extracts = await readFiles(await filesAt(paths), onProgress).finally(() => showProgress(''));
  const { market, warnings } = assemble(extracts);
  warn(warnings);
  return { market, tables: [...new Set(extracts.map((extract) => extract.table))] };
}

async function settingOf(paths: readonly string[], options: RuleOptions): Promise<Setting> {
  const rulebook = rulebookOf(options.rulebook);
  return { market: (await load(paths)).market, rulebook, rules: rulebook.rules() };
}

const indexIn = ({ rulebook, index }: RuleOptions & { index: string }): string =>
  checkCall(() => indexOf(rulebookOf(rulebook), index)).code;

function print({ json }: RuleOptions, asJson: () => object, asText: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(asJson(), undefined, 2) : asText()}\n`);
}

export async function review(paths: string[], options: RuleOptions & { review: string }): Promise<void> {
  checkCall(() => kindOfReview(rulebookOf(options.rulebook), options.review));
  const setting = await settingOf(paths, options);
  const result = runReview(setting, options.review);
  warn(result.warnings);
  print(
    options,
    () => reviewJson(result),
    () => reviewText(setting.rulebook, result),
  );
}

export async function weights(paths: string[], options: RuleOptions & { index: string; date: string }): Promise<void> {
  const { date } = options;
  const index = indexIn(options);
  const setting = await settingOf(paths, options);
  const basket = requireBasket(basketsInForce(setting, date), index, date);
  const weighed = weighBasket(setting, index, basket, date);
  const warnings = dataWarnings(new Map([[index, weighed]]));
  if (weighed.members.length === 0)
    throw new Refusal(note('refusal.nothingWeighed', { index, day: date }), ...warnings);
  const { calendar } = setting.market;
  const priced = calendar.days[calendar.positionUpTo(date)];
  warn(priced && priced !== date ? [note('warning.earlierCloses', { day: date, priced }), ...warnings] : warnings);
  print(
    options,
    () => weightsJson(index, date, weighed.members, basket.reserve),
    () => weightsText(index, weighed.members),
  );
}

export async function history(
  paths: string[],
  options: RuleOptions & ReplayRequest & { index: string; currency?: string },
): Promise<void> {
  const { from, to } = options;
  if (from > to) throw new WrongCall(note('refusal.periodReversed', { from, to }));
  const index = indexIn(options);
  const implied = indexOf(rulebookOf(options.rulebook), index).series?.[options.index.toUpperCase()];
  const currency = options.currency ?? implied;
  if (implied && implied !== currency)
    throw new WrongCall(note('cli.twoCurrencies', { index: options.index, currency: implied }));
  const setting = await settingOf(paths, options);
  const run = finish(replay(setting, options), (done) => showProgress(done < 1 ? t('cli.replaying', { done }) : ''));
  const result = historyOf(setting, run, index, currency);
  warn(result.warnings);
  print(
    options,
    () => historyJson(result),
    () => historyText(result),
  );
}

export async function read(paths: string[], { table }: { table: TableName }): Promise<void> {
  const { market, tables } = await load(paths);
  const filled = (table === 'prices' ? market.calendar.days : market.tables[table]).length > 0;
  if (!filled && !tables.includes(table)) throw new Refusal(note('cli.noTable', { table, found: tables }));
  for (const piece of cleanCsv(market, table)) process.stdout.write(piece);
}
