import type { ReactNode } from 'react';
import { formatFigure, formatMonth } from '../../text/format';
import { t } from '../../text/say';
import type { StockView } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';

export function MonthlyValues({
  statistic: { months, method, measure, unit: own, monthUnit: unit = own },
}: {
  statistic: StockView['statistics'][number];
}): ReactNode {
  const largest = Math.max(...months.map(({ value }) => value)) || 1;
  return (
    <DownloadableFigure title={t('stock.monthsOf', { measure: t(`measure.${measure}`) })} className="" saves={['csv']}>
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
    </DownloadableFigure>
  );
}
