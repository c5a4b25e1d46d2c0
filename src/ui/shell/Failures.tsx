import { Component, useSyncExternalStore, type ReactNode } from 'react';
import type { Note } from '../../text/note';
import { t } from '../../text/say';
import { problemsOf } from '../../worker/client';
import { isStalled, restart, useWorkbench } from '../state/workbench';
import { Problems } from '../controls/Feedback';

function everySecond(notify: () => void): () => void {
  const timer = setInterval(notify, 1000);
  return () => clearInterval(timer);
}

export function CrashBanner(): ReactNode {
  const crash = useWorkbench((state) => state.crash);
  if (!crash) return null;
  return (
    <div className="banner" role="alert">
      <span>{t(crash.recovered ? 'app.recovered' : 'app.crashed', { detail: crash.detail || '?' })}</span>
      {crash.recovered ? (
        <button onClick={() => useWorkbench.setState({ crash: undefined })}>{t('app.dismiss')}</button>
      ) : (
        <button onClick={restart}>{t('app.restart')}</button>
      )}
    </div>
  );
}

/** A job that reports no progress has no Cancel of its own, so this is the way out of any that takes too long. */
export function StallBanner(): ReactNode {
  const stalled = useSyncExternalStore(everySecond, isStalled);
  if (!stalled) return null;
  return (
    <div className="banner" role="alert">
      <span>{t('app.stalled')}</span>
      <button onClick={restart}>{t('app.stopJob')}</button>
    </div>
  );
}

/** Keeps a fault in one page from blanking the app, and with it the way to the user's data. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { problems?: Note[] }> {
  override state: { problems?: Note[] } = {};

  static getDerivedStateFromError(error: unknown): { problems: Note[] } {
    return { problems: problemsOf(error) };
  }

  override render(): ReactNode {
    const { problems } = this.state;
    if (!problems) return this.props.children;
    return (
      <Problems problems={problems}>
        <button onClick={() => this.setState({ problems: undefined })}>{t('app.retry')}</button>
      </Problems>
    );
  }
}
