import { useLayoutEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { t } from '../../text/say';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

function onSystemChange(notify: () => void): () => void {
  systemDark.addEventListener('change', notify);
  return () => systemDark.removeEventListener('change', notify);
}

/** The theme follows the system until it is switched, say for a projector. */
export function ThemeSwitch(): ReactNode {
  const [chosen, setChosen] = useState<boolean>();
  const system = useSyncExternalStore(onSystemChange, () => systemDark.matches);
  const dark = chosen ?? system;
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  }, [dark]);
  return (
    <button className="quiet" onClick={() => setChosen(!dark)}>
      {t(dark ? 'app.light' : 'app.dark')}
    </button>
  );
}
