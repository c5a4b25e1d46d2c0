import type { ReactNode } from 'react';
import { formatNumber, signed } from '../../text/format';
import { t } from '../../text/say';
import type { IndexReview } from '../../workbench/page/types';
import { Savable } from '../downloads/DownloadableFigure';
import { hrefOf, useAddress } from '../state/address';
import { rungsOf } from '../results/step-summaries';

/** From the universe to the basket, through each step that changed the count. */
export function Funnel({ index: { steps, members } }: { index: IndexReview }): ReactNode {
  const params = useAddress((address) => address.params);
  const all = rungsOf(steps);
  // An index that is made of others carries the steps of one of its parts, which are no stage on its own way.
  const [part, union] = (['remainder', 'union'] as const).map((id) => all.findIndex((rung) => rung.id === id));
  const rungs = all
    .filter((_, at) => part! < 0 || at < part! || at >= union! || union! < 0)
    .map((rung, at, own) => ({ ...rung, change: rung.count - (own[at - 1] ?? rung).count }))
    .filter(({ change }, at) => at === 0 || change !== 0);
  if (rungs.length < 2 || rungs[0]!.count <= members.length) return null;
  const scale = 100 / Math.max(...rungs.map(({ count }) => count));
  const caption = t('title.funnel', { from: rungs[0]!.count, to: members.length });
  return (
    <Savable title={t('review.steps')} caption={caption} className="bars">
      <table className="plain" aria-label={caption}>
        <tbody>
          {rungs.map(({ id, count, change }) => (
            <tr key={id}>
              <th scope="row">
                <a href={hrefOf('review', { ...params, step: id })}>{t(`step.${id}`)}</a>
              </th>
              <td className="bar-cell">
                <span className="funnel">
                  <i style={{ width: `${scale * count}%` }} />
                  {change < 0 && <i className="lost" style={{ width: `${-scale * change}%` }} />}
                </span>
              </td>
              <td className="number muted">{change !== 0 && signed(formatNumber(change))}</td>
              <td className="number">{formatNumber(count)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Savable>
  );
}
