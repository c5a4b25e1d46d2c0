import { note, type Note } from '../text/note';
import { printable } from '../text/printable';
import { t } from '../text/say';
import type { Progress } from '../workbench/core/job';

const CLEAR_LINE = '\r\u001B[K';

let shownProgress = '';

function showOnProgressLine(text: string): void {
  if (text !== shownProgress) process.stderr.write(CLEAR_LINE + text);
  shownProgress = text;
}

/** Only a terminal shows progress. */
export function showProgress({ done, what = note('app.working') }: Progress): void {
  if (process.stderr.isTTY) showOnProgressLine(printable(t('cli.progress', { what, done })));
}

export const clearProgress = (): void => showOnProgressLine('');

/** One line on standard error. Names of files and sheets, and reasons, are users' text. */
export function tell(line: string): void {
  clearProgress();
  console.error(printable(line));
}

export function warn(warnings: readonly Note[]): void {
  for (const line of new Set(warnings.map((what) => t('cli.warning', { what })))) tell(line);
}
