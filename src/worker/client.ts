import { proxy, wrap, type Remote } from 'comlink';
import '../rulebooks/words';
import { spoken } from '../text/language';
import { note, Refusal, type Note } from '../text/note';
import type { Handlers } from './handlers';
import type { Progress } from './job';
import { isPartMissing } from './part-missing';
import type { Port } from './worker';
// oxlint-disable-next-line import/default -- The build supplies it, and inlines the worker in the single file.
import Calculator from './worker.ts?worker';

export type RequestOf<Name extends keyof Handlers> = Parameters<Handlers[Name]>[0];
export type AnswerOf<Name extends keyof Handlers> = Awaited<ReturnType<Handlers[Name]>>;

export interface AskOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

interface Pending extends AskOptions {
  fail: (error: unknown) => void;
  /** When it was asked for, or last reported progress. */
  heardAt: number;
}

interface Listeners {
  onCrash: (detail: string) => void;
  /** A part of the worker's code could not be fetched. */
  onPartMissing: () => void;
}

const STALL_MS = 15_000;

/** The page's end of one worker. After a crash it is spent, and the page makes another. */
export class WorkerClient {
  private readonly worker = new Calculator();
  private readonly port: Remote<Port> = wrap<Port>(this.worker);
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private crash?: Refusal;

  constructor(private readonly listeners: Listeners) {
    void this.port.listen(
      proxy((id: number, progress: Progress) => {
        const pending = this.pending.get(id);
        if (pending) pending.heardAt = Date.now();
        pending?.onProgress?.(progress);
      }),
    );
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (this.crash) return;
      this.stop();
      // Only a script that did not load fails without a message.
      if (!event.message) listeners.onPartMissing();
      listeners.onCrash(event.message ?? '');
    });
  }

  /** Whether a job has given no sign of life for long. */
  get stalled(): boolean {
    return [...this.pending.values()].some(({ heardAt }) => Date.now() - heardAt > STALL_MS);
  }

  stop(): void {
    this.worker.terminate();
    this.crash = new Refusal(note('app.interrupted'));
    for (const { fail } of this.pending.values()) fail(this.crash);
  }

  async ask<Name extends keyof Handlers>(
    name: Name,
    request: RequestOf<Name>,
    options: AskOptions = {},
  ): Promise<AnswerOf<Name>> {
    if (this.crash) throw this.crash;
    const id = this.nextId++;
    const crashed = new Promise<never>((_, fail) => this.pending.set(id, { ...options, fail, heardAt: Date.now() }));
    options.signal?.addEventListener('abort', () => this.pending.has(id) && void this.port.cancel(id));
    const reply = await Promise.race([this.port.ask(id, name, request, spoken.language), crashed]).finally(() =>
      this.pending.delete(id),
    );
    if (!('problems' in reply)) return reply.value as AnswerOf<Name>;
    if (reply.problems.some(({ code }) => code === 'app.partMissing')) this.listeners.onPartMissing();
    throw new Refusal(...reply.problems);
  }
}

/** What to tell the user about anything that `ask` threw. */
export function problemsOf(error: unknown): Note[] {
  if (error instanceof Refusal) return error.problems;
  return [isPartMissing(error) ? note('app.partMissing') : note('app.fault', { detail: String(error) })];
}
