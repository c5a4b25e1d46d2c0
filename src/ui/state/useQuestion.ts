import { useEffect, useState } from 'react';
import { createStore, type StoreApi } from 'zustand';
import type { Note } from '../../text/note';
import { problemsOf, type AnswerOf, type RequestOf } from '../../worker/client';
import type { Handlers, Progress } from '../../workbench/page/types';
import { ask, useWorkbench } from './workbench';

export interface Answer<Value> {
  /** The latest answer on these data. While `pending`, it is that of the request before; with `keepStale`, even of earlier data. */
  value?: Value;
  problems?: Note[];
  pending: boolean;
  /** A store of its own, so that progress redraws its bar and not the page, which would slow the worker. */
  running: StoreApi<{ progress?: Progress; cancel?: () => void }>;
  retry: () => void;
}

interface Settled<Value> {
  key: string;
  revision: number;
  value?: Value;
  problems?: Note[];
}

/** A search that runs the review many times waits for a pause, or it would hold up the next change of a parameter. */
const PAUSE_MS = 600;

/** Asks the worker whenever the request or the data change. An overtaken request is cancelled and its answer dropped. */
export function useQuestion<Name extends keyof Handlers>(
  name: Name,
  request: RequestOf<Name>,
  { keepStale = false, afterPause = false } = {},
): Answer<AnswerOf<Name>> {
  const revision = useWorkbench((state) => state.revision);
  const [attempt, setAttempt] = useState(0);
  const [settled, setSettled] = useState<Settled<AnswerOf<Name>>>();
  const [running] = useState((): Answer<unknown>['running'] => createStore(() => ({})));
  const text = JSON.stringify([request ?? null]);
  const key = `${name} ${revision} ${attempt} ${text}`;

  useEffect(() => {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    let wanted = true;
    const settle = (outcome: Partial<Settled<AnswerOf<Name>>>): void => {
      if (!wanted) return;
      setSettled({ key, revision, ...outcome });
      running.setState({}, true);
    };
    const onProgress = (progress: Progress): void => {
      if (wanted) running.setState({ progress, cancel });
    };
    const send = (): void =>
      void ask(name, (JSON.parse(text) as [RequestOf<Name>])[0], { signal: controller.signal, onProgress }).then(
        (value) => settle({ value }),
        (error: unknown) => settle({ problems: problemsOf(error) }),
      );
    const timer = afterPause ? setTimeout(send, PAUSE_MS) : undefined;
    if (!afterPause) send();
    return () => {
      clearTimeout(timer);
      wanted = false;
      running.setState({}, true);
      cancel();
    };
  }, [name, text, key, revision, running, afterPause]);

  const pending = settled?.key !== key;
  return {
    value: keepStale || settled?.revision === revision ? settled?.value : undefined,
    problems: pending ? undefined : settled.problems,
    pending,
    running,
    retry: () => setAttempt(attempt + 1),
  };
}
