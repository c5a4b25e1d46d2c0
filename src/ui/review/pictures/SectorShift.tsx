import type { ReactNode } from 'react';
import { formatPercent } from '../../../text/format';
import { t } from '../../../text/say';
import type { StockLabel } from '../../../worker/types';
import { Savable } from '../../components/Downloads';

type Weights = readonly { ticker: string; weight: number }[];

interface Props {
  stocks: ReadonlyMap<string, StockLabel>;
  before: Weights;
  after: Weights;
  titles?: readonly [string, string];
}

/** Each sector's weight before and after. */
export function SectorShift({
  stocks,
  before,
  after,
  titles = [t('result.before'), t('result.after')],
}: Props): ReactNode {
  const sectors = new Map<string, [number, number]>();
  [before, after].forEach((weights, side) => {
    for (const { ticker, weight } of weights) {
      const sector = stocks.get(ticker)?.sector;
      const name = sector ? t(`sector.${sector}`) : t('result.noSector');
      const sums = sectors.get(name) ?? [0, 0];
      sums[side]! += weight;
      sectors.set(name, sums);
    }
  });
  if (sectors.size < 2) return null;
  const scale = 100 / Math.max(...[...sectors.values()].flat());
  const compared = before.length > 0;

  return (
    <Savable title={t('result.sectors')} className="" saves={['csv', 'image']}>
      <table className="plain sector-shift" aria-label={t('result.sectors')}>
        <thead>
          <tr>
            <th colSpan={2}>
              <h2>{t('result.sectors')}</h2>
            </th>
            {compared && <th className="number">{titles[0]}</th>}
            <th className="number">{compared ? titles[1] : t('column.weight')}</th>
          </tr>
        </thead>
        <tbody>
          {[...sectors]
            .sort((a, b) => b[1][1] - a[1][1])
            .map(([name, [old, now]]) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td className="bar-cell">
                  {compared && <i className="old" style={{ width: `${scale * old}%` }} />}
                  <i style={{ width: `${scale * now}%` }} />
                </td>
                {compared && <td className="number muted">{formatPercent(old)}</td>}
                <td className="number">{formatPercent(now)}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </Savable>
  );
}
