import type { IndexReview, Review } from '../../analysis/review/review';
import { memberResult, broughtForwardResult } from './basket-results';
import { reviewRows } from '../../reports/printed/rows';
import { reviewText } from '../../reports/printed/review-text';
import type { IndexResult, ReviewResult } from '../api/results';
import { save } from '../node/save';
import { reviewDoubts } from '../questions/doubts';
import { openReview, warningsOfDoubts, type Command } from './call';

function indexResult({ members, added, removed, reserve, broughtForward }: IndexReview): IndexResult {
  return {
    members: members.map((member) => memberResult(member, member.openingShares)),
    added,
    removed,
    reserve: [...reserve],
    broughtForward: broughtForwardResult(broughtForward),
  };
}

function reviewResult({ dates, previewOf, indices, decisions }: Review, byRulesAlone?: Review): ReviewResult {
  const { data, capping, announcement, effective } = dates;
  return {
    dates: { data, capping, announcement, effective },
    preview: previewOf !== undefined,
    indices: Object.fromEntries(indices.map((index) => [index.code, indexResult(index)])),
    ...(byRulesAlone && { decisions: [...decisions], byRulesAlone: reviewResult(byRulesAlone) }),
  };
}

export const review: Command<'review'> = async (extracts, options, caller) => {
  const { workbench, choice, funds } = await openReview(extracts, options, caller);
  const runContext = workbench.reviewContext(choice);
  const found = workbench.review(choice);
  const byRulesAlone = workbench.reviewByRulesAlone(choice);
  if (options.out) {
    const { packFile } = await import('../questions/pack');
    await save(options.out, await packFile(workbench, { ...choice, funds }));
  }
  return {
    warnings: [...found.warnings, ...warningsOfDoubts(reviewDoubts(workbench, choice))],
    result: () => reviewResult(found, byRulesAlone),
    text: () => reviewText(workbench.rulebook(found.version), runContext, found, byRulesAlone),
    rows: () => reviewRows(runContext.market, found),
  };
};
