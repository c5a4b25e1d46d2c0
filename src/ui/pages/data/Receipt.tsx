import type { ReactNode } from 'react';
import { formatNumber } from '../../../text/format';
import type { KeysUnder } from '../../../text/note';
import { t } from '../../../text/say';
import type { SheetView } from '../../../workbench/page/types';

const USES = ['used', 'notNeeded', 'notUnderstood'] as const;
const MOST_NAMED = 8;

function Line({
  total,
  parts,
}: {
  total: string;
  parts: { count: number; what: string; caution?: boolean }[];
}): ReactNode {
  return (
    <div>
      <dt>{total}</dt>
      {parts
        .filter(({ count }) => count > 0)
        .map(({ count, what, caution }) => (
          <dd key={what} className={caution ? 'caution' : undefined}>
            <b>{formatNumber(count)}</b> {what}
          </dd>
        ))}
    </div>
  );
}

/** What became of each of a sheet's rows and columns. */
export function Receipt({ sheet: { receipt, columns } }: { sheet: SheetView }): ReactNode {
  if (!receipt) return null;
  const reasons = Object.entries(receipt.leftOut) as [KeysUnder<'left-out'>, number][];
  const uses = USES.map((use) => {
    const labels = columns
      .filter((column) => column.use === use)
      .map(({ label, position }) => label || `#${position + 1}`);
    const named =
      use === 'used' ? '' : `: ${labels.slice(0, MOST_NAMED).join(', ')}${labels.length > MOST_NAMED ? '…' : ''}`;
    return { count: labels.length, what: t(`receipt.use.${use}`) + named, caution: use === 'notUnderstood' };
  });
  return (
    <section aria-label={t('receipt.title')}>
      <dl className="receipt">
        <Line
          total={t('receipt.rows', { count: receipt.total })}
          parts={[
            { count: receipt.read, what: t('receipt.read') },
            { count: receipt.header, what: t('receipt.header') },
            ...reasons.map(([reason, count]) => ({
              count,
              what: t('receipt.leftOut', { reason: t(`left-out.${reason}`) }),
            })),
            { count: receipt.bad, what: t('receipt.bad'), caution: true },
          ]}
        />
        <Line total={t('receipt.columns', { count: columns.filter(({ use }) => use).length })} parts={uses} />
      </dl>
    </section>
  );
}
