import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { Finding } from '../../../workbench/page/types';
import { FindingList } from '../../results/FindingList';

export function Health({ findings }: { findings: readonly Finding[] }): ReactNode {
  return (
    <section className="card" aria-label={t('data.gaps')}>
      <h2>{t('data.gaps')}</h2>
      {findings.length === 0 && <p className="muted">{t('data.noGaps')}</p>}
      <FindingList findings={findings} />
    </section>
  );
}
