import { useEffect, type ReactNode } from 'react';
import { t } from '../../text/say';
import { go, usePresenting } from '../state/address';

const stop = (): void => go({ present: undefined });

export function PresentButton(): ReactNode {
  return (
    <button className="quiet present" onClick={() => go({ present: '1' })}>
      {t('present.start')}
    </button>
  );
}

const ZOOMS = [2, 1.8, 1.6, 1.45, 1.3, 1.2, 1.1, 1, 0.9, 0.8, 0.7];
/** The narrowest page, before zooming, that keeps a lesson's two columns. */
const NARROWEST = 850;

/** Keeps the page at the largest zoom that shows all of it. Within one slide it only shrinks, so that it does not jump. */
function fitToScreen(main: HTMLElement): () => void {
  const { style } = document.documentElement;
  const overflows = (): boolean =>
    [main, ...main.querySelectorAll('.stage')].some((part) => part.scrollHeight > part.clientHeight + 1);
  let [slide, zooms, frame] = ['', ZOOMS, 0];
  const fit = (): void => {
    const now = `${location.hash} ${innerWidth} ${innerHeight}`;
    if (now !== slide) [slide, zooms] = [now, ZOOMS.filter((zoom) => zoom <= Math.max(1, innerWidth / NARROWEST))];
    style.setProperty('--zoom', String(zooms[0]));
    while (zooms.length > 1 && overflows()) style.setProperty('--zoom', String((zooms = zooms.slice(1))[0]));
  };
  const soon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fit);
  };
  const observer = new MutationObserver(soon);
  observer.observe(main, { subtree: true, childList: true, characterData: true });
  addEventListener('resize', soon);
  fit();
  return () => {
    observer.disconnect();
    removeEventListener('resize', soon);
    cancelAnimationFrame(frame);
  };
}

/** Large type and no side panels, for as long as the address has `present`. */
export function PresentingBar({ children }: { children?: ReactNode }): ReactNode {
  const presenting = usePresenting();
  useEffect(() => {
    if (!presenting) return undefined;
    const onKey = ({ key, target }: KeyboardEvent): unknown =>
      key === 'Escape' && !(target as Element).closest('[role="dialog"]') && stop();
    document.documentElement.classList.add('presenting');
    addEventListener('keydown', onKey);
    const stopFitting = fitToScreen(document.querySelector('main')!);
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
