import { create } from 'zustand';
import { note, type Note } from '../../messages/note';
import { problemsOf, WorkerClient, type AnswerOf, type AskOptions, type RequestOf } from '../../worker/client';
import type { Handlers, InputFile, Overview, Progress } from '../../worker/types';
import { forgetPlaces } from './address';

interface Workbench {
  overview?: Overview;
  /** Counts the changes of data, so that every answer is asked for again. */
  revision: number;
  /** Kept on the page too, to load them again after a crash. */
  files: InputFile[];
  loading?: Progress & { cancel: () => void };
  /** Why the last load changed nothing. */
  loadProblems: Note[];
  crash?: { detail: string; recovered: boolean };
}

export const useWorkbench = create<Workbench>(() => ({ revision: 0, files: [], loadProblems: [] }));

const { getState, setState } = useWorkbench;

/** A worker that crashes again this soon is not restarted unasked, or it might loop. */
const CRASH_LOOP_MS = 5000;

let client: WorkerClient;
let lastCrash = -Infinity;
/** Changes of data run one after another, and questions wait for them. */
let queue: Promise<unknown> = Promise.resolve();

export async function ask<Name extends keyof Handlers>(
  name: Name,
  request: RequestOf<Name>,
  options?: AskOptions,
): Promise<AnswerOf<Name>> {
  await queue;
  return client.ask(name, request, options);
}

function changeData(
  change: (options: AskOptions) => Promise<Overview>,
  filesAfter: (files: InputFile[]) => InputFile[],
): Promise<boolean> {
  const done = queue.then(async () => {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    setState({ loading: { done: 0, cancel }, loadProblems: [] });
    try {
      const overview = await change({
        signal: controller.signal,
        onProgress: (progress) => setState({ loading: { ...progress, cancel } }),
      });
      setState(({ files, revision }) => ({
        overview,
        files: filesAfter(files),
        revision: revision + 1,
        loading: undefined,
      }));
      return true;
    } catch (error) {
      setState({ loadProblems: controller.signal.aborted ? [] : problemsOf(error), loading: undefined });
      return false;
    }
  });
  queue = done;
  return done;
}

const except = (files: InputFile[], names: readonly string[]): InputFile[] =>
  files.filter((file) => !names.includes(file.name));

export async function addFiles(added: InputFile[]): Promise<void> {
  const names = added.map((file) => file.name);
  if (
    await changeData(
      (options) => client.ask('addFiles', added, options),
      (files) => [...except(files, names), ...added],
    )
  )
    forgetPlaces();
}

export async function removeFiles(names: string[]): Promise<void> {
  if (
    await changeData(
      () => client.ask('removeFiles', names),
      (files) => except(files, names),
    )
  )
    forgetPlaces();
}

async function restore(): Promise<void> {
  const { files } = getState();
  const restored =
    files.length > 0 &&
    (await changeData(
      (options) => client.ask('addFiles', files, options),
      () => files,
    ));
  if (!restored) {
    const { loadProblems } = getState();
    await changeData(
      () => client.ask('overview', undefined),
      () => [],
    );
    if (files.length > 0) setState({ loadProblems: [note('app.filesLost'), ...loadProblems] });
  }
  setState(({ crash, overview }) => ({ crash: crash && { ...crash, recovered: !!overview } }));
}

/** Starts a worker, and gives it the files that the last one had. */
export function start(): void {
  client = new WorkerClient((detail) => {
    const looping = performance.now() - lastCrash < CRASH_LOOP_MS;
    lastCrash = performance.now();
    setState({ crash: { detail, recovered: false } });
    if (!looping) start();
  });
  void restore();
}

export function restart(): void {
  client.stop();
  start();
}
