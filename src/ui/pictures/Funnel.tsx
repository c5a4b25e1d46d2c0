import type { ReactNode } from 'react';
import { formatNumber, signed } from '../../text/format';
import { t } from '../../text/say';
import type { IndexReview } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { hrefOf, useAddress } from '../state/address';
import { summariesOf } from '../results/step-summaries';

/** From the universe to the basket, through each step that changed the count. */
export function Funnel({ index: { steps, members } }: { index: IndexReview }): ReactNode {
  const params = useAddress((address) => address.params);
  const all = summariesOf(steps);
  // An index that is made of others carries the steps of one of its parts, which are no stage on its own way.
  const [part, union] = (['remainder', 'union'] as const).map((id) => all.findIndex((stage) => stage.id === id));
  const stages = all
    .filter((_, at) => part! < 0 || at < part! || at >= union! || union! < 0)
    .map((stage, at, own) => ({ ...stage, change: stage.count - (own[at - 1] ?? stage).count }))
    .filter(({ change }, at) => at === 0 || change !== 0);
  if (stages.length < 2 || stages[0]!.count <= members.length) return null;
  const scale = 100 / Math.max(...stages.map(({ count }) => count));
  const caption = t('title.funnel', { from: stages[0]!.count, to: members.length });
  return (
    <DownloadableFigure title={t('review.steps')} caption={caption} className="bars">
      <table className="plain" aria-label={caption}>
        <tbody>
          {stages.map(({ id, count, change }) => (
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
    </DownloadableFigure>
  );
}
