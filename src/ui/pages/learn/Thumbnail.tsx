import type { ReactNode } from 'react';
import type { Lesson } from '../../../workbench/page/types';

const bars = (heights: readonly number[], look: (position: number) => string): ReactNode =>
  heights.map((height, position) => (
    <rect
      key={position}
      className={`bar ${look(position)}`}
      x={4 + (152 * position) / heights.length}
      width={118 / heights.length}
      y={52 - height}
      height={height}
    />
  ));
const limit = (d: string): ReactNode => <path className="limit" fill="none" d={d} />;

const SKETCHES: Record<Lesson['id'], ReactNode> = {
  screens: (
    <>
      {bars([10, 16, 21, 27, 32, 38, 43, 48], (position) => (position < 3 ? 'over' : 'held'))}
      {limit('M0 27H160')}
    </>
  ),
  medians: (
    <>
      {bars([11, 12, 12, 13, 13, 14, 14, 15, 16, 46, 49], (position) => (position === 5 ? 'held' : 'free'))}
      {limit('M0 38H160')}
    </>
  ),
  buffers: (
    <>
      {bars([48, 44, 40, 36, 32, 28, 24, 20, 16, 12], (position) =>
        position < 4 || position === 5 || position === 7 ? 'held' : 'free',
      )}
      {limit('M63 2V54M124 2V54')}
    </>
  ),
  float: (
    <>
      <path className="leader dashed" d="M4 52L156 7" />
      <path className="sketch" d="M4 52V43H34V34H65V25H95V16H126V7H156" />
    </>
  ),
  capping: (
    <>
      <path className="outline" d="M4 22V2H19V22M23 22V12H38V22" />
      {bars([30, 30, 30, 25, 21, 16, 13, 10], (position) => (position < 3 ? 'held' : 'free'))}
      {limit('M0 22H160')}
    </>
  ),
  divisor: (
    <>
      <path className="leader" d="M4 48H56V40H110V46H156" />
      <path className="sketch" d="M4 26L24 20L40 24L56 17L78 21L94 12L110 15L134 7L156 10" />
    </>
  ),
  returns: (
    <>
      {limit('M4 50L40 42L44 46L80 36L84 41L120 31L124 36L156 28')}
      <path className="sketch dashed" d="M4 50L40 42L80 31L120 19L156 6" />
    </>
  ),
  review: [152, 114, 76].map((width, position) => (
    <rect
      key={position}
      className={position === 2 ? 'bar held' : 'bar free'}
      x={80 - width / 2}
      y={4 + 17 * position}
      width={width}
      height={13}
    />
  )),
};

/** A sketch of a lesson's idea. It shows no figures. */
export function Thumbnail({ id }: { id: Lesson['id'] }): ReactNode {
  return (
    <svg className="thumbnail" viewBox="0 0 160 56" aria-hidden>
      {SKETCHES[id]}
    </svg>
  );
}
