import { load } from '../../src/cli/data';
import { inputsAt } from '../../src/cli/inputs';
import { timed } from '../work';

// From the bytes to a market: every cell is checked, units are settled, and repeats and contradictions are found.
console.log(await timed(async () => load(await inputsAt([process.argv[2]!]), {})));
