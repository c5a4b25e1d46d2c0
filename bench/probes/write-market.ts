import { writeMarket } from '../market';

// A process of its own, so that its memory is given back before anything is timed.
await writeMarket(process.argv[2]!, Number(process.argv[3]));
