import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { settleConflicts } from '../../state/data-set';
import { useWorkbench } from '../../state/workbench';
import { intoView } from './into-view';
import { SheetEditor } from './SheetEditor';
import { SpotList } from '../../results/SpotList';

const MOST_SHOWN = 4;

/** A load that waits for the user: a question, a bad row or a contradiction. */
export function HeldLoad(): ReactNode {
  const held = useWorkbench((state) => state.held);
  if (!held) return null;
  const { sheets, conflicts } = held;
  return (
    <div ref={intoView} className="card held-load" role="alert">
      <div className="row">
        <h2>{t('sheet.attention')}</h2>
        <span className="muted grow">{t('sheet.attentionDetail')}</span>
        <button onClick={() => useWorkbench.setState({ held: undefined })}>{t('sheet.discard')}</button>
      </div>
      {sheets.slice(0, MOST_SHOWN).map((sheet) => (
        <SheetEditor key={sheet.name} sheet={sheet} />
      ))}
      {sheets.length > MOST_SHOWN && <p>{t('sheet.moreWaiting', { count: sheets.length - MOST_SHOWN })}</p>}
      {conflicts.length > 0 && (
        <section className="sheet stack">
          <div className="row">
            <h3 className="grow">{t('sheet.conflicts')}</h3>
            {(['first', 'last'] as const).map((keep) => (
              <button key={keep} onClick={() => settleConflicts(keep)}>
                {t(`sheet.keep.${keep}`)}
              </button>
            ))}
          </div>
          <SpotList rows={conflicts} />
        </section>
      )}
    </div>
  );
}
