import { useEffect, useState, type ReactNode } from 'react';
import type { Note } from '../../../text/note';
import { t } from '../../../text/say';
import { problemsOf } from '../../../worker/client';
import type { ReviewRequest, Scenario } from '../../../workbench/page/types';
import { DownloadButton } from '../../downloads/DownloadButton';
import { Problems } from '../../controls/Feedback';
import { TextField } from '../../controls/Fields';
import { LinkButton } from '../../controls/LinkButton';
import { pickFiles } from '../../controls/pick-files';
import { linkTo } from '../../state/scenario-link';
import {
  addScenario,
  blankScenario,
  deleteScenario,
  editScenario,
  redo,
  undo,
  useScenarios,
} from '../../state/scenarios';
import { ask } from '../../state/workbench';

function onUndoKey(event: KeyboardEvent): void {
  const typing = (event.target as Element).closest?.('input:not([type=range], [type=checkbox]), textarea');
  const key = event.key.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key)) return;
  event.preventDefault();
  if (key === 'y' || event.shiftKey) redo();
  else undo();
}

function ScenarioActions({
  scenario,
  request: { rulebook, index, review },
}: {
  scenario: Scenario;
  request: ReviewRequest;
}): ReactNode {
  const { name } = scenario;
  return (
    <>
      <button onClick={() => addScenario({ ...scenario, name: t('scenario.copyOf', { name }) })}>
        {t('scenario.duplicate')}
      </button>
      <button onClick={() => editScenario(() => blankScenario(name))}>{t('scenario.reset')}</button>
      <button onClick={deleteScenario}>{t('scenario.delete')}</button>
      <LinkButton
        label={t('scenario.link')}
        about={t('scenario.linkAbout')}
        link={linkTo(scenario, {
          rulebook: scenario.rulebook ?? rulebook,
          ...((scenario.rulebook ?? rulebook) === rulebook && { index, review }),
        })}
      />
      <DownloadButton name={`${name}.json`} make={() => new Blob([JSON.stringify(scenario, undefined, 2)])}>
        {t('scenario.save')}
      </DownloadButton>
    </>
  );
}

export function ScenarioBar({ request }: { request: ReviewRequest }): ReactNode {
  const { past, future } = useScenarios();
  const [problems, setProblems] = useState<Note[]>();
  const { scenario } = request;
  useEffect(() => {
    addEventListener('keydown', onUndoKey);
    return () => removeEventListener('keydown', onUndoKey);
  }, []);
  const open = async (file: File): Promise<void> => {
    setProblems(undefined);
    const opened = await ask('checkScenario', { stored: new Uint8Array(await file.arrayBuffer()), name: file.name });
    // A file that names no rulebook is for the one in view. Its parameters and decisions would be refused under the others.
    const changesRules = Object.keys(opened.parameters).length + opened.decisions.length > 0;
    addScenario(changesRules ? { ...opened, rulebook: opened.rulebook ?? request.rulebook } : opened);
  };
  return (
    <>
      <div className="row">
        {scenario && (
          <TextField
            label={t('scenario.name')}
            value={scenario.name}
            size={28}
            onChange={(name) => name && editScenario(() => ({ name }))}
          />
        )}
        <div className="segments" hidden={past.length + future.length === 0}>
          <button disabled={past.length === 0} onClick={undo}>
            {t('scenario.undo')}
          </button>
          <button disabled={future.length === 0} onClick={redo}>
            {t('scenario.redo')}
          </button>
        </div>
        <button onClick={() => addScenario(blankScenario(''))}>{t('scenario.new')}</button>
        {scenario && <ScenarioActions scenario={scenario} request={request} />}
        <button
          onClick={() =>
            pickFiles(
              { accept: '.json' },
              ([file]) => file && void open(file).catch((error: unknown) => setProblems(problemsOf(error))),
            )
          }
        >
          {t('scenario.open')}
        </button>
      </div>
      {problems && <Problems title={t('form.refused')} problems={problems} />}
    </>
  );
}
