import { english } from './en';
import { spoken, type Language } from './language';
import type { MessageKey } from './note';

let current: Record<MessageKey, string> = english;

export const catalogue = (): Record<MessageKey, string> => current;

/** Changes the language. Vietnamese is fetched when it is first asked for. */
export async function speak(language: Language): Promise<void> {
  current = language === 'vi' ? (await import('./vi')).vietnamese : english;
  spoken.language = language;
}
