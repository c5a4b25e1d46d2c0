import { doubtsOn, type Checked, type Exposure } from '../analysis/data-checks/doubts';
import { withRemedy } from './data';
import { warn } from './terminal';

/** What the checks across tables find that touches a result. What was found in reading has been said already. */
export function warnOfDoubts({ market, sheets }: Omit<Checked, 'findings'>, exposures: readonly Exposure[]): void {
  warn(doubtsOn({ market, sheets, findings: [] }, exposures).map(withRemedy));
}
