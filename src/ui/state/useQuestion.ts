import { useQuery } from '@tanstack/react-query';
import { create } from 'zustand';
import type { Note } from '../../text/note';
import type { AnswerOf, Progress, QuestionName, RequestOf } from '../../workbench/page/types';
import { problemsOf, type AskOptions } from '../../worker/client';
import { useLanguage } from './language';
import { queryCache, type QuestionKey } from './query-cache';
import { ask, useWorkbench } from './workbench';

export interface Answer<Value> {
  /** The latest answer on these data. While `pending`, it is that of the request before. */
  value?: Value;
  problems?: Note[];
  pending: boolean;
  /** Its place in `useRunning`. */
  id: string;
  retry: () => void;
}

interface Running {
  progress: Progress;
  cancel: () => void;
}

/** A store of its own, so that progress redraws its bar and not the page, which would slow the worker. */
export const useRunning = create<Record<string, Running | undefined>>(() => ({}));

interface QuestionOptions extends Pick<AskOptions, 'priority'> {
  /** While it is pending, even an answer on earlier data stays in view. */
  keepStale?: boolean;
  /** Its answer depends on more than the loaded data, so it is not kept once it is out of view. */
  uncached?: boolean;
}

/** `overtaken` is the cache's own signal. A cancellation by the user comes back as a refusal, which the page shows. */
async function askWithProgress(
  key: QuestionKey,
  overtaken: AbortSignal,
  priority: AskOptions['priority'],
): Promise<unknown> {
  const id = JSON.stringify(key);
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  overtaken.addEventListener('abort', cancel);
  const onProgress = (progress: Progress): void => useRunning.setState({ [id]: { progress, cancel } });
  const [request] = JSON.parse(key.request) as [never];
  try {
    return await ask(key.name, request, { signal: controller.signal, onProgress, priority });
  } finally {
    useRunning.setState(({ [id]: _finished, ...others }) => others, true);
  }
}

/** Asks the worker whatever has not been answered yet on these data. A request that nothing shows any more is cancelled. */
export function useQuestion<Name extends QuestionName>(
  name: Name,
  request: RequestOf<Name>,
  { keepStale, uncached, priority }: QuestionOptions = {},
): Answer<AnswerOf<Name>> {
  const key: QuestionKey = {
    name,
    request: JSON.stringify([request]),
    revision: useWorkbench((state) => state.revision),
    definitionsRevision: useWorkbench((state) => state.definitionsRevision),
    language: useLanguage((state) => state.language),
  };
  const { data, error, isPending, isPlaceholderData, refetch } = useQuery(
    {
      queryKey: [key] as const,
      // The cache does not take `undefined` for an answer.
      queryFn: async ({ signal }) => ({ value: (await askWithProgress(key, signal, priority)) as AnswerOf<Name> }),
      placeholderData: (previous, previousQuery) =>
        keepStale || previousQuery?.queryKey[0].revision === key.revision ? previous : undefined,
      gcTime: uncached ? 0 : Infinity,
    },
    queryCache,
  );
  return {
    value: data?.value,
    problems: error ? problemsOf(error) : undefined,
    pending: isPending || isPlaceholderData,
    id: JSON.stringify(key),
    retry: () => void refetch(),
  };
}
