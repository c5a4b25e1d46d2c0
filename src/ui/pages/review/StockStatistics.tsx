import { memo, type ReactNode } from 'react';
import { formatQuantity } from '../../../text/format';
import { capitalise, t } from '../../../text/say';
import type { ReviewRequest } from '../../../workbench/page/types';
import { useQuestion } from '../../state/useQuestion';
import { FloatWaterfall } from '../../pictures/FloatWaterfall';
import { MonthlyValues } from '../../pictures/MonthlyValues';

/** Each statistic opens to the months that it was made from. */
export const StockStatistics = memo(function StockStatistics({
  request,
  ticker,
}: {
  request: ReviewRequest;
  ticker: string;
}): ReactNode {
  const { value: stock, pending } = useQuestion('stock', { ...request, ticker });
  if (!stock) return null;
  return (
    <section className="statistics" aria-busy={pending}>
      {stock.statistics.length > 0 && <h3>{t('stock.statistics')}</h3>}
      {stock.statistics.map((statistic) => (
        <details key={statistic.measure}>
          <summary>
            <span className="grow">{capitalise(t(`measure.${statistic.measure}`))}</span>
            {formatQuantity(statistic)}
          </summary>
          <p className="muted">{t(`stock.method.${statistic.method}`)}</p>
          {statistic.months.length > 0 && <MonthlyValues statistic={statistic} />}
        </details>
      ))}
      {stock.float && (
        <details open={stock.float.disagrees}>
          <summary>
            <span className="grow">{t('float.title', { clause: stock.float.clause })}</span>
            {formatQuantity({ value: stock.float.freeFloat, unit: 'ratio' })}
          </summary>
          <FloatWaterfall float={stock.float} />
        </details>
      )}
      <p className="muted">
        {stock.indices.length > 0 ? t('stock.indices', { indices: stock.indices }) : t('stock.noIndex')}
      </p>
    </section>
  );
});
