import { doubtsOn, type Checked, type Exposure } from '../analysis/data-checks/doubts';
import type { Market } from '../market/market';
import { withRemedy } from './data';
import { warn } from './terminal';

/** What the checks across tables find that touches a result. What was found in reading has been said already. */
export function warnOfDoubts(data: Checked, exposures: readonly Exposure[], patched: Market): void {
  warn(doubtsOn({ ...data, findings: [] }, exposures, patched).map(withRemedy));
}
