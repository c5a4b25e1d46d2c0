import { availableParallelism, cpus } from 'node:os';
import { changedParameter } from './changed-parameter';
import { largeMarket, priceRows } from './market';
import { timed } from './measure';

const MEASURES = [changedParameter];

const print = (line: string): void => void process.stdout.write(`${line}\n`);

const market = largeMarket();
print(`Node ${process.versions.node}, ${availableParallelism()} × ${cpus()[0]?.model}`);
print(`${market.securities.length} stocks, ${priceRows(market).toLocaleString('en')} price rows`);
for (const measure of MEASURES) {
  const { name, runs, target } = measure;
  const { median, worst } = await timed(measure, market);
  const verdict = `target ${target} ms ${median < target ? 'met' : 'MISSED'}`;
  print(`${name}: median ${median.toFixed(1)} ms, worst ${worst.toFixed(1)} ms of ${runs} runs; ${verdict}`);
  if (median >= target) process.exitCode = 1;
}
