import { expose } from 'comlink';
import publishedSample from 'virtual:published-sample';
import { spoken, type Language } from '../text/language';
import { note, Refusal, type Note } from '../text/note';
import type { Job, Progress } from '../workbench/core/job';
import { handlerOf, type QuestionName } from '../workbench/page/answer';
import { Session, type Host } from '../workbench/page/session';
import { isPartMissing } from './part-missing';
import { JobQueue, type Priority } from './queue';

export interface Question {
  id: number;
  name: QuestionName;
  request: unknown;
  language: Language;
  priority: Priority;
}

/** A refusal crosses as data, since an error would lose its notes on the way. */
export type Reply = { value: unknown } | { problems: Note[] };

let listener: ((id: number, progress: Progress) => void) | undefined;

const queue = new JobQueue((id, progress) => listener?.(id, progress));

const fetchPublishedSample = (() =>
  publishedSample().catch(() => Promise.reject(new Refusal(note('app.partMissing'))))) as Host['publishedSample'];

const session = new Session({
  publishedSample: fetchPublishedSample,
  parsedCopies: {
    recall: async (id) => (await import('./parsed-store')).recallReading(id),
    store: async (id, reading) => (await import('./parsed-store')).storeReading(id, reading),
  },
});

async function answer({ name, request, language }: Question, job: Job): Promise<unknown> {
  if (language !== spoken.language) await (await import('./words')).speak(language);
  const handler = await handlerOf(name);
  return handler(session, request, job);
}

const port = {
  listen(onProgress: typeof listener): void {
    listener = onProgress;
  },
  async ask(question: Question): Promise<Reply> {
    try {
      return { value: await queue.add(question.id, question.priority, (job) => answer(question, job)) };
    } catch (error) {
      if (error instanceof Refusal) return { problems: error.problems };
      if (isPartMissing(error)) return { problems: [note('app.partMissing')] };
      throw error;
    }
  },
  cancel(id: number): void {
    queue.cancel(id);
  },
};

export type Port = typeof port;

expose(port);
