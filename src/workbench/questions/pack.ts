import type { Fund } from '../../analysis/review/fund-trades';
import { reviewPack } from '../../analysis/review/review-pack';
import { indexOf } from '../../engine/timeline/schedule';
import { fingerprintsOf } from '../../import/fingerprint';
import { packWorkbook } from '../../reports/workbooks';
import { asAppliedTo } from '../../workspace/run-context';
import type { ReviewChoice } from '../core/requests';
import type { Workbench } from '../core/workbench';

/** The summary leads with `index`, or else with the family's first. */
export type PackRequest = ReviewChoice & { index?: string; funds: Fund[] };

/** A review's workbook. */
export async function packFile(workbench: Workbench, request: PackRequest): Promise<Blob> {
  const { scenario, index, funds } = request;
  const runContext = workbench.reviewContext(request);
  const byRulesAlone = workbench.byRulesAlone(request);
  const sources = {
    runContext,
    alone: byRulesAlone && workbench.reviewContext(byRulesAlone),
    scenario: scenario && asAppliedTo(scenario, runContext.rulebook),
    inputs: await fingerprintsOf(workbench.data.files),
    data: workbench.data,
    funds,
    index: index && indexOf(runContext.rulebook, index).code,
  };
  return packWorkbook(reviewPack(sources, request.review));
}
