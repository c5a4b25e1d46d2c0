import { create } from 'zustand';
import { useAutosave } from './autosave';
import { useSameName } from './data-set';
import { ask, useWorkbench } from './workbench';
import { currentWorkspace } from './workspace-file';

/** The entry in the tab's history, which outlasts a reload and needs no storage. */
interface Mark {
  reloadedAt?: number;
}

/** A tab that fails again this soon after a reload does not reload unasked, or it might loop. */
const LOOP_MS = 10_000;

const justReloaded = Date.now() - ((history.state as Mark | null)?.reloadedAt ?? 0) < LOOP_MS;

/** Where a tab stands whose files have gone from the host, as they do when a new version is deployed. */
export const useDeployment = create<{ state?: 'reloaded' | 'unreachable' | 'unsaved' | 'failedAgain' }>(() => ({
  state: justReloaded ? 'reloaded' : undefined,
}));

const isReachable = (): Promise<boolean> =>
  fetch('./index.html', { cache: 'reload' }).then(
    ({ ok }) => ok,
    () => false,
  );

/** A browser remembers a failed import, so only a reload helps. The address and the stored work bring the page back. */
export async function recover({ asked = false } = {}): Promise<void> {
  if (!(await isReachable())) return useDeployment.setState({ state: 'unreachable' });
  const { unsaved, trouble } = useAutosave.getState();
  if (unsaved && !trouble) {
    const stopWaiting = useAutosave.subscribe(() => {
      stopWaiting();
      void recover({ asked });
    });
    return undefined;
  }
  const waiting = useWorkbench.getState().held || useSameName.getState().waiting.length > 0;
  if (unsaved || waiting) return useDeployment.setState({ state: 'unsaved' });
  if (justReloaded && performance.now() < LOOP_MS && !asked) return useDeployment.setState({ state: 'failedAgain' });
  history.replaceState({ reloadedAt: Date.now() } satisfies Mark, '');
  return location.reload();
}

export function followDeployments(): void {
  if (justReloaded) history.replaceState(undefined, '');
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
