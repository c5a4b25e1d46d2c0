import type { ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { say, t } from '../../text/say';
import type { Finding, Spot } from '../../workbench/page/types';
import { NoteList, Waiting } from '../controls/Feedback';
import { useQuestion } from '../state/useQuestion';

const MOST_COLUMNS = 16;

function Source({ spot }: { spot: Spot }): ReactNode {
  const { value, problems } = useQuestion('sourceRows', spot, { uncached: true });
  if (!value) return problems ? <NoteList notes={problems} /> : <Waiting />;
  const width = Math.min(MOST_COLUMNS, Math.max(value.labels.length, ...value.rows.map(({ cells }) => cells.length)));
  const positions = Array.from({ length: width }, (_, position) => position);
  return (
    <table className="raw">
      <caption>{value.name}</caption>
      <thead>
        <tr>
          <th>{t('sheet.row')}</th>
          {positions.map((position) => (
            <th key={position}>{value.labels[position]}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {value.rows.map(({ row, cells }) => (
          <tr key={row} aria-current={row === value.row}>
            <th scope="row">{row}</th>
            {positions.map((position) => (
              <td key={position}>{cells[position]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Rows that show something. Each opens the file at that place. */
export function SpotList({ rows }: { rows: NonNullable<Finding['rows']> }): ReactNode {
  return (
    <ul className="spots">
      {rows.map(({ spot, detail }, position) => {
        const place = 'file' in spot ? t('input.where', spot) : `${spot.ticker} ${spot.day}`;
        return (
          <li key={position}>
            <DialogTrigger>
              <Button className="link">{detail ? say(detail) : place}</Button>
              <Popover className="popover widest" placement="bottom start">
                <Dialog aria-label={place}>
                  <Source spot={spot} />
                </Dialog>
              </Popover>
            </DialogTrigger>
          </li>
        );
      })}
    </ul>
  );
}
