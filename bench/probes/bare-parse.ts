import { createReadStream } from 'node:fs';
import Papa from 'papaparse';

// The least that papaparse can do with a file: no typing, no row kept, and no header unless it is asked for.
const start = performance.now();
let rows = 0;
Papa.parse(createReadStream(process.argv[2]!, 'utf8'), {
  header: process.argv[3] === 'header',
  chunk: ({ data }) => void (rows += data.length),
  complete: () => console.log(JSON.stringify({ ms: performance.now() - start, rows })),
});
