import { create } from 'zustand';
import { note, Refusal, type Note } from '../../text/note';
import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import { problemsOf, type WorkerClient } from '../../worker/client';
import type { DataSet } from '../../workbench/page/types';
import { dropParsedCopies, eraseStore, readStore, writeStore, type Stored } from './browser-store';
import { useDefinitions } from '../state/definitions';
import { newId, useFunds, useScenarios } from '../state/scenarios';
import { ask, loadData, NO_DATA, useWorkbench } from '../state/workbench';
import { adopt, currentWorkspace, dataSetOf, isEmpty, workspaceText } from './workspace-file';

interface Autosave {
  /** Why the latest work is not stored. */
  trouble?: Note;
  unsaved: boolean;
  /** Another tab has changed or erased the store, and the user must say which work stands. */
  diverged?: Note;
  /** The browser has not promised to keep the store. */
  evictable?: boolean;
}

export const useAutosave = create<Autosave>(() => ({ unsaved: false }));

const LOCK_WAIT_MS = 1500;
const STORE_WAIT_MS = 10_000;
const COPY_WAIT_MS = 1000;
const NO_WORK = { scenarios: [], funds: [], definitions: [] };

let stamp: string | undefined;
let storedText: string;
/** What is stored could not be read, so nothing is written over it. */
let unreadable: Note | undefined;
let turn: 'asked' | 'ours' | 'theirs' = 'ours';
let copyTimer: ReturnType<typeof setTimeout> | undefined;
let writing = false;
let persistenceAsked = false;
/** A message on it says that the store was erased. */
const erasures = new BroadcastChannel('index-workbench');

/** Firefox puts the question to the user, so it waits until there is work to keep. */
async function askForPersistence(): Promise<void> {
  if (persistenceAsked || isEmpty(currentWorkspace().manifest)) return;
  persistenceAsked = true;
  useAutosave.setState({ evictable: true });
  useAutosave.setState({ evictable: !(await navigator.storage?.persist?.().catch(() => false)) });
}

async function write(): Promise<Note | undefined> {
  const { manifest, blobs } = currentWorkspace();
  const next = newId();
  const attempt = (): Promise<boolean> =>
    writeStore(manifest, new Map(manifest.files.map(({ id }, position) => [id, itemAt(blobs, position)])), stamp, next);
  try {
    if (await attempt().catch(() => dropParsedCopies().then(attempt)))
      [stamp, storedText] = [next, JSON.stringify(manifest)];
    else useAutosave.setState({ diverged: note('store.changedElsewhere') });
    return undefined;
  } catch (error) {
    return note((error as Error | null)?.name === 'QuotaExceededError' ? 'store.full' : 'store.unavailable');
  }
}

/** Once the page has had its answers, the worker stores what it parsed, which makes the next start quick. */
function storeCopiesSoon(): void {
  clearTimeout(copyTimer);
  if (useWorkbench.getState().dataSet.files.length > 0)
    copyTimer = setTimeout(
      () => void ask('storeCopies', undefined, { priority: 'background' }).catch(() => undefined),
      COPY_WAIT_MS,
    );
}

async function keep(): Promise<void> {
  const text = workspaceText();
  const why = unreadable ?? (useWorkbench.getState().lost && note('store.filesMissing'));
  const { diverged } = useAutosave.getState();
  const barred = why ? note('store.unreadable', { why }) : turn === 'theirs' ? note('store.otherTab') : diverged;
  useAutosave.setState({ unsaved: text !== storedText, ...(barred && { trouble: barred }) });
  if (barred || writing || turn === 'asked') return;
  void askForPersistence();
  if (text === storedText) return storeCopiesSoon();
  writing = true;
  const trouble = await write();
  writing = false;
  useAutosave.setState({ trouble });
  if (!trouble || workspaceText() !== text) await keep();
}

/** Adopts the stored scenarios and the like, and gives the stored data to load. */
async function adoptStored({ manifest: stored, blobs: all }: Stored, asking: WorkerClient['ask']): Promise<DataSet> {
  if (stored === undefined) {
    adopt(NO_WORK);
    return NO_DATA;
  }
  const manifest = await asking('checkManifest', { stored, name: t('store.name') });
  const blobs = manifest.files.flatMap(({ id }) => all.get(id) ?? []);
  adopt(manifest);
  if (blobs.length < manifest.files.length) throw new Refusal(note('store.filesMissing'));
  return { ...dataSetOf({ manifest, blobs }), stored: true };
}

/** Drops this tab's work for what is stored. */
export async function takeStoredWork(): Promise<void> {
  const before = turn;
  turn = 'asked';
  try {
    const stored = await readStore();
    const dataSet = await adoptStored(stored, ask);
    if (!(await loadData(() => dataSet, 'afresh'))) throw new Refusal(note('store.filesMissing'));
    [stamp, storedText, unreadable] = [stored.stamp, workspaceText(), undefined];
  } catch (error) {
    [unreadable] = problemsOf(error);
  }
  if (turn === 'asked') turn = before;
  useAutosave.setState({ trouble: undefined, diverged: undefined });
  await keep();
}

/** Stores this tab's work over whatever another has left. */
export async function storeThisWork(): Promise<void> {
  [stamp, storedText] = [(await readStore()).stamp, ''];
  useAutosave.setState({ trouble: undefined, diverged: undefined });
  await keep();
}

/** The tab that stored until now may have moved on. A tab with no changes of its own simply follows. */
async function takeOver(): Promise<void> {
  const stored = await readStore().catch(() => undefined);
  if (turn === 'theirs') useAutosave.setState({ trouble: undefined });
  turn = 'ours';
  if (!stored || stored.stamp === stamp || useAutosave.getState().diverged) return keep();
  if (workspaceText() === storedText) return takeStoredWork();
  useAutosave.setState({ diverged: note('store.changedElsewhere') });
  return keep();
}

/** One tab stores. Where the browser has no locks, the stamp alone keeps tabs from writing over each other. */
function takeTurn(): void {
  if (!('locks' in navigator)) return;
  turn = 'asked';
  const timer = setTimeout(() => {
    turn = 'theirs';
    void keep();
  }, LOCK_WAIT_MS);
  const ours = (): void => {
    clearTimeout(timer);
    void takeOver();
  };
  navigator.locks.request('index-workbench', () => new Promise(ours)).catch(ours);
}

/** Data that were erased on purpose are not stored again unasked. */
function onErasedElsewhere(): void {
  const empty = isEmpty(currentWorkspace().manifest);
  [stamp, storedText, unreadable] = [undefined, empty ? workspaceText() : '', undefined];
  useAutosave.setState({ trouble: undefined, diverged: empty ? undefined : note('store.erasedElsewhere') });
  void keep();
}

/** Takes up the stored work, ahead of the first load, and from then on stores every change. */
export async function recall(client: WorkerClient): Promise<void> {
  // Some browsers never answer for a page on disk. The stamp keeps a late store from being written over.
  const silence = new Promise<never>((_, reject) => setTimeout(reject, STORE_WAIT_MS));
  const stored = await Promise.race([readStore(), silence]).catch(() =>
    useAutosave.setState({ trouble: note('store.unavailable') }),
  );
  stamp = stored?.stamp;
  try {
    if (stored) useWorkbench.setState({ dataSet: await adoptStored(stored, client.ask.bind(client)) });
  } catch (error) {
    [unreadable] = problemsOf(error);
  }
  storedText = workspaceText();
  takeTurn();
  // Opening a workspace changes several stores in one go, and no mixture of old and new work may be written.
  const keepWhenWhole = (): void => queueMicrotask(() => void keep());
  useWorkbench.subscribe(
    (now, before) => (now.dataSet !== before.dataSet || now.lost !== before.lost) && keepWhenWhole(),
  );
  for (const store of [useScenarios, useFunds, useDefinitions]) store.subscribe(keepWhenWhole);
  erasures.addEventListener('message', onErasedElsewhere);
  addEventListener('beforeunload', (event) => useAutosave.getState().unsaved && event.preventDefault());
  await keep();
}

export async function eraseAll(): Promise<void> {
  adopt(NO_WORK);
  await loadData(() => NO_DATA, 'afresh');
  try {
    await eraseStore();
    erasures.postMessage('erased');
    [stamp, storedText, unreadable] = [undefined, workspaceText(), undefined];
    useAutosave.setState({ trouble: undefined, diverged: undefined });
    useWorkbench.setState({ lost: undefined });
    await keep();
  } catch {
    useAutosave.setState({ trouble: note('store.unavailable') });
  }
}
