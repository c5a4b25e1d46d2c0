import { useState, type ReactNode } from 'react';
import type { Note } from '../../text/note';
import { say } from '../../text/say';
import { problemsOf } from '../../worker/client';
import { download } from './download';

interface Props {
  name: string;
  make: () => Promise<Blob> | Blob;
  className?: string;
  label?: string;
  children: ReactNode;
}

export function DownloadButton({ name, make, className, label, children }: Props): ReactNode {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Note>();
  const save = async (): Promise<void> => {
    setBusy(true);
    setProblem(undefined);
    try {
      download(name, await make());
    } catch (error) {
      setProblem(problemsOf(error)[0]);
    }
    setBusy(false);
  };
  return (
    <>
      <button className={className} aria-label={label} aria-busy={busy} onClick={() => void (busy || save())}>
        {children}
      </button>
      {problem && (
        <span className="failed" role="alert">
          {say(problem)}
        </span>
      )}
    </>
  );
}
