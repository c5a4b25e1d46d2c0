import type { ReactNode } from 'react';
import { say, t } from '../../text/say';
import type { Finding } from '../../worker/types';
import { SpotList } from './SpotList';

export function Health({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <section className="card" aria-label={t('data.gaps')}>
      <h2>{t('data.gaps')}</h2>
      {findings.length === 0 && <p className="muted">{t('data.noGaps')}</p>}
      <ul className="notes">
        {findings.map(({ what, rows = [] }, at) => (
          <li key={at}>
            {say(what)}
            {rows.length > 0 && (
              <details>
                <summary>{t('sheet.showRows')}</summary>
                <SpotList rows={rows} />
              </details>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
