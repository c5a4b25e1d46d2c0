import { create } from 'zustand';
import { inLocalStorage } from './local-storage';

const STORAGE_KEY = 'index-workbench.progress';
const FORMAT = 1;

/** Nothing, if a later release wrote it, which is then left alone. */
function stored(): string[] | undefined {
  const { format = FORMAT, done = [] } =
    inLocalStorage(
      (storage) => JSON.parse(storage.getItem(STORAGE_KEY) ?? '{}') as { format?: number; done?: string[] },
    ) ?? {};
  return format === FORMAT && Array.isArray(done) ? done : undefined;
}

/** The slides that were answered, as `slide/ID`, and the problems that were solved, as `problem/ID`. */
export const useProgress = create<{ done: readonly string[] }>(() => ({ done: stored() ?? [] }));

export function markDone(what: `${'slide' | 'problem'}/${string}`): void {
  // Another tab may have added to it.
  const before = stored();
  const done = [...new Set([...(before ?? []), ...useProgress.getState().done, what])];
  useProgress.setState({ done });
  if (before) inLocalStorage((storage) => storage.setItem(STORAGE_KEY, JSON.stringify({ format: FORMAT, done })));
}

export function forgetProgress(): void {
  useProgress.setState({ done: [] });
  inLocalStorage((storage) => storage.removeItem(STORAGE_KEY));
}
