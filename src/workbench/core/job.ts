import { finish } from '../../engine/timeline/replay';
import type { Note } from '../../text/note';

export interface Progress {
  /** From 0 to 1. */
  done: number;
  what?: Note;
}

/** A question's line back to whoever asked it. Either method throws once the question has been cancelled. */
export interface Job {
  report(progress: Progress): void;
  /** Runs work that yields the share done, and reports that as it goes. */
  run<Result>(work: Generator<number, Result>): Promise<Result>;
}

/** A job that runs straight through, for a caller that asks one thing at a time. */
export function directJob(report: Job['report'] = () => undefined): Job {
  return {
    report,
    run: async (work) => finish(work, (done) => report({ done })),
  };
}
