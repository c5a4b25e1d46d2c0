import type { ReactNode } from 'react';
import { formatNumber, signed } from '../../text/format';
import { heading } from '../../text/headers/heading';
import { t } from '../../text/say';
import type { IndexReview } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { hrefOf, useAddress, type Params } from '../state/address';
import { summariesOf, type StepSummary } from '../results/step-summaries';
import type { Column } from '../tables/column';
import { Table } from '../tables/Table';
import { barColumn } from '../tables/columns';

/** The first step, and each that changed the count. */
function stagesOf(steps: IndexReview['steps']): StepSummary[] {
  const all = summariesOf(steps);
  // An index that is made of others carries the steps of one of its parts, which are no stage on its own way.
  const partStart = all.findIndex(({ id }) => id === 'remainder');
  const partEnd = all.findIndex(({ id }) => id === 'union');
  const onTheWay = all.filter((_, position) => partStart < 0 || position < partStart || position >= partEnd);
  return onTheWay
    .map((stage, position) => ({ ...stage, change: stage.count - (onTheWay[position - 1] ?? stage).count }))
    .filter(({ change }, position) => position === 0 || change !== 0);
}

function columnsOf(stages: readonly StepSummary[], params: Params): Column<StepSummary>[] {
  const scale = 100 / Math.max(...stages.map(({ count }) => count));
  return [
    {
      ...heading('rule'),
      rowHeader: true,
      value: ({ id }) => id,
      cell: ({ id }) => <a href={hrefOf('review', { ...params, step: id })}>{t(`step.${id}`)}</a>,
    },
    barColumn(({ count, change }) => (
      <span className="funnel">
        <i style={{ width: `${scale * count}%` }} />
        {change < 0 && <i className="lost" style={{ width: `${-scale * change}%` }} />}
      </span>
    )),
    {
      ...heading('difference'),
      numeric: true,
      className: 'muted',
      value: ({ change }) => (change === 0 ? undefined : signed(formatNumber(change))),
    },
    { ...heading('remaining'), numeric: true, value: ({ count }) => formatNumber(count) },
  ];
}

/** From the universe to the basket, through each step that changed the count. */
export function Funnel({ index: { steps, members } }: { index: IndexReview }): ReactNode {
  const params = useAddress((address) => address.params);
  const stages = stagesOf(steps);
  const [universe] = stages;
  if (!universe || stages.length < 2 || universe.count <= members.length) return null;
  const caption = t('title.funnel', { from: universe.count, to: members.length });
  return (
    <DownloadableFigure title={t('review.steps')} caption={caption} className="bars">
      <Table aria-label={caption} untitled rows={stages} columns={columnsOf(stages, params)} />
    </DownloadableFigure>
  );
}
