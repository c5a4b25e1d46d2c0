import { proxy, wrap, type Remote } from 'comlink';
import '../rulebooks/words';
import { spoken } from '../text/language';
import { note, Refusal, type Note } from '../text/note';
import type { Handlers } from './handlers';
import type { Progress } from './job';
import type { Port } from './worker';

export type RequestOf<Name extends keyof Handlers> = Parameters<Handlers[Name]>[0];
export type AnswerOf<Name extends keyof Handlers> = Awaited<ReturnType<Handlers[Name]>>;

export interface AskOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

interface Pending extends AskOptions {
  fail: (error: unknown) => void;
}

/** The page's end of one worker. After a crash it is spent, and the page makes another. */
export class WorkerClient {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly port: Remote<Port> = wrap<Port>(this.worker);
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private crash?: Refusal;

  constructor(onCrash: (detail: string) => void) {
    void this.port.listen(proxy((id: number, progress: Progress) => this.pending.get(id)?.onProgress?.(progress)));
    this.worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (this.crash) return;
      this.stop();
      onCrash(event.message ?? '');
    });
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
    const crashed = new Promise<never>((_, fail) => this.pending.set(id, { ...options, fail }));
    options.signal?.addEventListener('abort', () => this.pending.has(id) && void this.port.cancel(id));
    const reply = await Promise.race([this.port.ask(id, name, request, spoken.language), crashed]).finally(() =>
      this.pending.delete(id),
    );
    if ('problems' in reply) throw new Refusal(...reply.problems);
    return reply.value as AnswerOf<Name>;
  }
}

/** What to tell the user about anything that `ask` threw. */
export function problemsOf(error: unknown): Note[] {
  return error instanceof Refusal ? error.problems : [note('app.fault', { detail: String(error) })];
}
