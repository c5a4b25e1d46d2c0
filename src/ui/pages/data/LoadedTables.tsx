import type { ReactNode } from 'react';
import { formatDate, formatNumber } from '../../../text/format';
import { t } from '../../../text/say';
import type { DataView } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';

export function LoadedTables({ tables }: { tables: DataView['tables'] }): ReactNode {
  return (
    <section className="card">
      <h2>{t('data.tables')}</h2>
      <DownloadableFigure title={t('data.tables')} className="" saves={['csv']}>
        <table className="plain" aria-label={t('data.tables')}>
          <thead>
            <tr>
              <th>{t('data.table')}</th>
              <th className="number">{t('data.rows')}</th>
              <th className="number">{t('data.stocks')}</th>
              <th className="number">{t('field.from')}</th>
              <th className="number">{t('field.to')}</th>
            </tr>
          </thead>
          <tbody>
            {tables.map(({ table, rows, stocks, first, last }) => (
              <tr key={table} className={rows === 0 ? 'muted' : undefined}>
                <th scope="row">
                  {table} <small>{t(`table.${table}`)}</small>
                </th>
                <td className="number">{rows === 0 ? t('data.none') : formatNumber(rows)}</td>
                <td className="number">{stocks ? formatNumber(stocks) : ''}</td>
                <td className="number">{first && formatDate(first)}</td>
                <td className="number">{last && formatDate(last)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </DownloadableFigure>
    </section>
  );
}
