import type { Note } from '../text/note';
import { printable } from '../text/printable';
import { say, t } from '../text/say';

/** One line on standard error. Names of files and sheets, and reasons, are users' text. */
export const tell = (line: string): void => console.error(printable(line));

export function warn(warnings: readonly Note[]): void {
  for (const line of new Set(warnings.map((what) => t('cli.warning', { what })))) tell(line);
}

let shown = '';

/** Only a terminal shows progress. With nothing to say, the line is cleared. */
export function showProgress(what?: Note): void {
  if (!process.stderr.isTTY) return;
  const text = what ? printable(say(what)) : '';
  if (text !== shown) process.stderr.write(`\r\u001B[K${(shown = text)}`);
}
