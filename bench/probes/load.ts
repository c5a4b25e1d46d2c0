import { load } from '../../src/cli/data';
import { timed } from '../work';

// From the bytes to a market: every cell is checked, units are settled, and repeats and contradictions are found.
console.log(await timed(() => load([process.argv[2]!], {})));
