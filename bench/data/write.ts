import { writeFile } from 'node:fs/promises';
import { FOLDERS, PEER_FIGURES } from '../work';
import { writeMarket } from './market';
import { peerFiguresOf } from './peer-figures';
import { writeShortLived } from './short-lived';
import { writeVendorForms } from './vendor-forms';

// A process of its own, so that its memory is given back before anything is timed.
await writeMarket(FOLDERS.plain, 1);
await writeFile(PEER_FIGURES, JSON.stringify(await peerFiguresOf(FOLDERS.plain)));
await writeVendorForms(FOLDERS.plain);
await writeShortLived(FOLDERS.shortLived);
await writeMarket(FOLDERS.tenfold, 10);
