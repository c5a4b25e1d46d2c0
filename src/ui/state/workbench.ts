import { create } from 'zustand';
import { note, type Note } from '../../text/note';
import { problemsOf, WorkerClient, type AnswerOf, type AskOptions, type RequestOf } from '../../worker/client';
import type { DataSet, Handlers, Held, Overview, Progress } from '../../worker/types';
import { forgetPlaces } from './address';

interface Workbench {
  overview?: Overview;
  /** Counts the changes of data, so that every answer is asked for again. */
  revision: number;
  /** Kept on the page too, to load them again after a crash. */
  dataSet: DataSet;
  /** A load that waits for the user. */
  held?: Held & { dataSet: DataSet };
  loading?: Progress & { cancel: () => void };
  /** Why the last load changed nothing. */
  loadProblems: Note[];
  /** The ids of files that could not be loaded again, until one of them is. */
  lost?: string[];
  crash?: { detail: string; recovered: boolean };
}

export const useWorkbench = create<Workbench>(() => ({
  revision: 0,
  dataSet: { files: [], choices: {}, manualEntries: [] },
  loadProblems: [],
}));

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

async function load(dataSet: DataSet): Promise<boolean> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  setState({ loading: { done: 0, cancel }, loadProblems: [] });
  try {
    const answer = await client.ask('load', dataSet, {
      signal: controller.signal,
      onProgress: (progress) => setState({ loading: { ...progress, cancel } }),
    });
    if ('conflicts' in answer) setState({ held: { ...answer, dataSet } });
    else
      setState(({ revision, lost }) => ({
        lost: dataSet.files.some(({ id }) => lost?.includes(id)) ? undefined : lost,
        overview: answer,
        dataSet,
        held: undefined,
        revision: revision + 1,
      }));
    return !('conflicts' in answer);
  } catch (error) {
    setState({ loadProblems: controller.signal.aborted ? [] : problemsOf(error) });
    return false;
  } finally {
    setState({ loading: undefined });
  }
}

/** Loads a data set, which is made when its turn comes so that it builds on the load before. */
export async function loadData(make: () => DataSet): Promise<boolean> {
  const loading = queue.then(() => load(make()));
  queue = loading;
  if (await loading) forgetPlaces();
  return loading;
}

async function restore(): Promise<void> {
  const { dataSet } = getState();
  if (!(await load(dataSet)) && dataSet.files.length > 0) {
    const { loadProblems, held } = getState();
    setState({ lost: dataSet.files.map(({ id }) => id) });
    await load({ ...dataSet, files: [] });
    setState({ held, loadProblems: [note('app.filesLost'), ...loadProblems] });
  }
  setState(({ crash, overview }) => ({ crash: crash && { ...crash, recovered: !!overview } }));
}

/** Starts a worker, and gives it the files that the last one had. */
export function start(first?: (client: WorkerClient) => Promise<void>): void {
  client = new WorkerClient((detail) => {
    const looping = performance.now() - lastCrash < CRASH_LOOP_MS;
    lastCrash = performance.now();
    setState({ crash: { detail, recovered: false } });
    if (!looping) start();
  });
  queue = queue.then(() => first?.(client)).then(restore);
}

export function restart(): void {
  client.stop();
  start();
}
