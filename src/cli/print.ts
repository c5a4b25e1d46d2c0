import { csvOf } from '../reports/csv';
import { Refusal } from '../text/note';
import { printable } from '../text/printable';
import type { CommandName, OptionsOf } from '../workbench/api/commands';
import type { Report } from '../workbench/commands/call';
import { runCommand } from '../workbench/commands/run';
import { directJob } from '../workbench/core/job';
import { Extracts } from '../workbench/node/extracts';
import { clearProgress, showProgress, warn } from './terminal';

interface Format {
  json?: boolean;
  csv?: boolean;
}

export type CallOptions = OptionsOf<CommandName> & Format;

function writeLines(text: string): void {
  process.stdout.write(text.split('\n').map(printable).join('\n'));
}

function print(report: Report<object>, { json, csv }: Format): void {
  if (json || csv || !report.textHasWarnings) warn(report.warnings);
  if (json) return writeLines(`${JSON.stringify(report.result(), undefined, 2)}\n`);
  if (csv && report.rows) return writeLines(csvOf(report.rows()));
  const text = report.text();
  if (typeof text === 'string') return writeLines(`${text}\n`);
  for (const piece of text) process.stdout.write(piece);
}

/** Runs a command. Its result goes to standard output, and its warnings and progress to standard error. */
export async function answer(
  name: CommandName,
  paths: string[],
  { json, csv, ...options }: CallOptions,
): Promise<void> {
  const caller = { ...directJob(showProgress), warn };
  const report = await runCommand(name, new Extracts(paths), options, caller).finally(clearProgress);
  print(report, { json, csv });
  if (report.problems?.length) throw new Refusal(...report.problems);
}
