import type { ReactNode } from 'react';
import { formatFigure, formatLimit, formatMonth } from '../../text/format';
import { t } from '../../text/say';
import type { ScreenStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { Legend, swatch } from '../charts/Legend';
import { useReviewContext } from '../results/review-context';
import { OutcomeTag, TickerButton } from '../results/marks';

const MOST_ROWS = 12;

interface Props {
  step: ScreenStep;
  picture: Extract<ScreenStep['picture'], { kind: 'months' }>;
}

/** A monthly test, month by month, for the chosen stock and those closest to the limit. */
export function MonthGrid({ step: { checks }, picture: { limit, months } }: Props): ReactNode {
  const { chosen } = useReviewContext();
  const columns = [...new Set([...months.values()].flat().map(({ month }) => month))].sort();
  const closest = checks
    .filter(({ value }) => value !== undefined)
    .sort((a, b) => Math.abs(a.margin!) - Math.abs(b.margin!));
  const rows = [
    ...new Set([...closest.slice(0, MOST_ROWS), ...closest.filter(({ ticker }) => ticker === chosen)]),
  ].sort((a, b) => b.value! - a.value!);

  return (
    <DownloadableFigure title={t('picture.months')} unit={t('unit.ratio')} saves={['csv', 'image']}>
      <table className="plain month-grid" aria-label={t('picture.months')}>
        <thead>
          <tr>
            <th>{t('column.ticker')}</th>
            {columns.map((month) => (
              <th key={month} className="number">
                {formatMonth(month, 'short')}
              </th>
            ))}
            <th>{t('review.outcome')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ ticker, outcome }) => (
            <tr key={ticker}>
              <th scope="row">
                <TickerButton ticker={ticker} />
              </th>
              {columns.map((month) => {
                const value = months.get(ticker)?.find((figure) => figure.month === month)?.value;
                return (
                  <td key={month} className={value !== undefined && value < limit ? 'number thin' : 'number'}>
                    {value === undefined ? '–' : formatFigure({ value, unit: 'ratio', digits: 3, against: limit })}
                  </td>
                );
              })}
              <td>
                <OutcomeTag outcome={outcome} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Legend
        items={[
          ['%', t('picture.months')],
          [swatch('thin'), t('picture.thin', { limit: formatLimit(limit, 'ratio') })],
        ]}
      />
    </DownloadableFigure>
  );
}
