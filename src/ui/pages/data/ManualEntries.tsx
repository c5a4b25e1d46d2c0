import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { describeManualEntry } from '../../../workbench/page/words';
import { RemovableList } from '../../controls/RemovableList';
import { removeManualEntry } from '../../state/data-set';
import { useWorkbench } from '../../state/workbench';

export function ManualEntries(): ReactNode {
  const entries = useWorkbench((state) => state.dataSet.manualEntries);
  if (entries.length === 0) return null;
  const items = entries.map((entry) => ({ text: describeManualEntry(entry), remove: () => removeManualEntry(entry) }));
  return (
    <section className="card">
      <h2>
        {t('manual.title')} <small>{t('manual.about')}</small>
      </h2>
      <RemovableList label={t('manual.title')} items={items} empty="" />
    </section>
  );
}
