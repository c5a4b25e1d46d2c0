import type { ReactNode } from 'react';
import { chooseLanguage, useLanguage } from '../state/language';

/** Each language is named in itself, for a reader who cannot read the other. */
export function LanguageSwitch(): ReactNode {
  const other = useLanguage((state) => state.language) === 'vi' ? 'en' : 'vi';
  return (
    <button className="quiet" lang={other} onClick={() => chooseLanguage(other)}>
      {other === 'vi' ? 'Tiếng Việt' : 'English'}
    </button>
  );
}
