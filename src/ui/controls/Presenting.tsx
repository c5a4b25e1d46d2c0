import { useEffect, type ReactNode } from 'react';
import { required } from '../../text/required';
import { t } from '../../text/say';
import { go, usePresenting } from '../state/address';
import { fitToScreen } from './fit-to-screen';

const stop = (): void => go({ present: undefined });

export function PresentButton(): ReactNode {
  return (
    <button className="quiet present" onClick={() => go({ present: '1' })}>
      {t('present.start')}
    </button>
  );
}

/** Large type and no side panels, for as long as the address has `present`. */
export function PresentingBar({ children }: { children?: ReactNode }): ReactNode {
  const presenting = usePresenting();
  useEffect(() => {
    if (!presenting) return undefined;
    const onKey = ({ key, target }: KeyboardEvent): void => {
      const inDialog = (target as Element).closest('[role="dialog"]');
      if (key === 'Escape' && !inDialog) stop();
    };
    document.documentElement.classList.add('presenting');
    addEventListener('keydown', onKey);
    const stopFitting = fitToScreen(required(document.querySelector('main'), 'the main element'));
    return () => {
      stopFitting();
      document.documentElement.classList.remove('presenting');
      removeEventListener('keydown', onKey);
    };
  }, [presenting]);
  if (!presenting) return null;
  return (
    <footer className="presenting-bar row">
      {children}
      <span className="muted grow">{t('present.keys')}</span>
      <button className="quiet" onClick={stop}>
        {t('present.stop')}
      </button>
    </footer>
  );
}
