import { note, Refusal } from '../../text/note';
import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import { WorkerClient } from '../../worker/client';
import { useAutosave } from './autosave';
import { useWorkbench } from '../state/workbench';
import { adopt, dataSetOf, workspaceText } from './workspace-file';
import { sharedWorkspace } from '../state/shared-review';

/** Takes up the work in the file, where stored work would be. Nothing is stored from then on. */
export async function openShared(client: WorkerClient): Promise<void> {
  try {
    const workspace = await client.ask('unpackWorkspace', sharedWorkspace());
    adopt(workspace.manifest);
    useWorkbench.setState({ dataSet: dataSetOf(workspace) });
    useAutosave.setState({ trouble: note('share.reading') });
    const opened = workspaceText();
    addEventListener('beforeunload', (event) => workspaceText() !== opened && event.preventDefault());
  } catch (error) {
    const why =
      error instanceof Refusal ? itemAt(error.problems, 0) : note('stored.damaged', { name: t('share.name') });
    useAutosave.setState({ trouble: note('share.unreadable', { why }) });
  }
}
