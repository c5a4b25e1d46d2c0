import { note, type Note } from '../../text/note';
import { TIERS, type Tier } from './indices';

export type Tiers = Record<Tier, { tickers: readonly string[]; reserve: readonly string[] }>;

export interface Move {
  tier: Tier;
  ticker: string;
  direction: 'in' | 'out';
  why: Note;
}

export interface Replacement {
  tiers: Tiers;
  moves: Move[];
  warnings: Note[];
}

/**
 * 8.1: leavers go from the whole series. VN30 and VNMidcap fill each place from their reserve lists, and a stock that
 * moves up leaves a place below in its turn. VNSmallcap's places stay empty.
 */
export function replaceLeavers(
  before: Tiers,
  leavers: ReadonlyMap<string, Note>,
  offList: (ticker: string) => boolean,
): Replacement {
  const tiers = { ...before };
  const moves: Move[] = [];
  const warnings: Note[] = [];
  const movedUp = new Map<string, Note>();
  const above = new Set<string>();

  for (const tier of TIERS) {
    const members = new Set(before[tier].tickers);
    const waiting = before[tier].reserve.filter(
      (ticker) => !leavers.has(ticker) && !above.has(ticker) && !members.has(ticker) && !offList(ticker),
    );
    for (const ticker of before[tier].tickers) {
      const why = leavers.get(ticker) ?? movedUp.get(ticker);
      if (!why) continue;
      members.delete(ticker);
      moves.push({ tier, ticker, direction: 'out', why });
      if (tier === 'VNSMALLCAP') continue;
      const index = note(`hose.index.${tier}`);
      const next = waiting.shift();
      if (next === undefined) {
        warnings.push(note('warning.placeEmpty', { index, ticker }));
        continue;
      }
      members.add(next);
      movedUp.set(next, note('hose.movesUp', { index, ticker }));
      moves.push({ tier, ticker: next, direction: 'in', why: note('reason.fromReserve', { ticker }) });
    }
    tiers[tier] = { tickers: [...members], reserve: waiting };
    for (const ticker of members) above.add(ticker);
  }
  return { tiers, moves, warnings };
}
