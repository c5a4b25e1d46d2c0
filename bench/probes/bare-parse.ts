import { createReadStream } from 'node:fs';
import Papa from 'papaparse';

// The least that papaparse can do with a file: no header, no typing, and no row kept.
const start = performance.now();
let rows = 0;
Papa.parse(createReadStream(process.argv[2]!, 'utf8'), {
  chunk: ({ data }) => void (rows += data.length),
  complete: () => console.log(JSON.stringify({ ms: performance.now() - start, rows })),
});
