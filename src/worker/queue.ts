import { note, Refusal } from '../text/note';
import type { Job, Progress } from '../workbench/core/job';

/** `background` is work that the user has not asked for and is not waiting on, such as the search for close calls. */
export type Priority = 'user' | 'background';

/** Long work pauses this often, so that a new question or a cancellation gets through. */
const SLICE_MS = 10;
const REPORT_EVERY_MS = 40;

/** Lets waiting messages through. A chain of timers would idle for four milliseconds each time. */
function letMessagesThrough(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

class QueuedJob implements Job {
  isCancelled = false;
  private lastReport = performance.now();

  constructor(
    private readonly onProgress: (progress: Progress) => void,
    private readonly waitForTurn: () => Promise<void>,
  ) {}

  async takeTurn(): Promise<void> {
    await this.waitForTurn();
    this.stopIfCancelled();
  }

  report(progress: Progress): void {
    this.stopIfCancelled();
    if (performance.now() - this.lastReport < REPORT_EVERY_MS) return;
    this.lastReport = performance.now();
    this.onProgress(progress);
  }

  async run<Result>(work: Generator<number, Result>): Promise<Result> {
    let sliceEnd = performance.now() + SLICE_MS;
    let step = work.next();
    while (!step.done) {
      if (performance.now() >= sliceEnd) {
        await letMessagesThrough();
        await this.takeTurn();
        this.report({ done: step.value });
        sliceEnd = performance.now() + SLICE_MS;
      }
      step = work.next();
    }
    return step.value;
  }

  private stopIfCancelled(): void {
    if (this.isCancelled) throw new Refusal(note('refusal.cancelled'));
  }
}

/** The worker's jobs. Those of the user share its time, and background work only runs while there are none. */
export class JobQueue {
  private readonly jobs = new Map<number, QueuedJob>();
  private readonly userWork = new Set<Promise<unknown>>();

  constructor(private readonly onProgress: (id: number, progress: Progress) => void) {}

  async add<Result>(id: number, priority: Priority, work: (job: Job) => Promise<Result>): Promise<Result> {
    const job = new QueuedJob(
      (progress) => this.onProgress(id, progress),
      () => this.turnOf(priority),
    );
    const result = this.start(job, work);
    this.jobs.set(id, job);
    if (priority === 'user') this.userWork.add(result);
    try {
      return await result;
    } finally {
      this.jobs.delete(id);
      this.userWork.delete(result);
    }
  }

  cancel(id: number): void {
    const job = this.jobs.get(id);
    if (job) job.isCancelled = true;
  }

  private async start<Result>(job: QueuedJob, work: (job: Job) => Promise<Result>): Promise<Result> {
    // While a slider moves, questions pile up. Their cancellations get through first, so only the last is run.
    await new Promise((resolve) => setTimeout(resolve));
    await job.takeTurn();
    return work(job);
  }

  private async turnOf(priority: Priority): Promise<void> {
    while (priority === 'background' && this.userWork.size > 0) {
      await Promise.allSettled(this.userWork);
      // The user's answer is sent before this work goes on.
      await letMessagesThrough();
    }
  }
}
