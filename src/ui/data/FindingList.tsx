import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import type { Finding } from '../../worker/types';
import { correct } from '../state/data-set';
import { SpotList } from './SpotList';

export function RemedyButton({ remedy }: { remedy: NonNullable<Finding['remedy']> }): ReactNode {
  const { column, label, field, adjusts } = remedy;
  return (
    <button onClick={() => correct(remedy.sheet, { columns: { [column]: field } })}>
      {adjusts ? t('remedy.adjusted') : t('remedy.column', { column: label, field })}
    </button>
  );
}

/** Findings, each with its rows and its remedy. */
export function FindingList({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <ul className="notes findings">
      {findings.map(({ what, rows = [], remedy }, at) => (
        <li key={at}>
          {say(what)}
          {remedy && <RemedyButton remedy={remedy} />}
          {rows.length > 0 && (
            <details>
              <summary>{t('sheet.showRows')}</summary>
              <SpotList rows={rows} />
            </details>
          )}
        </li>
      ))}
    </ul>
  );
}
