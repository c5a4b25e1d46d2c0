import { create } from 'zustand';
import { note, type Note } from '../../text/note';
import { problemsOf, WorkerClient, type AskOptions } from '../../worker/client';
import type { AnswerOf, DataSet, Held, Overview, Progress, QuestionName, RequestOf } from '../../workbench/page/types';
import { forgetPlaces } from './address';

interface Workbench {
  overview?: Overview;
  /** Counts the changes of data, so that every answer is asked for again. */
  revision: number;
  /** Counts the changes to the user's definitions, for the same purpose. */
  definitionsRevision: number;
  /** Kept on the page too, to load them again after a crash. */
  dataSet: DataSet;
  /** What an undo goes back to, the latest last. */
  earlier: DataSet[];
  /** The worker can say what the last load changed. */
  justChanged?: boolean;
  /** A load that waits for the user, with what is to follow if it is accepted. */
  held?: Held & { dataSet: DataSet; onAccepted?: () => void };
  loading?: Progress & { cancel: () => void };
  /** Why the last load changed nothing. */
  loadProblems: Note[];
  /** The ids of files that could not be loaded again, until one of them is. */
  lost?: string[];
  /** A part of the app's own code could not be fetched. */
  partMissing?: boolean;
  /** The load that failed for that reason. */
  unloaded?: DataSet;
  crash?: { detail: string; recovered: boolean };
}

export const NO_DATA: DataSet = { files: [], choices: {}, manualEntries: [] };

export const useWorkbench = create<Workbench>(() => ({
  revision: 0,
  definitionsRevision: 0,
  dataSet: NO_DATA,
  earlier: [],
  loadProblems: [],
}));

const { getState, setState } = useWorkbench;

/** A worker that crashes again this soon is not restarted unasked, or it might loop. */
const CRASH_LOOP_MS = 5000;
const MOST_UNDONE = 20;

let client: WorkerClient;
let lastCrash = -Infinity;
/** Changes of data run one after another, and questions wait for them. */
let queue: Promise<unknown> = Promise.resolve();

export async function ask<Name extends QuestionName>(
  name: Name,
  request: RequestOf<Name>,
  options?: AskOptions,
): Promise<AnswerOf<Name>> {
  await queue;
  return client.ask(name, request, options);
}

function startWorker(): void {
  client = new WorkerClient({
    onCrash(detail) {
      const looping = performance.now() - lastCrash < CRASH_LOOP_MS;
      lastCrash = performance.now();
      setState({ crash: { detail, recovered: false } });
      if (!looping) start();
    },
    onPartMissing: () => setState({ partMissing: true }),
  });
}

export const isStalled = (): boolean => client.stalled;

type Make = (signal: AbortSignal) => DataSet | Promise<DataSet>;
/** A `change` can be undone. `afresh` is other work altogether, and `again` the same data in a new worker. */
type LoadKind = 'change' | 'undo' | 'afresh' | 'again';

function loaded(overview: Overview, dataSet: DataSet, kind: LoadKind): void {
  const { revision, lost, earlier, held, dataSet: before } = getState();
  setState({
    lost: dataSet.files.some(({ id }) => lost?.includes(id)) ? undefined : lost,
    overview,
    dataSet,
    held: kind === 'again' ? held : undefined,
    revision: revision + 1,
    earlier: {
      change: [...earlier, before].slice(-MOST_UNDONE),
      undo: earlier.slice(0, -1),
      afresh: [],
      again: earlier,
    }[kind],
    justChanged: kind === 'change' || kind === 'undo',
  });
}

interface LoadOptions {
  /** Shows no progress. */
  quiet?: boolean;
  /** Runs as the data come into use, which may be several answers later, or never. */
  onAccepted?: () => void;
}

/** A worker that is deep in a file hears no message, so a cancellation ends it, and a new one gets the earlier data. */
async function load(make: Make, kind: LoadKind, { quiet, onAccepted }: LoadOptions = {}): Promise<boolean> {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  const show = (progress: Progress): void =>
    setState({ loading: quiet || signal.aborted ? undefined : { ...progress, cancel } });
  const reading = client;
  let stopped = false;
  let dataSet: DataSet | undefined;
  setState({ loadProblems: [] });
  show({ done: 0 });
  try {
    dataSet = await make(signal);
    signal.throwIfAborted();
    signal.addEventListener('abort', () => {
      stopped = true;
      reading.stop();
    });
    const answer = await reading.ask('load', dataSet, { onProgress: show });
    if ('conflicts' in answer) {
      setState({ held: { ...answer, dataSet, onAccepted } });
      return false;
    }
    loaded(answer, dataSet, kind);
    onAccepted?.();
    return true;
  } catch (error) {
    const loadProblems = signal.aborted ? [] : problemsOf(error);
    setState({ loadProblems, unloaded: loadProblems[0]?.code === 'app.partMissing' ? dataSet : undefined });
    return false;
  } finally {
    setState({ loading: undefined });
    if (stopped) startWorker();
    if (stopped && kind !== 'again') await restore({ quiet: true });
  }
}

/** Loads a data set, which is made when its turn comes so that it builds on the load before. */
export async function loadData(make: Make, kind: LoadKind = 'change', onAccepted?: () => void): Promise<boolean> {
  const loading = queue.then(() => {
    // A change to a workspace that is held up is part of opening it.
    const opening = kind === 'change' ? getState().held?.onAccepted : undefined;
    return opening ? load(make, 'afresh', { onAccepted: opening }) : load(make, kind, { onAccepted });
  });
  queue = loading;
  if (await loading) forgetPlaces();
  return loading;
}

export function undoLoad(): void {
  void loadData(() => getState().earlier.at(-1) ?? getState().dataSet, 'undo');
}

async function restore(how?: { quiet: boolean }): Promise<void> {
  const { dataSet } = getState();
  if (!(await load(() => dataSet, 'again', how)) && dataSet.files.length > 0) {
    const { loadProblems } = getState();
    setState({ lost: dataSet.files.map(({ id }) => id) });
    await load(() => ({ ...dataSet, files: [] }), 'again', { quiet: true });
    setState({ loadProblems: [note('app.filesLost'), ...loadProblems] });
  }
  setState(({ crash, overview }) => ({ crash: crash && { ...crash, recovered: !!overview } }));
}

/** Starts a worker, and gives it the files that the last one had. */
export function start(first?: (client: WorkerClient) => Promise<void>): void {
  startWorker();
  queue = queue.then(() => first?.(client)).then(() => restore());
}

export function restart(): void {
  client.stop();
  start();
}
