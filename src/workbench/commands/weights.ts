import { closesNote } from '../../analysis/review/close-days';
import { weightsText } from '../../reports/printed/review-text';
import { weightsRows } from '../../reports/printed/rows';
import { rulebookNamed } from '../node/rules';
import { weightsDoubts } from '../questions/doubts';
import { broughtForwardResult, memberResult } from './basket-results';
import { indexIn, open, warningsOfDoubts, type Command } from './call';

export const weights: Command<'weights'> = async (extracts, options, caller) => {
  const { date } = options;
  const rulebook = await rulebookNamed(options.rulebook, extracts);
  const { code: index } = indexIn(rulebook, options.index);
  // The call itself names the index and the day of a list of constituents.
  const { workbench, scenario } = await open(extracts, { ...options, list: { index, date } }, caller, rulebook);
  const request = { rulebook: rulebook.id, scenario, index, date };
  const { market } = workbench.runContext(request);
  const found = workbench.weights(request);
  return {
    warnings: [...found.warnings, ...warningsOfDoubts(weightsDoubts(workbench, request, found))],
    result: () => ({
      dates: { data: date, capping: date, effective: date },
      indices: {
        [index]: {
          members: found.members.map((member) => memberResult(member, member.shares)),
          added: [],
          removed: [],
          reserve: found.reserve,
          broughtForward: broughtForwardResult(found.broughtForward),
        },
      },
    }),
    text: () => weightsText(index, found.members, closesNote(market, found.members, date)),
    rows: () => weightsRows(market, index, date, found),
  };
};
