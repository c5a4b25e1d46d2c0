import { isShared } from './shared-review';

/** A browser that stores nothing throws at the very mention of its storage. */
export function inLocalStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  if (isShared) return undefined;
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}
