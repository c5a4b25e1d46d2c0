import { Random } from '../../sample/random';
import { rights, specialDividend, totalReturn } from './levels';
import type { Problem } from './problem';
import { review } from './review';
import { buffer, meanOfMedians, median, screens, turnover } from './selection';
import { bands, groupCap, holders, stockCap } from './weighting';

const PROBLEMS = {
  screens,
  turnover,
  median,
  meanOfMedians,
  buffer,
  bands,
  holders,
  stockCap,
  groupCap,
  rights,
  specialDividend,
  totalReturn,
  review,
} satisfies Record<string, (random: Random) => Problem>;

export type ProblemId = keyof typeof PROBLEMS;

/** A class holds links to a set, so the same seed gives the same problem in every release. */
export function problemOf(id: ProblemId, seed: number): Problem {
  // The generator's first draws differ little between neighbouring seeds, unless these are spread out first.
  const spread = id
    .split('')
    .reduce((state, letter) => Math.imul(state ^ (state >>> 15) ^ letter.charCodeAt(0), 0x2c1b_3c6d), seed);
  return PROBLEMS[id](new Random(spread));
}
