import type { IndexHistory } from '../../analysis/performance/history';
import type { Rulebook } from '../../engine/rulebook';
import { dailyLevels, historyText } from '../../reports/printed/history-text';
import { historyRows } from '../../reports/printed/rows';
import { note } from '../../text/note';
import type { HistoryOptions } from '../api/options';
import type { HistoryResult } from '../api/results';
import { rulebookNamed } from '../node/rules';
import { historyDoubts } from '../questions/doubts';
import { broughtForwardResult } from './basket-results';
import { indexIn, open, warningsOfDoubts, WrongCall, type Command } from './call';

function checkHistoryCall(rulebook: Rulebook, { index, from, to, start, baskets, currency }: HistoryOptions): void {
  if (from && to && from > to) throw new WrongCall(note('refusal.periodReversed', { from, to }));
  if (start === 'fresh' && baskets === 'published') throw new WrongCall(note('cli.freshPublished'));
  const series = indexIn(rulebook, index).series?.[index.toUpperCase()];
  if (series && currency && series.currency !== currency.toUpperCase())
    throw new WrongCall(note('cli.twoCurrencies', { index, currency: series.currency }));
}

function historyResult(history: IndexHistory, byRulesAlone?: IndexHistory): HistoryResult {
  return {
    levels: dailyLevels(history),
    members: history.members,
    broughtForward: broughtForwardResult(history.broughtForward),
    ...(byRulesAlone && { byRulesAlone: historyResult(byRulesAlone) }),
  };
}

export const history: Command<'history'> = async (extracts, options, caller) => {
  const rulebook = await rulebookNamed(options.rulebook, extracts);
  checkHistoryCall(rulebook, options);
  const { workbench, scenario } = await open(extracts, options, caller, rulebook);
  const { index, from, to, baskets, start, currency, base } = options;
  const request = { rulebook: rulebook.id, scenario, index, from, to, baskets, start, currency, base };
  const found = await workbench.history(request, caller);
  const withoutDecisions = workbench.byRulesAlone(found.plan);
  const byRulesAlone = withoutDecisions && (await workbench.history(withoutDecisions, caller)).levels;
  return {
    warnings: [...found.levels.warnings, ...warningsOfDoubts(historyDoubts(workbench, found))],
    result: () => historyResult(found.levels, byRulesAlone),
    text: () => historyText(found.levels, byRulesAlone),
    rows: () => historyRows(found.levels),
  };
};
