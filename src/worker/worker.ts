import { expose } from 'comlink';
import { spoken, type Language } from '../text/language';
import { note, Refusal, type Note } from '../text/note';
import type { Handlers } from './handlers';
import { Job, type Progress } from './job';
import { opening } from './opening';
import { isPartMissing } from './part-missing';

/** A refusal crosses as data, since an error would lose its notes on the way. */
export type Reply = { value: unknown } | { problems: Note[] };

const jobs = new Map<number, Job>();
let listener: ((id: number, progress: Progress) => void) | undefined;

const port = {
  listen(onProgress: typeof listener): void {
    listener = onProgress;
  },
  async ask(id: number, name: keyof Handlers, request: unknown, language: Language): Promise<Reply> {
    const job = new Job((progress) => listener?.(id, progress));
    jobs.set(id, job);
    try {
      // While a slider moves, requests pile up. Their cancellations get through first, so only the last is run.
      await new Promise((resolve) => setTimeout(resolve));
      if (language !== spoken.language) await (await import('./words')).speak(language);
      const handlers: Partial<Handlers> = name in opening ? opening : (await import('./handlers')).handlers;
      job.stopIfCancelled();
      return { value: await (handlers[name] as (request: unknown, job: Job) => unknown)(request, job) };
    } catch (error) {
      if (error instanceof Refusal) return { problems: error.problems };
      if (isPartMissing(error)) return { problems: [note('app.partMissing')] };
      throw error;
    } finally {
      jobs.delete(id);
    }
  },
  cancel(id: number): void {
    const job = jobs.get(id);
    if (job) job.cancelled = true;
  },
};

export type Port = typeof port;

expose(port);
