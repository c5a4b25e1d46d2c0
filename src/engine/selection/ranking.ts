import { note, type Note } from '../../text/note';
import { inOrderOf } from './measure';
import type { Measure } from '../trace';
import { recordStep, headingOf, type Pool, type RankCheck, type RankingStep, type StepHeading } from '../trace';

/** A pool in rank order. */
export interface Ranked extends Pool {
  by: Measure;
}

type Placing = Omit<RankCheck, 'ticker' | 'value' | 'figure'>;
type Ladder = StepHeading & Pick<RankingStep, 'role' | 'zones'>;

/** Records a step over a ranked list. A stock that `place` says nothing of is not part of the step. */
export function ladder(
  pool: Pool,
  ranked: Ranked,
  spec: Ladder,
  place: (ticker: string, rank: number) => Placing | undefined,
): Pool {
  const { by } = ranked;
  const checks: RankCheck[] = [];
  ranked.tickers.forEach((ticker, position) => {
    const value = position + 1;
    const placing = place(ticker, value);
    if (!placing) return;
    const margin = placing.threshold === undefined ? undefined : placing.threshold - value;
    checks.push({ ticker, value, figure: by.of(ticker), margin, ...placing });
  });
  const { role, zones } = spec;
  const step = {
    kind: 'ranking',
    ...headingOf(spec),
    role,
    zones,
    measure: by.measure,
    unit: by.unit,
    checks,
  } as const;
  return recordStep(pool, step, role === 'reserve' || role === 'preference' ? pool.tickers : undefined);
}

/** Puts a pool in order, by each measure in turn, for a step that records the ranks itself. */
export function ordered(pool: Pool, by: readonly [Measure, ...Measure[]]): Ranked {
  return { ...pool, tickers: inOrderOf(pool.tickers, by), by: by[0] };
}

/** Orders the pool, as a step of its own. */
export function rank(pool: Pool, spec: StepHeading & { by: readonly [Measure, ...Measure[]] }): Ranked {
  const ranked = ordered(pool, spec.by);
  return { ...ladder(pool, ranked, { ...spec, role: 'order' }, () => ({ outcome: 'passed' })), by: ranked.by };
}

interface Buffer extends StepHeading {
  size: number;
  /** Ranks up to this one are always taken. */
  certain: number;
  /** The buffer's last rank. */
  last: number;
  favour: ReadonlySet<string>;
}

/** Takes the certain ranks, then the buffer's previous members by rank, then the others by rank. */
export function buffer(ranked: Ranked, spec: Buffer): Pool {
  const { size, favour, last } = spec;
  const certain = Math.min(spec.certain, size);
  const favoured = ranked.tickers.slice(certain, last).filter((ticker) => favour.has(ticker));
  const admitted = ranked.tickers.filter((ticker) => ranked.admitted?.has(ticker));
  const queue = new Set([...admitted, ...ranked.tickers.slice(0, certain), ...favoured, ...ranked.tickers]);
  const taken = new Set([...queue].slice(0, size));

  // The lowest rank that got in is the bar that a stock of the same standing had to clear.
  const lowestTaken = (member: boolean): number =>
    Math.max(
      certain,
      1 +
        ranked.tickers.findLastIndex(
          (ticker) => taken.has(ticker) && favour.has(ticker) === member && !admitted.includes(ticker),
        ),
    );
  const memberBar = favoured.every((ticker) => taken.has(ticker))
    ? Math.max(last, lowestTaken(true))
    : lowestTaken(true);
  const otherBar = lowestTaken(false);

  const why = (ticker: string, place: number): Note => {
    const member = favour.has(ticker);
    const admission = ranked.admitted?.get(ticker);
    if (admission) return admission;
    if (place <= certain && taken.has(ticker)) return note('reason.certain', { certain });
    if (taken.has(ticker)) return note(member ? 'reason.keptInBuffer' : 'reason.placeLeft');
    if (place > last) return note('reason.beyondBuffer', { last });
    return note(member ? 'reason.membersAhead' : 'reason.placesTaken', { size });
  };
  return ladder(ranked, ranked, { ...spec, role: 'selection', zones: { certain, last } }, (ticker, place) => ({
    outcome: taken.has(ticker) ? 'passed' : 'failed',
    threshold: favour.has(ticker) ? memberBar : otherBar,
    reason: why(ticker, place),
  }));
}

interface ReserveList extends StepHeading {
  from: Ranked;
  size: number;
  passOver?: (ticker: string) => Note | undefined;
}

/** Lists the best-ranked stocks that are not in the basket. */
export function reserves(basket: Pool, spec: ReserveList): Pool {
  const members = new Set(basket.tickers);
  const waiting = spec.from.tickers.filter((ticker) => !members.has(ticker) && !spec.passOver?.(ticker));
  const reserve = waiting.slice(0, spec.size);
  const lastReserve = reserve.at(-1);
  const threshold = lastReserve === undefined ? undefined : spec.from.tickers.indexOf(lastReserve) + 1;
  const pool = ladder(basket, spec.from, { ...spec, role: 'reserve' }, (ticker) => {
    if (members.has(ticker)) return undefined;
    const place = reserve.indexOf(ticker) + 1;
    if (place > 0) return { outcome: 'passed', threshold, reason: note('reason.reservePlace', { place }) };
    const passedOver = spec.passOver?.(ticker);
    if (passedOver) return { outcome: 'failed', reason: passedOver };
    return { outcome: 'failed', threshold, reason: note('reason.reserveFull', { size: spec.size }) };
  });
  return { ...pool, reserve };
}
