import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { PeerFigures } from './data/peer-figures';
import { run } from './process';
import { FOLDERS, PEER_FIGURES } from './work';

export const PEERS = ['pandas', 'polars'] as const;
export type Peer = (typeof PEERS)[number];

const PYTHON = process.env.WORKBENCH_PYTHON ?? 'python3';
/** Sums in another order differ in their last digits. */
const TOLERANCE = 1e-9;

export const isInstalled = (peer: Peer): boolean => spawnSync(PYTHON, ['-c', `import ${peer}`]).status === 0;

/** Times a peer's script. It throws if the script's figures are wrong, since its time would then mean nothing. */
export function runPeer(peer: Peer): { ms: number; version: string } {
  const { ms, stdout } = run(PYTHON, [`bench/peers/with_${peer}.py`, FOLDERS.plain]);
  const { version, figures } = JSON.parse(stdout) as { version: string; figures: PeerFigures };
  const expected = JSON.parse(readFileSync(PEER_FIGURES, 'utf8')) as PeerFigures;
  for (const [name, figure] of Object.entries(expected)) {
    const agrees = Math.abs(Number(figures[name]) / figure - 1) <= TOLERANCE;
    if (!agrees) throw new Error(`${peer} gives ${figures[name]} for "${name}", which should be ${figure}.`);
  }
  return { ms, version };
}
