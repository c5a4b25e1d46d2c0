import { nameKey } from '../../market/basics/collections';
import { note, type Note } from '../../text/note';
import { ladder, type Ranked } from './ranking';
import type { Pool, RankCheck, StepHeading } from '../trace';

/** No more than `most` members may share a class, such as an industry. A stock without a class is never held back. */
export interface ClassLimit {
  most: number;
  classOf: (ticker: string) => string | undefined;
}

/** Why a stock cannot join these members, if its class is full. */
export function classIsFull(
  ticker: string,
  members: Iterable<string>,
  { most, classOf }: ClassLimit,
): Note | undefined {
  const name = classOf(ticker);
  if (name === undefined) return undefined;
  return [...members].filter((member) => nameKey(classOf(member)) === nameKey(name)).length >= most
    ? note('reason.classFull', { name, most })
    : undefined;
}

interface Quota extends StepHeading {
  /** The size of the list afterwards, with those already on it. */
  size: number;
  already?: ReadonlySet<string>;
  /** Only these stocks are looked at, and nobody is put out: a later step fills the rest. */
  among?: ReadonlySet<string>;
  /** Why a stock may not be taken in this step. */
  barred?: (ticker: string) => Note | undefined;
  /** Why a stock that is not taken goes on all the same. */
  spared?: (ticker: string) => Note | undefined;
  limit?: ClassLimit;
}

/** Takes stocks in order of rank until the list is full. */
export function takeInOrder(ranked: Ranked, spec: Quota): Ranked & { taken: ReadonlySet<string> } {
  const { size, already = new Set(), among, barred, spared, limit } = spec;
  const admitted = among ? [] : ranked.tickers.filter((ticker) => ranked.admitted?.has(ticker));
  const taken = new Set([...already, ...admitted]);
  const placings = new Map<string, Pick<RankCheck, 'outcome' | 'reason'>>();
  let threshold = 0;
  for (const [position, ticker] of ranked.tickers.entries()) {
    if (among && !among.has(ticker)) continue;
    if (taken.has(ticker)) {
      const reason = admitted.includes(ticker) ? ranked.admitted?.get(ticker) : note('reason.takenAlready');
      placings.set(ticker, { outcome: 'passed', reason });
      continue;
    }
    const obstacle =
      barred?.(ticker) ??
      (taken.size >= size ? note('reason.listFull', { size }) : limit && classIsFull(ticker, taken, limit));
    if (obstacle) {
      const reprieve = spared?.(ticker);
      placings.set(ticker, { outcome: reprieve ? 'excepted' : 'failed', reason: reprieve ?? obstacle });
      continue;
    }
    placings.set(ticker, { outcome: 'passed', reason: note('reason.withinList', { size }) });
    taken.add(ticker);
    threshold = position + 1;
  }
  const zones = among || already.size > 0 || limit ? undefined : { certain: size, last: size };
  const pool: Pool = ladder(ranked, ranked, { ...spec, role: among ? 'preference' : 'selection', zones }, (ticker) => {
    const placing = placings.get(ticker);
    return placing && { ...placing, threshold: already.has(ticker) ? undefined : (zones?.last ?? threshold) };
  });
  return { ...pool, by: ranked.by, taken };
}
