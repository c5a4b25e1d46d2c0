import { create } from 'zustand';
import { speak } from '../../text/catalogue';
import { LANGUAGES, type Language } from '../../text/language';
import { go, useAddress } from './address';

const STORAGE_KEY = 'index-workbench.language';

/** Set once the language's catalogue is there. */
export const useLanguage = create<{ language?: Language }>(() => ({}));

const known = (tag: string | null | undefined): Language | undefined =>
  LANGUAGES.find((language) => language === tag?.slice(0, 2).toLowerCase());

/** A browser that stores nothing throws at the very mention of its storage. */
function inStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

async function change(language: Language): Promise<void> {
  if (language === useLanguage.getState().language) return;
  await speak(language);
  document.documentElement.lang = language;
  useLanguage.setState({ language });
}

export function chooseLanguage(language: Language): void {
  inStorage((storage) => storage.setItem(STORAGE_KEY, language));
  go({ lang: language }, 'replace');
}

/** The address wins, then the user's last choice, then the browser. */
export async function followLanguage(): Promise<void> {
  useAddress.subscribe(({ params }) => known(params.lang) && void change(known(params.lang)!));
  const tags = [
    useAddress.getState().params.lang,
    inStorage((storage) => storage.getItem(STORAGE_KEY)),
    ...navigator.languages,
  ];
  await change(tags.map(known).find(Boolean) ?? 'en').catch(() => change('en'));
}
