import { writeShortLived } from '../short-lived';
import { writeVendorForms } from '../vendor-forms';
import { SHORT_LIVED } from '../work';

await writeVendorForms(process.argv[2]!);
await writeShortLived(SHORT_LIVED.folder);
