import { vi as defined } from '../defined/vi';
import { vi as ftse } from '../ftse-vietnam/vi';
import { vi as hnx } from '../hnx30/vi';
import { vi as hose } from '../hose/vi';
import { vi as vnx } from '../vnx-women-ceo/vi';

export const vietnamese = { ...hose, ...hnx, ...ftse, ...vnx, ...defined };
