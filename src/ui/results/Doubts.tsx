import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { Finding } from '../../workbench/page/types';
import { NoteList } from '../controls/Feedback';
import { FindingList } from './FindingList';

/** The findings that touch the result beside them. The weightiest is always in view. */
export function Doubts({ doubts = [], forPrint }: { doubts?: readonly Finding[]; forPrint?: boolean }): ReactNode {
  if (doubts.length === 0) return null;
  const title = t('doubt.title', { count: doubts.length });
  return (
    <section className="doubts" aria-label={title}>
      <strong>{title}</strong>
      {forPrint ? <NoteList notes={doubts.map(({ what }) => what)} /> : <FindingList findings={doubts.slice(0, 1)} />}
      {!forPrint && doubts.length > 1 && (
        <details>
          <summary>{t('doubt.more', { count: doubts.length - 1 })}</summary>
          <FindingList findings={doubts.slice(1)} />
        </details>
      )}
    </section>
  );
}
