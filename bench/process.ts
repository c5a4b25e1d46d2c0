import { spawnSync } from 'node:child_process';

export interface Run {
  ms: number;
  stdout: string;
  stderr: string;
}

/** Times a program from its start to its exit. */
export function run(program: string, words: readonly string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, words, { encoding: 'utf8', maxBuffer: Infinity });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${error ?? stderr}`);
  return { ms, stdout, stderr };
}
