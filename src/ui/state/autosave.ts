import { create } from 'zustand';
import { note, Refusal, type Note } from '../../text/note';
import { t } from '../../text/say';
import { problemsOf, type WorkerClient } from '../../worker/client';
import { eraseStore, readStore, writeStore } from './browser-store';
import { useDefinitions } from './definitions';
import { newId, useFunds, useScenarios } from './scenarios';
import { loadData, useWorkbench } from './workbench';
import { adopt, currentWorkspace, dataSetOf } from './workspace-file';

interface Autosave {
  /** Why the latest work is not stored. */
  trouble?: Note;
  unsaved: boolean;
}

export const useAutosave = create<Autosave>(() => ({ unsaved: false }));

const LOCK_WAIT_MS = 1500;

let stamp: string | undefined;
let storedText: string;
/** What is stored could not be read, so nothing is written over it. */
let unreadable: Note | undefined;
let turn: 'asked' | 'ours' | 'theirs' = 'ours';
let writing = false;

const textNow = (): string => JSON.stringify(currentWorkspace().manifest);

/** A file on disk stops being readable once it is edited, which the stored copy does not. */
async function takeStoredCopies(): Promise<void> {
  const { blobs } = await readStore();
  useWorkbench.setState(({ dataSet }) => ({
    dataSet: { ...dataSet, files: dataSet.files.map((file) => ({ ...file, blob: blobs.get(file.id) ?? file.blob })) },
  }));
}

async function write(): Promise<Note | undefined> {
  const { manifest, blobs } = currentWorkspace();
  const next = newId();
  try {
    if (!(await writeStore(manifest, new Map(manifest.files.map(({ id }, at) => [id, blobs[at]!])), stamp, next)))
      return note('store.otherTab');
    const newFiles = manifest.files.some(({ id }) => !storedText.includes(id));
    [stamp, storedText] = [next, JSON.stringify(manifest)];
    if (newFiles) await takeStoredCopies();
    return undefined;
  } catch (error) {
    return note((error as Error | null)?.name === 'QuotaExceededError' ? 'store.full' : 'store.unavailable');
  }
}

async function keep(): Promise<void> {
  const text = textNow();
  const why = unreadable ?? (useWorkbench.getState().lost && note('store.filesMissing'));
  const barred = why ? note('store.unreadable', { why }) : turn === 'theirs' ? note('store.otherTab') : undefined;
  useAutosave.setState({ unsaved: text !== storedText, ...(barred && { trouble: barred }) });
  if (barred || writing || turn === 'asked' || text === storedText) return;
  writing = true;
  const trouble = await write();
  writing = false;
  useAutosave.setState({ trouble });
  if (!trouble || textNow() !== text) await keep();
}

/** One tab stores. Where the browser has no locks, the stamp alone keeps tabs from writing over each other. */
function takeTurn(): void {
  if (!('locks' in navigator)) return;
  const become = (next: typeof turn): void => {
    if (turn === 'theirs') useAutosave.setState({ trouble: undefined });
    turn = next;
    void keep();
  };
  turn = 'asked';
  const timer = setTimeout(() => become('theirs'), LOCK_WAIT_MS);
  const ours = (): void => {
    clearTimeout(timer);
    become('ours');
  };
  navigator.locks.request('index-workbench', () => new Promise(ours)).catch(ours);
}

/** Takes up the stored work, ahead of the first load, and from then on stores every change. */
export async function recall(client: WorkerClient): Promise<void> {
  const stored = await readStore().catch(() => useAutosave.setState({ trouble: note('store.unavailable') }));
  stamp = stored?.stamp;
  try {
    if (stored?.manifest !== undefined) {
      const manifest = await client.ask('checkManifest', { stored: stored.manifest, name: t('store.name') });
      const blobs = manifest.files.flatMap(({ id }) => stored.blobs.get(id) ?? []);
      adopt(manifest);
      if (blobs.length < manifest.files.length) throw new Refusal(note('store.filesMissing'));
      useWorkbench.setState({ dataSet: dataSetOf({ manifest, blobs }) });
    }
  } catch (error) {
    [unreadable] = problemsOf(error);
  }
  storedText = textNow();
  takeTurn();
  useWorkbench.subscribe((now, before) => (now.dataSet !== before.dataSet || now.lost !== before.lost) && void keep());
  for (const store of [useScenarios, useFunds, useDefinitions]) store.subscribe(() => void keep());
  addEventListener('beforeunload', (event) => useAutosave.getState().unsaved && event.preventDefault());
  await keep();
}

export async function eraseAll(): Promise<void> {
  adopt({ scenarios: [], funds: [], definitions: [] });
  await loadData(() => ({ files: [], choices: {}, manualEntries: [] }));
  try {
    await eraseStore();
    [stamp, storedText, unreadable] = [undefined, textNow(), undefined];
    useAutosave.setState({ trouble: undefined });
    useWorkbench.setState({ lost: undefined });
    await keep();
  } catch {
    useAutosave.setState({ trouble: note('store.unavailable') });
  }
}
