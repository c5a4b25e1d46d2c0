import { note, Refusal, type Note } from '../text/note';

export interface Progress {
  /** From 0 to 1. */
  done: number;
  what?: Note;
}

const BREATH_MS = 40;

/** Lets waiting messages through. A chain of timers would idle for four milliseconds each time. */
function breath(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** One request's line back to the page: it reports progress, and learns that it was cancelled. */
export class Job {
  cancelled = false;
  private lastReport = 0;

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  stopIfCancelled(): void {
    if (this.cancelled) throw new Refusal(note('refusal.cancelled'));
  }

  report(progress: Progress): void {
    this.stopIfCancelled();
    if (performance.now() - this.lastReport < BREATH_MS) return;
    this.lastReport = performance.now();
    this.onProgress(progress);
  }

  /** Runs stepped work, pausing now and then so that other requests, and a cancellation, get through. */
  async run<Result>(work: Generator<number, Result>): Promise<Result> {
    for (let pause = performance.now() + BREATH_MS; ;) {
      const step = work.next();
      if (step.done) return step.value;
      if (performance.now() < pause) continue;
      await breath();
      this.report({ done: step.value });
      pause = performance.now() + BREATH_MS;
    }
  }
}
