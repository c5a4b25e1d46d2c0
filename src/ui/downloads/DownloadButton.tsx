import { useState, type ReactNode } from 'react';
import type { Note } from '../../text/note';
import { say, t } from '../../text/say';
import { problemsOf } from '../../worker/client';
import { download } from './download';

interface Props {
  name: string;
  make: () => Promise<Blob> | Blob;
  className?: string;
  label?: string;
  children: ReactNode;
}

/** A download that takes longer than this can be given up. */
const SLOW_MS = 2000;

export function DownloadButton({ name, make, className, label, children }: Props): ReactNode {
  const [job, setJob] = useState<{ cancel?: () => void }>();
  const [problem, setProblem] = useState<Note>();
  const save = async (): Promise<void> => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const cancelled = new Promise<void>((cancel) => {
      timer = setTimeout(() => setJob({ cancel }), SLOW_MS);
    });
    setJob({});
    setProblem(undefined);
    try {
      const blob = await Promise.race([make(), cancelled]);
      if (blob) download(name, blob);
    } catch (error) {
      setProblem(problemsOf(error)[0]);
    }
    clearTimeout(timer);
    setJob(undefined);
  };
  return (
    <>
      <button className={className} aria-label={label} aria-busy={!!job} onClick={() => void (job ?? save())}>
        {children}
      </button>
      {job?.cancel && (
        <button className="quiet" onClick={() => job.cancel?.()}>
          {t('app.cancel')}
        </button>
      )}
      {problem && (
        <span className="failed" role="alert">
          {say(problem)}
        </span>
      )}
    </>
  );
}
