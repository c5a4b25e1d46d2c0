import type { IndexReview } from './review';
import type { Check, Step } from '../../engine/trace';
import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { decidingEntry, pathOf } from './reasons';

/** How far a check is from going the other way, roughly, as a share. A rank counts as a few per cent. */
function distanceOf(step: Step, { margin, threshold }: Check): number {
  if (margin === undefined || !threshold) return Infinity;
  if (step.kind === 'ranking') return step.role === 'selection' ? 0.04 * Math.abs(margin + 0.5) : Infinity;
  return step.kind === 'screen' && step.unit !== 'months' ? Math.abs(margin / threshold) : Infinity;
}

/** The members and outsiders that the trace shows to be nearest the edge. It only picks whom to run the review for. */
export function nearTheEdge(market: Market, { steps, members }: IndexReview, day: Day, each: number): string[] {
  const held = new Set(members.map(({ ticker }) => ticker));
  const sizeOf = (ticker: string): number =>
    (market.security(ticker).closeOn(day) ?? 0) * (market.security(ticker).sharesOn(day) ?? 0);
  const sizes = [...held].map(sizeOf).sort((a, b) => a - b);
  const small = sizes[Math.floor(sizes.length / 10)] ?? 0;

  const outsider = (ticker: string): number => {
    const entry = decidingEntry(steps, ticker, false);
    // One that just misses a screen is still far off if it is much too small to be ranked in.
    return entry
      ? Math.max(distanceOf(entry.step, entry.check), entry.step.kind === 'screen' ? small / sizeOf(ticker) - 1 : 0)
      : Infinity;
  };
  const member = (ticker: string): number =>
    Math.min(...pathOf(steps, ticker).map(({ step, check }) => distanceOf(step, check)));
  const nearest = (tickers: string[], distance: (ticker: string) => number): string[] =>
    tickers
      .map((ticker) => ({ ticker, distance: distance(ticker) }))
      .filter((stock) => stock.distance < 2)
      .sort((a, b) => a.distance - b.distance)
      .slice(0, each)
      .map(({ ticker }) => ticker);
  return [
    ...nearest([...held], member),
    ...nearest(
      (steps[0]?.checks ?? []).map(({ ticker }) => ticker).filter((ticker) => !held.has(ticker)),
      outsider,
    ),
  ];
}
