import { create } from 'zustand';

/** The user's own index definitions, as they are stored. */
export const useDefinitions = create<{ definitions: object[] }>(() => ({ definitions: [] }));
