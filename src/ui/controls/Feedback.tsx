import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import type { Note } from '../../text/note';
import { say, t } from '../../text/say';
import type { Progress, Scenario, Warning } from '../../workbench/page/types';
import { hrefOf } from '../state/address';
import { activate, useScenario } from '../state/scenarios';
import { useRunning, type Answer } from '../state/useQuestion';
import { DecisionList } from './DecisionList';

const linesOf = (notes: readonly Note[]): string[] => [...new Set(notes.map(say))];

export function NoteList({ notes }: { notes: readonly Note[] }): ReactNode {
  return (
    <ul className="notes">
      {linesOf(notes).map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}

export function Problems({
  title,
  problems,
  remedy,
  children,
}: {
  title?: string;
  problems: readonly Note[];
  remedy?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="problems" role="alert">
      <h2>{title ?? t('app.cannotShow')}</h2>
      <NoteList notes={problems} />
      {remedy}
      {children && <div className="row">{children}</div>}
    </div>
  );
}

export function Waiting({ text = t('app.working') }: { text?: string }): ReactNode {
  return <output className="waiting">{text}</output>;
}

export function ProgressBar({ progress, onCancel }: { progress: Progress; onCancel: () => void }): ReactNode {
  const label = progress.what ? say(progress.what) : t('app.working');
  return (
    <div className="progress">
      <progress value={progress.done} aria-label={label} />
      <span>{label}</span>
      <button onClick={onCancel}>{t('app.cancel')}</button>
    </div>
  );
}

function Underway({ answer, quiet }: { answer: Answer<unknown>; quiet?: boolean }): ReactNode {
  const running = useRunning((all) => all[answer.id]);
  if (running && !quiet) return <ProgressBar progress={running.progress} onCancel={running.cancel} />;
  return answer.value === undefined && <Waiting />;
}

/** A refused review has no Decisions tab, so a decision that stands in the way must be removable here. */
function DecisionsToRemove({ decisions }: Pick<Scenario, 'decisions'>): ReactNode {
  if (decisions.length === 0) return null;
  return (
    <div className="remedy">
      <p>{t('decisions.inTheWay')}</p>
      <DecisionList decisions={decisions} />
    </div>
  );
}

/** Shows an answer, or what stands in its way and where to go from there. */
export function Answered<Value>({
  answer,
  quiet,
  children,
}: {
  answer: Answer<Value>;
  /** It has no progress bar, since the page shows its own. */
  quiet?: boolean;
  children: (value: Value) => ReactNode;
}): ReactNode {
  const scenario = useScenario();
  if (answer.problems?.[0]?.code === 'refusal.cancelled') {
    return (
      <p className="empty">
        {t('refusal.cancelled')} <button onClick={answer.retry}>{t('app.retry')}</button>
      </p>
    );
  }
  if (answer.problems) {
    return (
      <Problems problems={answer.problems} remedy={scenario && <DecisionsToRemove decisions={scenario.decisions} />}>
        <button onClick={answer.retry}>{t('app.retry')}</button>
        {scenario && <button onClick={() => activate(undefined)}>{t('scenario.leave')}</button>}
        <a href={hrefOf('data')}>{t('app.seeData')}</a>
      </Problems>
    );
  }
  return (
    <>
      <Underway answer={answer} quiet={quiet} />
      {answer.value !== undefined && children(answer.value)}
    </>
  );
}

/** Only a warning calls for caution. What merely says how a figure was arrived at comes after, as a note. */
export function WarningsButton({ warnings: all }: { warnings: readonly Warning[] }): ReactNode {
  if (all.length === 0) return null;
  const warnings = all.filter(({ severity }) => severity === 'warning');
  const notes = all.filter(({ severity }) => severity === 'info');
  const hasWarnings = warnings.length > 0;
  const notesLabel = t('app.notes', { count: linesOf(notes).length });
  const label = hasWarnings ? t('app.warnings', { count: linesOf(warnings).length }) : notesLabel;
  return (
    <DialogTrigger>
      <Button className={hasWarnings ? 'badge caution' : 'badge'}>{label}</Button>
      <Popover className="popover wide" placement="bottom end">
        <Dialog aria-label={label} className="stack">
          {hasWarnings && <NoteList notes={warnings} />}
          {notes.length > 0 && (
            <>
              <strong>{t('app.howWorkedOut')}</strong>
              <NoteList notes={notes} />
            </>
          )}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

const CAVEATS: readonly Note['code'][] = [
  'warning.beforeVersion',
  'warning.afterVersion',
  'warning.statedStart',
  'warning.unstatedReviews',
  'warning.noEvents',
  'outlook.readyMade',
  'outlook.noTrading',
];

export const isCaveat = ({ code }: Note): boolean => CAVEATS.includes(code);

/** The warnings that change what a whole result means, which a count in a corner would hide. */
export function Caveats({ notes }: { notes: readonly Note[] }): ReactNode {
  return linesOf(notes.filter(isCaveat)).map((line) => (
    <p key={line} className="notice">
      {line}
    </p>
  ));
}
