import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { perLanguage } from '../../../text/language';
import { itemAt } from '../../../text/required';
import { say, t } from '../../../text/say';
import type { DivisorEntry, HistoryView } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { dateColumn, figureColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { SelectField } from '../../controls/Fields';
import { go, hrefOf, useAddress } from '../../state/address';
import { DivisorExplanation } from '../../results/DivisorExplanation';
import { entryAt, entryId } from './Markers';
import { useZoom } from './useZoom';

const columns = perLanguage((): Column<DivisorEntry>[] => [
  dateColumn(heading('date'), (entry) => entry.date),
  { ...heading('divisorCause'), value: (entry) => say(entry.what) },
  { ...heading('clause'), value: (entry) => entry.clause, width: 76 },
  figureColumn(heading('divisorChange'), 'ratio', ({ divisor }) => divisor[1] / divisor[0] - 1, {
    width: 76,
    sign: true,
    digits: 3,
  }),
  figureColumn(heading('divisorAfter'), 'count', ({ divisor }) => divisor[1], { width: 146 }),
]);

export function DivisorTab({ view: { log, days, divisor, request } }: { view: HistoryView }): ReactNode {
  const chosen = entryAt(
    log,
    useAddress((address) => address.params.entry),
  );
  const { from, to } = useZoom(days).period;
  const [show, setShow] = useState<'changes' | 'everything'>('changes');
  const rows = useMemo(
    () =>
      log.filter(
        ({ date, divisor: [before, after] }) =>
          date >= from && date <= to && (show === 'everything' || before !== after),
      ),
    [log, from, to, show],
  );
  const explanation = useRef<HTMLElement>(null);
  useEffect(() => {
    if (chosen) explanation.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  return (
    <div className="beside">
      <DataTable
        title={t('tab.divisor')}
        rows={rows}
        columns={columns()}
        onChoose={(entry) => go({ entry: entryId(log, entry) }, 'replace')}
        isChosen={(entry) => entry === chosen}
      >
        <SelectField
          label={t('divisor.show')}
          value={show}
          choices={(['changes', 'everything'] as const).map((kind) => [kind, t(`divisor.${kind}`)])}
          onChange={setShow}
        />
      </DataTable>
      <section className="explanation stack" aria-label={t('divisor.explanation')} ref={explanation}>
        {chosen ? (
          <DivisorExplanation entry={chosen} closingDivisor={itemAt(divisor, days.indexOf(chosen.date))} />
        ) : (
          <p className="empty">{t('divisor.choose')}</p>
        )}
        {chosen?.basket?.review && (
          <a
            href={hrefOf('review', { rulebook: request.rulebook, index: request.index, review: chosen.basket.review })}
          >
            {t('divisor.openReview')}
          </a>
        )}
      </section>
    </div>
  );
}
