import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { HISTORY, RULEBOOK, SHORT_LIVED } from './work';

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

export const writeForms = (folder: string): void => void probe('write-forms', folder);

const command = (words: string, folder: string): ReturnType<typeof run> =>
  run('dist/cli/index-workbench.js', ...words.split(' '), '--rulebook', RULEBOOK, '--json', folder);

export const historyOf = (folder: string, { from, to } = HISTORY): ReturnType<typeof run> =>
  command(`history --index VNALLSHARE --from ${from} --to ${to}`, folder);

/** The highest peak, in megabytes, of the commands that go through all the data. */
export function shortLivedPeak(): number {
  const { folder, to } = SHORT_LIVED;
  const runs = [
    historyOf(folder, { from: '2002-01-02', to }),
    ...['check', 'review --review 2025-07', 'outlook --index VN30 --review 2025-07 --as-of 2025-04-30 --runs 40'].map(
      (words) => command(words, folder),
    ),
  ];
  return Math.max(...runs.map(({ megabytes }) => megabytes));
}
