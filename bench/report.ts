import { median } from 'd3-array';
import { required } from '../src/market/basics/collections';

type Unit = '×' | 'ms' | 'MB' | 'kB';

export const medianOf = <Round>(rounds: readonly Round[], figureOf: (round: Round) => number): number =>
  required(median(rounds, figureOf), 'a round of the benchmark');

export async function repeat<Round>(times: number, round: () => Round | Promise<Round>): Promise<Round[]> {
  const rounds: Round[] = [];
  while (rounds.length < times) rounds.push(await round());
  return rounds;
}

/** Prints a figure. One above its target makes the benchmark exit with 1. */
export function report(work: string, figure: number, unit: Unit, target?: number): void {
  const missed = target !== undefined && figure > target;
  const verdict = target === undefined ? '' : `target ${target} ${unit}: ${missed ? 'MISSED' : 'met'}`;
  console.log(`  ${work.padEnd(56)}${figure.toFixed(unit === '×' ? 2 : 0).padStart(8)} ${unit.padEnd(4)}${verdict}`);
  if (missed) process.exitCode = 1;
}
