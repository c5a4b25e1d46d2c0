import { english } from './en';
import { spoken, type Language } from './language';
import type { MessageKey } from './note';

type Words = Readonly<Record<string, string>>;

const catalogues: Record<Language, Words> = { en: { ...english }, vi: {} };
const vietnameseSources: (() => Promise<Words>)[] = [async () => (await import('./vi')).vietnamese];

export const catalogue = (): Record<MessageKey, string> => catalogues[spoken.language] as Record<MessageKey, string>;

/** Takes in words that are kept beside their rules. Their keys join `Messages` in note.ts. */
export function addWords(en: Words, vi: () => Promise<Words>): void {
  Object.assign(catalogues.en, en);
  vietnameseSources.push(vi);
}

/** Changes the language. Vietnamese is fetched when it is first asked for. */
export async function speak(language: Language): Promise<void> {
  if (language === 'vi') Object.assign(catalogues.vi, ...(await Promise.all(vietnameseSources.map((load) => load()))));
  spoken.language = language;
}
