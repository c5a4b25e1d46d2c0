import type { Note } from '../text/note';
import { say, t } from '../text/say';

export function warn(warnings: readonly Note[]): void {
  for (const line of new Set(warnings.map((what) => t('cli.warning', { what })))) console.error(line);
}

let shown = '';

/** Only a terminal shows progress. With nothing to say, the line is cleared. */
export function showProgress(what?: Note): void {
  if (!process.stderr.isTTY) return;
  const text = what ? say(what) : '';
  if (text !== shown) process.stderr.write(`\r\u001B[K${(shown = text)}`);
}
