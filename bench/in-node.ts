import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { HISTORY, RULEBOOK } from './work';

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** Runs a script in a process of its own, from start to exit. */
function run(script: string, ...words: string[]): { ms: number; megabytes: number; output: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, script, ...words], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  const ms = performance.now() - start;
  if (status !== 0) throw new Error(`${script} failed: ${stderr}`);
  return { ms, megabytes: (Number(/peak (\d+)\s*$/.exec(stderr)![1]) * 1024) / 1e6, output: stdout };
}

const probe = (name: string, ...words: string[]): ReturnType<typeof run> =>
  run(path.join(import.meta.dirname, `${name}.js`), ...words);

export const writeMarket = (folder: string, copies: number): void => void probe('write-market', folder, String(copies));

export type NodeFigures = Record<
  | 'rows'
  | 'bare'
  | 'bareProcess'
  | 'headedProcess'
  | 'load'
  | 'firstReplay'
  | 'replay'
  | 'review'
  | 'firstOdds'
  | 'allOdds'
  | 'history'
  | 'megabytes',
  number
>;

/** One round. Its parts follow each other closely, so that a busy machine slows them alike. */
export function inNode(folder: string): NodeFigures {
  const bare = probe('bare-parse', path.join(folder, 'prices.csv'));
  const { ms, rows } = JSON.parse(bare.output) as { ms: number; rows: number };
  const headed = probe('bare-parse', path.join(folder, 'prices.csv'), 'header');
  const load = JSON.parse(probe('load', path.join(folder, 'prices.csv')).output) as number;
  const history = run(
    'dist/cli/index-workbench.js',
    ...`history --rulebook ${RULEBOOK} --index VNALLSHARE --from ${HISTORY.from} --to ${HISTORY.to} --json`.split(' '),
    folder,
  );
  const session = JSON.parse(probe('session', folder).output) as Pick<
    NodeFigures,
    'firstReplay' | 'replay' | 'review' | 'firstOdds' | 'allOdds'
  >;
  return {
    rows,
    bare: ms,
    bareProcess: bare.ms,
    headedProcess: headed.ms,
    load,
    history: history.ms,
    megabytes: history.megabytes,
    ...session,
  };
}
