import { Component, type ReactNode } from 'react';
import { note } from '../../text/note';
import { t } from '../../text/say';
import { restart, useWorkbench } from '../state/workbench';
import { Problems } from './Feedback';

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

/** Keeps a fault in one page from blanking the app, and with it the way to the user's data. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { detail?: string }> {
  override state: { detail?: string } = {};

  static getDerivedStateFromError(error: unknown): { detail: string } {
    return { detail: String(error) };
  }

  override render(): ReactNode {
    const { detail } = this.state;
    if (detail === undefined) return this.props.children;
    return (
      <Problems problems={[note('app.fault', { detail })]}>
        <button onClick={() => this.setState({ detail: undefined })}>{t('app.retry')}</button>
      </Problems>
    );
  }
}
