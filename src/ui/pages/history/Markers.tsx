import { useMemo, type ReactNode } from 'react';
import { t } from '../../../text/say';
import type { DivisorEntry, EntryKind } from '../../../workbench/page/types';
import { Legend } from '../../charts/Legend';
import { useWidth } from '../../charts/useWidth';
import { go, useAddress } from '../../state/address';

/** The weightiest kind first: it stands for the others that fall on the same spot. */
const KIND_MARKS: Record<EntryKind, string> = { review: '▲', change: '◆', action: '●', dividend: '·' };
const KINDS = Object.keys(KIND_MARKS) as EntryKind[];
const MARKER_WIDTH = 14;

/** An entry's name in the address: its date, and its place among that day's entries. */
export function entryId(log: readonly DivisorEntry[], entry: DivisorEntry): string {
  return `${entry.date}.${log.indexOf(entry) - log.findIndex(({ date }) => date === entry.date) + 1}`;
}

export function entryAt(log: readonly DivisorEntry[], id = ''): DivisorEntry | undefined {
  const [date, place = '1'] = id.split('.');
  return log.filter((entry) => entry.date === date)[Number(place) - 1];
}

/** More than any change of the divisor, so that the kind counts first. */
const KIND_WEIGHT = 10;

const weightOf = ({ kind, divisor }: DivisorEntry): number =>
  Math.abs(divisor[1] / divisor[0] - 1) - KIND_WEIGHT * KINDS.indexOf(kind);

/** Reviews and events along the time axis. Each opens its line of the divisor log. */
export function Markers({
  log,
  period: { from, to },
}: {
  log: readonly DivisorEntry[];
  period: { from: string; to: string };
}): ReactNode {
  const [ref, width] = useWidth();
  const chosen = entryAt(
    log,
    useAddress((address) => address.params.entry),
  );
  const markers = useMemo(() => {
    const start = Date.parse(from);
    const end = Date.parse(to);
    const shown: { entry: DivisorEntry; x: number; hidden: number }[] = [];
    const inView = log
      .filter(({ date }) => width > 0 && date >= from && date <= to)
      .sort((a, b) => weightOf(b) - weightOf(a));
    for (const entry of inView) {
      const x = (width * (Date.parse(entry.date) - start)) / (end - start);
      const near = shown.find((marker) => Math.abs(marker.x - x) < MARKER_WIDTH);
      if (near) near.hidden++;
      else shown.push({ entry, x, hidden: 0 });
    }
    return shown.sort((a, b) => a.x - b.x);
  }, [log, from, to, width]);

  return (
    <>
      <div className="markers" ref={ref} role="group" aria-label={t('history.markers')}>
        {markers.map(({ entry, x, hidden }) => {
          const { date, what, kind } = entry;
          const label =
            hidden > 0 ? t('history.markerMore', { date, what, count: hidden }) : t('history.marker', { date, what });
          return (
            <button
              key={x}
              className={`kind-${kind}`}
              style={{ left: x }}
              title={label}
              aria-label={label}
              aria-pressed={entry === chosen}
              onClick={() => go({ tab: 'divisor', entry: entryId(log, entry) })}
            >
              {KIND_MARKS[kind]}
            </button>
          );
        })}
      </div>
      <Legend
        items={KINDS.map((kind) => [
          <span key={kind} className={`kind-${kind}`}>
            {KIND_MARKS[kind]}
          </span>,
          t(`entry-kind.${kind}`),
        ])}
      />
    </>
  );
}
