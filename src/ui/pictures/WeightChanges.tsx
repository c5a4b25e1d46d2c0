import type { ReactNode } from 'react';
import { formatPercent } from '../../text/format';
import { t } from '../../text/say';
import type { StockLabel } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { ChangeBars, type WeightChange } from './ChangeBars';

type Weights = readonly { ticker: string; weight: number }[];

interface Props {
  before: Weights;
  after: Weights;
  titles?: readonly [string, string];
}

const MOST_STOCKS = 10;

function changesBy(nameOf: (ticker: string) => string, { before, after }: Props): WeightChange[] {
  const changes = new Map<string, WeightChange>();
  for (const [side, weights] of Object.entries({ before, after }))
    for (const { ticker, weight } of weights) {
      const name = nameOf(ticker);
      if (!changes.has(name)) changes.set(name, { name, before: 0, after: 0 });
      changes.get(name)![side as 'before' | 'after'] += weight;
    }
  return [...changes.values()];
}

const usualTitles = (): [string, string] => [t('result.before'), t('result.after')];

export function StockWeightChanges({ titles = usualTitles(), ...sides }: Props): ReactNode {
  const size = ({ before, after }: WeightChange): number => Math.abs(after - before);
  const largest = changesBy((ticker) => ticker, sides)
    .filter((change) => size(change) >= 0.00005)
    .sort((a, b) => size(b) - size(a))
    .slice(0, MOST_STOCKS);
  if (sides.before.length === 0 || largest.length === 0) return null;
  const caption = t('title.weightChanges');
  return (
    <DownloadableFigure title={t('compare.weights')} caption={caption} unit={t('title.changeUnit')} className="bars">
      <ChangeBars label={caption} changes={largest} titles={titles} />
    </DownloadableFigure>
  );
}

/** Each sector's change in weight or, with nothing before it, its weight. */
export function SectorWeightChanges({
  stocks,
  titles = usualTitles(),
  ...sides
}: Props & { stocks: ReadonlyMap<string, StockLabel> }): ReactNode {
  const sectors = changesBy((ticker) => {
    const sector = stocks.get(ticker)?.sector;
    return sector ? t(`sector.${sector}`) : t('result.noSector');
  }, sides).sort((a, b) => b.after - a.after);
  if (sectors.length < 2) return null;
  const compared = sides.before.length > 0;
  const caption = t(compared ? 'title.sectorChanges' : 'title.sectors');
  return (
    <DownloadableFigure
      title={t('result.sectors')}
      caption={caption}
      unit={t(compared ? 'title.changeUnit' : 'title.weightUnit')}
      className="bars"
      saves={['csv', 'image']}
      cells={() => [
        [t('result.sectors'), '', ...(compared ? titles : [t('column.weight')])],
        ...sectors.map(({ name, before, after }) => [
          name,
          '',
          ...(compared ? [before, after] : [after]).map((weight) => formatPercent(weight)),
        ]),
      ]}
    >
      {compared ? (
        <ChangeBars label={caption} changes={sectors} titles={titles} />
      ) : (
        <table className="plain" aria-label={caption}>
          <tbody>
            {sectors.map(({ name, after }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td className="bar-cell">
                  <i style={{ width: `${(100 * after) / sectors[0]!.after}%` }} />
                </td>
                <td className="number">{formatPercent(after)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </DownloadableFigure>
  );
}
