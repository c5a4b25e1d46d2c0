import { required } from '../src/market/basics/collections';
import { isInstalled, PEERS, runPeer, type Peer } from './peers';
import { run, type Run } from './process';
import { medianOf, repeat, report } from './report';
import { AS_OF, FOLDERS, HISTORY, REVIEW, RULEBOOK, SHORT_LIVED } from './work';

const ROUNDS = 7;
const ROUNDS_OF_OTHER_WORK = 3;
const MOST_MEGABYTES = 300;
/** How many times a peer's time `history` may take. */
const TARGETS: Partial<Record<Peer, number>> = { pandas: 1 };

/** Makes the process print its peak memory, in KiB, as it exits. */
const PRINT_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

function command(words: string, folder: string): Run & { megabytes: number } {
  const call = ['dist/cli/index-workbench.js', ...words.split(' '), '--rulebook', RULEBOOK, '--json', folder];
  const result = run(process.execPath, ['--import', PRINT_PEAK, ...call]);
  const peak = required(/peak (\d+)\s*$/.exec(result.stderr)?.[1], 'the peak of memory');
  return { ...result, megabytes: (Number(peak) * 1024) / 1e6 };
}

const history = (folder: string, { from, to } = HISTORY): ReturnType<typeof command> =>
  command(`history --index VNALLSHARE --from ${from} --to ${to}`, folder);

/** Each round runs the workbench and its peers in turn, so that a busy machine slows them alike. */
async function againstPeers(): Promise<void> {
  const peers = PEERS.filter(isInstalled);
  const rounds = await repeat(ROUNDS, () => ({
    workbench: history(FOLDERS.plain),
    peers: new Map(peers.map((peer) => [peer, runPeer(peer)])),
  }));
  const ms = medianOf(rounds, ({ workbench }) => workbench.ms);
  const megabytes = medianOf(rounds, ({ workbench }) => workbench.megabytes);
  report('history of VNAllshare, whole process', ms, 'ms');
  report('  peak memory', megabytes, 'MB', MOST_MEGABYTES);
  for (const peer of PEERS) {
    const runs = rounds.flatMap((round) => round.peers.get(peer) ?? []);
    if (!runs[0]) {
      console.log(`  ${peer} is skipped: set WORKBENCH_PYTHON to a Python that has it.`);
      continue;
    }
    const peerMs = medianOf(runs, (peerRun) => peerRun.ms);
    report(`${peer} ${runs[0].version}, whole process`, peerMs, 'ms');
    report(`  history against ${peer}`, ms / peerMs, '×', TARGETS[peer]);
  }
}

async function reportWork(work: string, rounds: number, round: () => ReturnType<typeof command>): Promise<void> {
  const runs = await repeat(rounds, round);
  const ms = medianOf(runs, (result) => result.ms);
  const megabytes = medianOf(runs, (result) => result.megabytes);
  report(work, ms, 'ms');
  report('  peak memory', megabytes, 'MB');
}

/** The highest peak of the commands that go through all the data. */
function shortLivedPeak(): number {
  const others = [
    'check',
    'review --review 2025-07',
    'outlook --index VN30 --review 2025-07 --as-of 2025-04-30 --runs 40',
  ];
  const runs = [
    history(FOLDERS.shortLived, { from: '2002-01-02', to: SHORT_LIVED.to }),
    ...others.map((words) => command(words, FOLDERS.shortLived)),
  ];
  return Math.max(...runs.map(({ megabytes }) => megabytes));
}

export async function benchCommandLine(): Promise<void> {
  console.log(`The command line, in Node ${process.versions.node}`);
  await againstPeers();
  await reportWork('history with every cell quoted', ROUNDS_OF_OTHER_WORK, () => history(FOLDERS.quoted));
  await reportWork('history from a file for each ticker', ROUNDS_OF_OTHER_WORK, () => history(FOLDERS.byTicker));
  await reportWork('history of ten times the stocks', 1, () => history(FOLDERS.tenfold));
  await reportWork('outlook of VN30, 1,000 paths', 1, () =>
    command(`outlook --index VN30 --review ${REVIEW} --as-of ${AS_OF} --runs 1000`, FOLDERS.plain),
  );
  report('Peak memory for 9,000 short-lived tickers', shortLivedPeak(), 'MB');
}
