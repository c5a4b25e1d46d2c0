import { create } from 'zustand';
import { speak } from '../../text/catalogue';
import { LANGUAGES, type Language } from '../../text/language';
import { go, useAddress } from './address';
import { inLocalStorage } from './local-storage';

const STORAGE_KEY = 'index-workbench.language';

/** Set once the language's catalogue is there. */
export const useLanguage = create<{ language?: Language }>(() => ({}));

const known = (tag: string | null | undefined): Language | undefined =>
  LANGUAGES.find((language) => language === tag?.slice(0, 2).toLowerCase());

async function change(language: Language): Promise<void> {
  if (language === useLanguage.getState().language) return;
  await speak(language);
  document.documentElement.lang = language;
  useLanguage.setState({ language });
}

export function chooseLanguage(language: Language): void {
  inLocalStorage((storage) => storage.setItem(STORAGE_KEY, language));
  go({ lang: language }, 'replace');
}

/** The address wins, then the user's last choice, then the browser. */
export async function followLanguage(): Promise<void> {
  useAddress.subscribe(({ params }) => {
    const language = known(params.lang);
    if (language) change(language).catch(() => undefined);
  });
  const tags = [
    useAddress.getState().params.lang,
    inLocalStorage((storage) => storage.getItem(STORAGE_KEY)),
    ...navigator.languages,
  ];
  await change(tags.map(known).find(Boolean) ?? 'en').catch(() => change('en'));
}
