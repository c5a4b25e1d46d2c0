import { del, get, set } from 'idb-keyval';
import { create } from 'zustand';
import type { InputFile } from '../../workbench/page/types';
import { useAutosave } from './autosave';
import { addFiles, pendingFiles } from '../state/data-set';
import { newId } from '../state/scenarios';
import { ask, useWorkbench } from '../state/workbench';
import { currentWorkspace } from './workspace-file';
import { ARRIVING, inStore } from '../../worker/store';

/** The entry in the tab's history, which outlasts a reload and needs no storage. */
interface Mark {
  reloadedAt?: number;
  /** The key of the files that were on their way in. */
  arriving?: string;
}

/** A tab that fails again this soon after a reload does not reload unasked, or it might loop. */
const LOOP_MS = 10_000;

const HOST_WAIT_MS = 10_000;

const mark = (history.state as Mark | null) ?? {};
const justReloaded = Date.now() - (mark.reloadedAt ?? 0) < LOOP_MS;

/** Where a tab stands whose files have gone from the host, as they do when a new version is deployed. */
export const useDeployment = create<{ state?: 'reloaded' | 'unreachable' | 'unsaved' | 'failedAgain' }>(() => ({
  state: justReloaded ? 'reloaded' : undefined,
}));

const isReachable = (): Promise<boolean> =>
  fetch('./index.html', { cache: 'reload', signal: AbortSignal.timeout(HOST_WAIT_MS) }).then(
    ({ ok }) => ok,
    () => false,
  );

/** Waits until no load is under way and all work is stored, which may be never. */
function untilSafe(): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      const { unsaved, trouble } = useAutosave.getState();
      if (unsaved && trouble) useDeployment.setState({ state: 'unsaved' });
      if (unsaved || useWorkbench.getState().loading) return;
      for (const stop of stops) stop();
      resolve();
    };
    // The autosave hears of a change in the same turn, and must speak first.
    const stops = [useAutosave, useWorkbench].map((store) => store.subscribe(() => queueMicrotask(check)));
    check();
  });
}

/** A browser remembers a failed import, so only a reload helps. The address and the stored work bring the page back. */
export async function recover({ asked = false } = {}): Promise<void> {
  if (!(await isReachable())) return useDeployment.setState({ state: 'unreachable' });
  await untilSafe();
  if (justReloaded && performance.now() < LOOP_MS && !asked) return useDeployment.setState({ state: 'failedAgain' });
  const files = pendingFiles();
  const arriving = files.length > 0 ? ARRIVING + newId() : undefined;
  try {
    if (arriving) await set(arriving, files, inStore);
  } catch {
    return useDeployment.setState({ state: 'unsaved' });
  }
  history.replaceState({ reloadedAt: Date.now(), arriving } satisfies Mark, '');
  return location.reload();
}

/** Goes on with the files that were on their way in before the reload. */
export async function resumeArrivals(): Promise<void> {
  if (!mark.arriving) return;
  const files = await get<InputFile[]>(mark.arriving, inStore);
  await del(mark.arriving, inStore);
  if (files) addFiles(files);
}

export function followDeployments(): void {
  if (mark.reloadedAt) history.replaceState(undefined, '');
  addEventListener('vite:preloadError', () => useWorkbench.setState({ partMissing: true }));
  useWorkbench.subscribe((now, before) => now.partMissing && !before.partMissing && void recover());
  // Work that cannot be stored can only be kept as a file, so the code for that is fetched while the host still has it.
  const stopWatching = useAutosave.subscribe(({ trouble }) => {
    if (!trouble) return;
    stopWatching();
    const { manifest } = currentWorkspace();
    void ask('packWorkspace', { manifest: { ...manifest, files: [] }, blobs: [] }).catch(() => undefined);
  });
}
