import type { Note } from '../messages/note';
import { t } from '../messages/say';

export function warn(warnings: readonly Note[]): void {
  for (const line of new Set(warnings.map((what) => t('cli.warning', { what })))) console.error(line);
}

let shown = '';

export function showProgress(text: string): void {
  if (process.stderr.isTTY && text !== shown) process.stderr.write(`\r\u001B[K${(shown = text)}`);
}
