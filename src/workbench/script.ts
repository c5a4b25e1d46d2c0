// Commands as a script sees them: plain results, and warnings and refusals in words.
import type { Warning } from '../engine/warning';
import { speak } from '../text/catalogue';
import { note, Refusal } from '../text/note';
import { say } from '../text/say';
import type { Answer, CommandName, OptionsOf } from './api/commands';
import type { Source } from './api/options';
import type * as Results from './api/results';
import { WrongCall } from './commands/call';
import { runCommand } from './commands/run';
import { directJob } from './core/job';
import { Extracts } from './node/extracts';

export type Ask = <Name extends CommandName>(name: Name, options: OptionsOf<Name>) => Promise<Answer<Name>>;

/** A refusal in words. `warnings` are those that were found before it. */
class RefusalError extends Error {
  override name = 'Refusal';
  readonly problems: string[];

  constructor(
    refusal: Refusal,
    readonly warnings: Results.Warning[],
  ) {
    const problems = refusal.problems.map(say);
    super(problems.join('\n'));
    this.problems = problems;
  }
}

/** As JSON has it, so a key with no value is absent. A script may change its copy without changing a later answer. */
const plainCopy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

/** Warnings that read alike are given once, as on the command line. */
function inWords(warnings: readonly Warning[]): Results.Warning[] {
  const worded = warnings.map((warning) => {
    const { code, severity, index, tickers, clause } = warning;
    return { code, severity, message: say(warning), index, tickers: tickers && [...tickers], clause };
  });
  const distinct = new Map(worded.map((warning) => [`${warning.index} ${warning.message}`, warning]));
  return plainCopy([...distinct.values()]);
}

let lastCall: Promise<unknown> = Promise.resolve();

/** Calls take turns, since the process speaks one language at a time. */
function inTurn<Result>(call: (warnings: Warning[]) => Promise<Result>): Promise<Result> {
  const warnings: Warning[] = [];
  const result = lastCall
    .then(() => call(warnings))
    .catch((error: unknown) => {
      throw error instanceof Refusal ? new RefusalError(error, inWords(warnings)) : error;
    });
  lastCall = result.catch(() => undefined);
  return result;
}

function isSource(source: unknown): boolean {
  if (typeof source === 'string') return true;
  const { name, bytes } = (source ?? {}) as { name?: unknown; bytes?: unknown };
  return typeof name === 'string' && (ArrayBuffer.isView(bytes) || bytes instanceof ArrayBuffer);
}

export async function openExtracts(sources: readonly Source[]): Promise<Ask> {
  const extracts = new Extracts(sources);
  await inTurn(async () => {
    await speak('en');
    const isList = Array.isArray(sources) && sources.length > 0;
    if (!isList || !sources.every(isSource)) throw new WrongCall(note('cli.needsSources'));
    await extracts.load({}, directJob());
  });
  return (name, options) => {
    // The call may wait for its turn, and a loop may change the same object meanwhile.
    const asGiven = structuredClone(options ?? ({} as typeof options));
    return inTurn(async (warnings) => {
      const warn = (found: readonly Warning[]): void => void warnings.push(...found);
      const report = await runCommand(name, extracts, asGiven, { ...directJob(), warn });
      return { ...plainCopy(report.result()), warnings: inWords([...warnings, ...report.warnings]) };
    });
  };
}
