import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { required } from '../../../text/required';
import { t } from '../../../text/say';
import { describeFigure, describeManualEntry, describeOrigin, nameOfFigure } from '../../../workbench/page/words';
import type { Fact, ManualEntry, ReviewView } from '../../../workbench/page/types';
import { RemovableList } from '../../controls/RemovableList';
import { ManualForm } from '../../forms/ManualForms';
import { SpotList } from '../../results/SpotList';
import { removeManualEntry } from '../../state/data-set';
import { useQuestion } from '../../state/useQuestion';
import { useWorkbench } from '../../state/workbench';
import { useReviewContext } from '../../results/review-context';

function Correct({ what, ticker, asOf }: { what: Fact | 'status'; ticker: string; asOf: string }): ReactNode {
  const { choose } = useReviewContext();
  const label = what === 'status' ? t('source.addStatus') : t('source.correctOf', { fact: t(`fact.${what}`), ticker });
  return (
    // The panel stays on this stock, whatever the correction does to the result.
    <DialogTrigger onOpenChange={() => choose(ticker)}>
      <Button className="link" aria-label={label}>
        {what === 'status' ? label : t('source.correct')}
      </Button>
      <Popover className="popover wide" placement="bottom end">
        <Dialog aria-label={label}>
          <ManualForm what={what} ticker={ticker} asOf={asOf} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}

/** Each of a stock's figures with the row that gave it, and a way to correct it. */
export function StockSources({
  view: { request, dates, previewOf },
  ticker,
}: {
  view: ReviewView;
  ticker: string;
}): ReactNode {
  const { value, pending } = useQuestion('sources', { ...request, ticker });
  const entries = useWorkbench((state) => state.dataSet.manualEntries);
  if (!value || pending) return null;
  const asOf = previewOf ?? dates.capping;
  // The worker answers with copies.
  const storedAs = (copy: ManualEntry): ManualEntry => {
    const stored = entries.find((entry) => JSON.stringify(entry) === JSON.stringify(copy));
    return required(stored, 'the typed entry');
  };
  const items = value.entries.map((entry) => ({
    text: describeManualEntry(entry, { brief: true }),
    remove: () => removeManualEntry(storedAs(entry)),
  }));
  return (
    <section className="sources" aria-label={t('source.title')}>
      <h3>{t('source.title')}</h3>
      <ul>
        {value.figures.map((figure, position) => {
          const { field, origin } = figure;
          return (
            <li key={position}>
              <div>
                <span className="muted">{nameOfFigure(figure)}</span> {describeFigure(figure)}
                {origin ? <SpotList rows={[{ spot: origin }]} /> : <p className="muted">{describeOrigin(figure)}</p>}
              </div>
              {field !== 'close' && field !== 'holder' && field !== 'status' && (
                <Correct what={field} ticker={ticker} asOf={asOf} />
              )}
            </li>
          );
        })}
      </ul>
      <div>
        <Correct what="status" ticker={ticker} asOf={asOf} />
      </div>
      {items.length > 0 && (
        <>
          <h3>{t('manual.title')}</h3>
          <RemovableList label={t('manual.title')} items={items} empty="" />
        </>
      )}
    </section>
  );
}
