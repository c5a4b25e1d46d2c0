import { notifyManager, QueryClient, type Query } from '@tanstack/react-query';
import type { Language } from '../../text/language';
import type { QuestionName } from '../../workbench/page/types';
import { useWorkbench } from './workbench';

/** All that an answer depends on. `request` is in JSON. */
export interface QuestionKey {
  name: QuestionName;
  request: string;
  revision: number;
  definitionsRevision: number;
  language?: Language;
}

/** For each question, besides those in view. An outlook alone takes eight. */
const ANSWERS_KEPT = 12;

export const queryCache = new QueryClient({
  defaultOptions: {
    queries: {
      // The worker is on this machine, and always gives the same answer to the same key.
      networkMode: 'always',
      retry: false,
      staleTime: Infinity,
      gcTime: Infinity,
      refetchOnWindowFocus: false,
      structuralSharing: false,
    },
  },
});

// The default is a timer, which would hold each answer back.
notifyManager.setScheduler(queueMicrotask);

const keyOf = ({ queryKey }: Query): QuestionKey => queryKey[0] as QuestionKey;

/** Drops the answers on earlier data, and all but the latest to one question. */
function dropOldAnswers(name: QuestionName): void {
  const { revision, definitionsRevision } = useWorkbench.getState();
  const cache = queryCache.getQueryCache();
  const isCurrent = (query: Query): boolean =>
    keyOf(query).revision === revision && keyOf(query).definitionsRevision === definitionsRevision;
  const outOfView = cache.findAll({ type: 'inactive' });
  const toThisQuestion = outOfView
    .filter((query) => isCurrent(query) && keyOf(query).name === name)
    .sort((first, second) => second.state.dataUpdatedAt - first.state.dataUpdatedAt);
  const outdated = outOfView.filter((query) => !isCurrent(query));
  for (const query of [...outdated, ...toThisQuestion.slice(ANSWERS_KEPT)]) cache.remove(query);
}

queryCache.getQueryCache().subscribe((event) => {
  if (event.type === 'updated' && event.action.type === 'success') dropOldAnswers(keyOf(event.query as Query).name);
});
