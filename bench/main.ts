import { historyOf, shortLivedPeak, writeForms, writeMarket } from './in-node';
import { inBrowser } from './in-browser';
import { withSite } from './site';

const FOLDER = '.bench/x1';

writeMarket(FOLDER, 1);
writeForms(FOLDER);
const { ms, megabytes } = historyOf(FOLDER);
console.table({ history: ms, megabytes, shortLived: shortLivedPeak() });
console.table(await withSite((site) => inBrowser(site, FOLDER)));
