import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import { problemsOf } from '../../worker/client';
import type { DataSet, Manifest, Workspace } from '../../workbench/page/types';
import { useDefinitions } from '../state/definitions';
import { useFunds, useScenarios } from '../state/scenarios';
import { ask, loadData, useWorkbench } from '../state/workbench';

export function currentWorkspace(): Workspace {
  const { files, choices, manualEntries } = useWorkbench.getState().dataSet;
  const { scenarios, active } = useScenarios.getState();
  return {
    manifest: {
      format: 2,
      files: files.map(({ id, name, incidental }) => ({ id, name, incidental })),
      choices,
      scenarios,
      active,
      funds: useFunds.getState().funds,
      manualEntries,
      definitions: useDefinitions.getState().definitions,
    },
    blobs: files.map(({ blob }) => blob),
  };
}

/** Differs whenever the work does. */
export const workspaceText = (): string => JSON.stringify(currentWorkspace().manifest);

export const dataSetOf = ({ manifest: { files, choices, manualEntries }, blobs }: Workspace): DataSet => ({
  files: files.map((file, position) => ({ ...file, blob: itemAt(blobs, position) })),
  choices,
  manualEntries,
});

export function adopt({
  scenarios,
  active,
  funds,
  definitions,
}: Pick<Manifest, 'scenarios' | 'active' | 'funds' | 'definitions'>): void {
  useScenarios.setState({ scenarios, active, past: [], future: [] });
  useFunds.setState({ funds });
  useDefinitions.setState({ definitions });
}

export const isEmpty = ({ files, scenarios, funds, manualEntries, definitions }: Manifest): boolean =>
  [files, scenarios, funds, manualEntries, definitions].every(({ length }) => length === 0);

/** Nothing is replaced until the file's data are accepted: not while its load is held up, nor if that is given up. */
export async function openWorkspace(file: File): Promise<void> {
  try {
    const workspace = await ask('unpackWorkspace', file);
    if (!isEmpty(currentWorkspace().manifest) && !confirm(t('store.confirmOpen', { name: file.name }))) return;
    await loadData(
      () => dataSetOf(workspace),
      'afresh',
      () => adopt(workspace.manifest),
    );
  } catch (error) {
    useWorkbench.setState({ loadProblems: problemsOf(error) });
  }
}
