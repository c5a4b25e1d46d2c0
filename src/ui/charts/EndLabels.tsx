import type { ReactNode } from 'react';
import { spreadOut } from './spread-out';

export interface Look {
  stroke: string;
  strokeDasharray?: string;
}

interface Props {
  ends: readonly { name: string; figure: string; y: number; look: Look }[];
  width: number;
  height: number;
}

const LINE = 14;
const LEADER = 18;
const LETTER = 6.4;

/** Each line's name and last value, beside its end. The leader has the line's own dashes. */
export function EndLabels({ ends, width, height }: Props): ReactNode {
  const sorted = ends.toSorted((a, b) => a.y - b.y);
  const longest = Math.max(...ends.map(({ name, figure }) => name.length + figure.length + 1));
  const wanted = Math.ceil((longest * LETTER) / (width - LEADER));
  const lines = Math.max(1, Math.min(wanted, Math.floor(height / ends.length / LINE)));
  const room = Math.min(LINE * lines + 2, height / ends.length);
  const places = spreadOut(
    sorted.map(({ y }) => Math.max(room / 2, y)),
    room,
    [room / 2, height - room / 2],
  );
  return (
    <div className="end-labels" style={{ width, height }}>
      <svg width={LEADER} height={height} aria-hidden>
        {sorted.map(({ name, y, look }, position) => (
          <path key={name} d={`M1 ${y}L${LEADER - 3} ${places[position]}`} strokeWidth={1.2} {...look} />
        ))}
      </svg>
      {sorted.map(({ name, figure, look }, position) => (
        <span
          key={name}
          title={name}
          style={{ left: LEADER, top: places[position], color: look.stroke, WebkitLineClamp: lines }}
        >
          <b>{figure}</b> {name}
        </span>
      ))}
    </div>
  );
}
