import { t } from '../../text/say';
import { problemsOf } from '../../worker/client';
import type { DataSet, Manifest, Workspace } from '../../worker/types';
import { useFunds, useScenarios } from './scenarios';
import { ask, loadData, useWorkbench } from './workbench';

export const WORKSPACE_ENDING = '.workbench';

export function currentWorkspace(): Workspace {
  const { files, choices } = useWorkbench.getState().dataSet;
  const { scenarios, active } = useScenarios.getState();
  return {
    manifest: {
      format: 1,
      files: files.map(({ id, name, incidental }) => ({ id, name, incidental })),
      choices,
      scenarios,
      active,
      funds: useFunds.getState().funds,
    },
    blobs: files.map(({ blob }) => blob),
  };
}

export const dataSetOf = ({ manifest: { files, choices }, blobs }: Workspace): DataSet => ({
  files: files.map((file, at) => ({ ...file, blob: blobs[at]! })),
  choices,
});

export function adopt({ scenarios, active, funds }: Pick<Manifest, 'scenarios' | 'active' | 'funds'>): void {
  useScenarios.setState({ scenarios, active, past: [], future: [] });
  useFunds.setState({ funds });
}

const isEmpty = ({ files, scenarios, funds }: Manifest): boolean =>
  files.length + scenarios.length + funds.length === 0;

/** A file that cannot be opened, or whose data cannot be loaded, replaces nothing. */
export async function openWorkspace(file: File): Promise<void> {
  try {
    const workspace = await ask('unpackWorkspace', file);
    if (!isEmpty(currentWorkspace().manifest) && !confirm(t('store.confirmOpen', { name: file.name }))) return;
    const loaded = await loadData(() => dataSetOf(workspace));
    if (loaded || useWorkbench.getState().held) adopt(workspace.manifest);
  } catch (error) {
    useWorkbench.setState({ loadProblems: problemsOf(error) });
  }
}
