import { create } from 'zustand';
import type { Note } from '../../text/note';
import { ask, useWorkbench } from './workbench';

/** The user's own index definitions, as they are stored. */
export const useDefinitions = create<{ definitions: object[] }>(() => ({ definitions: [] }));

/** The definitions that the worker has, and the faults of each. */
export const useDefined = create<{ definitions: object[]; faults: Note[][] }>(() => ({ definitions: [], faults: [] }));

/** Keeps the worker's rulebooks in step with the definitions, after an edit and after a crash. */
export function followDefinitions(): void {
  let sending = false;
  const send = async (): Promise<void> => {
    const { definitions } = useDefinitions.getState();
    const { overview } = useWorkbench.getState();
    const text = JSON.stringify(definitions);
    if (sending || !overview || overview.definitions === text) return;
    sending = true;
    const answer = await ask('define', definitions).finally(() => (sending = false));
    useDefined.setState({ definitions, faults: answer.faults });
    useWorkbench.setState((state) => ({
      overview: answer.overview,
      definitionsRevision: state.definitionsRevision + 1,
    }));
  };
  // A worker that has crashed is started again, which brings a new overview.
  for (const store of [useDefinitions, useWorkbench]) store.subscribe(() => void send().catch(() => undefined));
}
