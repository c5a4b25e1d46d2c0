import type { ReactNode } from 'react';
import { formatFigure, signed } from '../../text/format';
import { t } from '../../text/say';

export interface WeightChange {
  name: string;
  before: number;
  after: number;
}

interface Props {
  label: string;
  changes: readonly WeightChange[];
  titles: readonly [before: string, after: string];
}

const percent = (value: number): string => formatFigure({ value, unit: 'ratio', digits: 2 });

/** Changes in weight, as bars on either side of zero, with the largest gain first. */
export function ChangeBars({ label, changes, titles }: Props): ReactNode {
  const rows = changes.map((shift) => ({ ...shift, change: shift.after - shift.before }));
  // Changes of a few hundredths of a point must not fill the picture.
  const scale = 50 / Math.max(0.002, ...rows.map(({ change }) => Math.abs(change)));
  return (
    <table className="plain" aria-label={label}>
      <thead>
        <tr>
          <td />
          <th className="number">{titles[0]}</th>
          <th className="number">{titles[1]}</th>
          <th className="number" colSpan={2}>
            {t('result.weightChange')}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows
          .sort((a, b) => b.change - a.change)
          .map(({ name, before, after, change }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td className="number muted">{before ? percent(before) : '–'}</td>
              <td className="number">{after ? percent(after) : '–'}</td>
              <td className="bar-cell diverging">
                <i
                  className={change < 0 ? 'loss' : undefined}
                  style={{ width: `${scale * Math.abs(change)}%`, marginLeft: `${50 + scale * Math.min(0, change)}%` }}
                />
              </td>
              <td className="number">{signed(percent(change))}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}
