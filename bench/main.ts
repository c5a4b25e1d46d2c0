import { availableParallelism, cpus } from 'node:os';
import { inBrowser, type BrowserFigures } from './in-browser';
import { fromForms, inNode, shortLivedPeak, writeForms, writeMarket, type NodeFigures } from './in-node';
import { withSite } from './site';
import { median } from './work';

const ROUNDS = 5;
const [FULL, TENFOLD] = ['.bench/x1', '.bench/x10'];

async function medians<Figures extends Record<string, number>>(
  round: () => Figures | Promise<Figures>,
): Promise<Figures> {
  const rounds: Figures[] = [];
  while (rounds.length < ROUNDS) rounds.push(await round());
  return Object.fromEntries(
    Object.keys(rounds[0]!).map((name) => [name, median(rounds.map((figures) => figures[name]!))]),
  ) as Figures;
}

function report(work: string, figure: number, unit: '×' | 'ms' | 'MB' | 'kB', target?: number): void {
  const missed = target !== undefined && figure > target;
  const verdict = target === undefined ? '' : `target ${target} ${unit} ${missed ? 'MISSED' : 'met'}`;
  console.log(`  ${work.padEnd(56)}${figure.toFixed(unit === '×' ? 2 : 0).padStart(8)} ${unit.padEnd(4)}${verdict}`);
  if (missed) process.exitCode = 1;
}

function reportWork(full: NodeFigures | BrowserFigures, tenfold: typeof full): void {
  report('Bare parse', full.bare, 'ms');
  report('Load and check', full.load, 'ms');
  report('  against the bare parse', full.load / full.bare, '×', 1.3);
  report('  ten times the rows', tenfold.load / full.load, '×', 12);
  report('Replay of the HOSE family', full.replay, 'ms', 600);
  report('  the first in a process', full.firstReplay, 'ms');
  report('  ten times the rows', tenfold.replay / full.replay, '×', 12);
  report('Review after a changed parameter', full.review, 'ms', 16);
}

writeMarket(FULL, 1);
writeMarket(TENFOLD, 10);
writeForms(FULL);

const [node, nodeTenfold] = [await medians(() => inNode(FULL)), inNode(TENFOLD)];
console.log(`${availableParallelism()} × ${cpus()[0]?.model}; ${node.rows} and ${nodeTenfold.rows} lines of prices`);
console.log(`Node ${process.versions.node}`);
reportWork(node, nodeTenfold);
report('Outlook: first odds', node.firstOdds, 'ms', 1000);
report('  1,000 paths', node.allOdds, 'ms', 10_000);
report('Bare parse, whole process', node.bareProcess, 'ms');
report('history of VNAllshare, whole process', node.history, 'ms');
report('  against the bare parse', node.history / node.bareProcess, '×', 2);
report('  against a parse that names the columns', node.history / node.headedProcess, '×');
report('  ten times the rows', nodeTenfold.history / node.history, '×', 12);
report('Its peak memory', node.megabytes, 'MB', 350);
report('  ten times the rows', nodeTenfold.megabytes / node.megabytes, '×', 10);

const forms = await medians(() => fromForms(FULL));
report('history with every cell quoted', forms.quoted, 'ms');
report('  against the bare parse of the plain file', forms.quoted / forms.bareProcess, '×', 2.75);
report('history from a file for each ticker', forms.byTicker, 'ms');
report('  against the bare parse of the plain file', forms.byTicker / forms.bareProcess, '×', 3);
report('Peak memory for 9,000 short-lived tickers', shortLivedPeak(), 'MB', 200);

await withSite(async (site) => {
  const [page, pageTenfold] = [await medians(() => inBrowser(site, FULL)), await inBrowser(site, TENFOLD)];
  console.log(`Chromium ${site.browser.version()}`);
  reportWork(page, pageTenfold);
  for (const phase of ['loading', 'stepping', 'zooming'] as const)
    report(`Longest task while ${phase} (0 is under 50 ms)`, page[phase], 'ms', 100);
  report('Back to a result after a reload', page.reload, 'ms', 1000);
  report('First visit to a finished review', page.firstVisit, 'ms', 1500);
  report('Compressed script before the first paint', page.kilobytes, 'kB', 300);
});
