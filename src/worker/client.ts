import { proxy, wrap, type Remote } from 'comlink';
import '../rulebooks/words';
import { spoken } from '../text/language';
import { note, Refusal, type Note } from '../text/note';
import type { AnswerOf, Progress, QuestionName, RequestOf } from '../workbench/page/types';
import { isPartMissing } from './part-missing';
import type { Priority } from './queue';
import type { Port } from './worker';
// oxlint-disable-next-line import/default -- The build supplies it, and inlines the worker in the single file.
import Calculator from './worker.ts?worker';

export interface AskOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
  priority?: Priority;
}

interface Pending extends AskOptions {
  fail: (error: unknown) => void;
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
  /** When the worker last answered or reported progress, or was given work while it had none. */
  private heardAt = 0;
  private crash?: Refusal;

  constructor(private readonly listeners: Listeners) {
    void this.port.listen(
      proxy((id: number, progress: Progress) => {
        this.heardAt = Date.now();
        this.pending.get(id)?.onProgress?.(progress);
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

  /** Whether the worker has work, and has given no sign of life for long. */
  get stalled(): boolean {
    return this.pending.size > 0 && Date.now() - this.heardAt > STALL_MS;
  }

  stop(): void {
    this.worker.terminate();
    this.crash = new Refusal(note('app.interrupted'));
    for (const { fail } of this.pending.values()) fail(this.crash);
  }

  async ask<Name extends QuestionName>(
    name: Name,
    request: RequestOf<Name>,
    options: AskOptions = {},
  ): Promise<AnswerOf<Name>> {
    if (this.crash) throw this.crash;
    const { signal, priority = 'user' } = options;
    if (signal?.aborted) throw new Refusal(note('refusal.cancelled'));
    if (this.pending.size === 0) this.heardAt = Date.now();
    const id = this.nextId++;
    const crashed = new Promise<never>((_, fail) => this.pending.set(id, { ...options, fail }));
    signal?.addEventListener('abort', () => this.pending.has(id) && void this.port.cancel(id));

    const asked = this.port.ask({ id, name, request, language: spoken.language, priority });
    const reply = await Promise.race([asked, crashed]).finally(() => this.pending.delete(id));
    this.heardAt = Date.now();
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
