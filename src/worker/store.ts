import { createStore, type UseStore } from 'idb-keyval';

/** The records in IndexedDB. Their keys are part of the workspace format: see docs/what-if.md. */
export const MANIFEST = 'manifest';
export const STAMP = 'stamp';
export const FILE = 'file:';
/** Files on their way in, which a tab hands to itself across a reload. */
export const ARRIVING = 'arriving:';
/** A cache beside each file, which the worker writes and anyone may delete. */
export const PARSED = 'parsed:';

let store: UseStore | undefined;
export const inStore: UseStore = (mode, work) => (store ??= createStore('index-workbench', 'workspace'))(mode, work);
