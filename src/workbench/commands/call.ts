// What every command does first, and the form of what it gives back.
import type { Doubt } from '../../analysis/data-checks/doubts';
import type { Fund } from '../../analysis/review/fund-trades';
import type { Rulebook } from '../../engine/rulebook';
import { indexOf, kindOfReview } from '../../engine/timeline/schedule';
import { info, type Warning } from '../../engine/warning';
import type { CsvCell } from '../../reports/csv';
import { note, Refusal, type Note } from '../../text/note';
import type { CommandName, OptionsOf, ResultOf } from '../api/commands';
import type { AtReviewOptions, DataOptions } from '../api/options';
import type { Job } from '../core/job';
import type { ReviewChoice } from '../core/requests';
import type { Workbench } from '../core/workbench';
import type { Extracts } from '../node/extracts';
import type { ReadingOptions } from '../node/reading';
import { warningOfFinding } from '../node/remedies';
import { activeScenarioIn, rulebookNamed, scenarioOf } from '../node/rules';

/** A refusal of the call itself, whatever the data. */
export class WrongCall extends Refusal {}

/** The command line, or a script. */
export interface Caller extends Job {
  /** For what is found on the way, which may explain a refusal that comes later. */
  warn(warnings: readonly Warning[]): void;
}

/** A command's answer. Each form of it is only made when it is asked for. */
export interface Report<Result> {
  warnings: Warning[];
  /** The text has the warnings in it. */
  textHasWarnings?: boolean;
  /** Why the files would be refused, from a command that answers all the same. */
  problems?: Note[];
  result(): Result;
  /** One text, or its pieces where it may be too long for one string. */
  text(): string | Iterable<string>;
  rows?(): CsvCell[][];
}

export type Command<Name extends CommandName> = (
  extracts: Extracts,
  options: OptionsOf<Name>,
  caller: Caller,
) => Promise<Report<ResultOf<Name>>>;

function checkCall<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Refusal ? new WrongCall(...error.problems) : error;
  }
}

export const indexIn = (rulebook: Rulebook, code: string): ReturnType<typeof indexOf> =>
  checkCall(() => indexOf(rulebook, code));

export interface Opened {
  workbench: Workbench;
  scenario: ReviewChoice['scenario'];
  /** A workspace's. */
  funds: Fund[];
}

/** Loads the files, or refuses them all and names every fault. */
export async function open(
  extracts: Extracts,
  options: DataOptions & ReadingOptions,
  caller: Caller,
  rulebook?: Rulebook,
): Promise<Opened> {
  const { manifest } = await extracts.inputs();
  const active = options.scenario === undefined ? activeScenarioIn(manifest) : undefined;
  if (active) caller.warn([info(note('cli.activeScenario', { name: active.name }))]);
  const scenario = await scenarioOf(options, active, rulebook);

  const { workbench, problems, remarks, findings } = await extracts.load(options, caller);
  caller.warn([...remarks, ...findings]);
  if (!workbench) throw new Refusal(...problems);
  const definitions = rulebook?.defined ? [rulebook] : [];
  const asOf = workbench.withDefinitions(definitions).asOf(options.asOf);
  const ofTheCut = asOf.data.findings.filter((finding) => !workbench.data.findings.includes(finding));
  caller.warn(ofTheCut.map((finding) => warningOfFinding('data.finding', finding)));
  return {
    workbench: asOf,
    scenario,
    funds: manifest?.funds ?? [],
  };
}

/** Opens the files for a command that is about one review. */
export async function openReview(
  extracts: Extracts,
  options: AtReviewOptions & { index?: string },
  caller: Caller,
): Promise<Opened & { choice: ReviewChoice }> {
  const rulebook = await rulebookNamed(options.rulebook, extracts);
  checkCall(() => kindOfReview(rulebook, options.review));
  if (options.index !== undefined) indexIn(rulebook, options.index);
  const opened = await open(extracts, options, caller, rulebook);
  const { review, previous = 'stated' } = options;
  const choice = { rulebook: rulebook.id, scenario: opened.scenario, review, previous };
  if (!options.previous && opened.workbench.hasOnlyBacktest(choice)) caller.warn([info(note('cli.previousStated'))]);
  return { ...opened, choice };
}

/** The doubts that come of setting the tables against each other. What was found in reading has been said already. */
export function warningsOfDoubts(doubts: readonly Doubt[]): Warning[] {
  return doubts.filter(({ foundInReading }) => !foundInReading).map((doubt) => warningOfFinding('data.doubt', doubt));
}
