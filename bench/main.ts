import { availableParallelism, cpus } from 'node:os';
import path from 'node:path';
import { benchCommandLine } from './command-line';
import { benchPage } from './page';
import { run } from './process';

console.log(`${availableParallelism()} × ${cpus()[0]?.model}`);
run(process.execPath, [path.join(import.meta.dirname, 'write.js')]);
await benchCommandLine();
await benchPage();
