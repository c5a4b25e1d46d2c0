import { memo, type ReactNode } from 'react';
import { formatFigure, formatMonth, formatQuantity } from '../../text/format';
import { capitalise, t } from '../../text/say';
import type { ReviewRequest, StockView } from '../../workbench/page/types';
import { Savable } from '../downloads/Downloads';
import { useQuestion } from '../state/useQuestion';
import { FloatWaterfall } from '../pictures/FloatWaterfall';

export function Months({
  statistic: { months, method, measure, unit: own, monthUnit: unit = own },
}: {
  statistic: StockView['statistics'][number];
}): ReactNode {
  const largest = Math.max(...months.map(({ value }) => value)) || 1;
  return (
    <Savable title={t('stock.monthsOf', { measure: t(`measure.${measure}`) })} className="" saves={['csv']}>
      <table className="plain months" aria-label={t('stock.monthsOf', { measure: t(`measure.${measure}`) })}>
        <thead>
          <tr>
            <th>{t('stock.month')}</th>
            <th className="number">{t('stock.days')}</th>
            <th className="number" colSpan={2}>
              {t('column.withUnit', {
                name: t(
                  method === 'daily_mean' ? 'stock.mean' : method === 'monthly_sum' ? 'stock.sum' : 'stock.median',
                ),
                unit: t(`unit.${unit}`),
              })}
            </th>
          </tr>
        </thead>
        <tbody>
          {months.map(({ month, days, value }) => (
            <tr key={month}>
              <th scope="row">{formatMonth(month, 'short')}</th>
              <td className="number">{days}</td>
              <td className="bar-cell">
                <i style={{ width: `${(100 * value) / largest}%` }} />
              </td>
              <td className="number">{formatFigure({ value, unit })}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Savable>
  );
}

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
          {statistic.months.length > 0 && <Months statistic={statistic} />}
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
