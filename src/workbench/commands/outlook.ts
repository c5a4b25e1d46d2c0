import type { Outlook } from '../../analysis/outlook/outlook';
import { finish } from '../../engine/timeline/replay';
import { warning, type Warning } from '../../engine/warning';
import { tickersOf } from '../../market/basics/collections';
import { noteStocks, noteText, outlookNote } from '../../reports/outlook-note';
import { outlookRows } from '../../reports/printed/rows';
import { describeBasis } from '../../reports/words/describe';
import { note } from '../../text/note';
import { t } from '../../text/say';
import { listParameters } from '../../workspace/named-parameters';
import { asAppliedTo } from '../../workspace/run-context';
import type { OutlookResult } from '../api/results';
import { reviewDoubts } from '../questions/doubts';
import { newForecast } from '../questions/outlook';
import { indexIn, openReview, warningsOfDoubts, type Command } from './call';

const USUAL_RUNS = 1000;
const USUAL_SEED = 1;

function outlookResult({ asOf, daysLeft, stocks }: Outlook, runs: number): OutlookResult {
  const odds = stocks.filter((stock) => stock.odds > 0).map((stock) => [stock.ticker, stock.odds]);
  return { asOf, runs, daysLeft, odds: Object.fromEntries(odds) };
}

function warningsOfOutlook({ caveats, blindSpots, warnings }: Outlook): Warning[] {
  const unknown = blindSpots.map(({ missing, tickers }) =>
    warning(note('outlook.blindSpot', { tickers, input: note(`input-name.${missing}`) }), { tickers }),
  );
  return [...caveats, ...unknown, ...warnings];
}

export const outlook: Command<'outlook'> = async (extracts, options, caller) => {
  const { runs = USUAL_RUNS, seed = USUAL_SEED } = options;
  const { workbench, choice, scenario, funds } = await openReview(extracts, options, caller);
  const request = { ...choice, index: options.index };
  const rulebook = workbench.rulebook(choice.rulebook);
  const forecast = newForecast(workbench, request, seed);
  const found = await caller.run(forecast.after(runs));
  const doubts = reviewDoubts(workbench, request);

  const text = (): string => {
    const { changes, watched } = noteStocks(found);
    const { edition } = workbench.rulebook(forecast.preview.version);
    const basis = [
      t(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition }),
      ...describeBasis(scenario && asAppliedTo(scenario, rulebook), listParameters(rulebook.parameters)),
    ];
    const needs = finish(forecast.needsOf(tickersOf([...changes, ...watched])));
    const { name } = indexIn(rulebook, options.index);
    return noteText(outlookNote({ name, outlook: found, needs, funds, basis, doubts }));
  };
  return {
    warnings: [...warningsOfOutlook(found), ...warningsOfDoubts(doubts)],
    textHasWarnings: true,
    result: () => outlookResult(found, runs),
    text,
    rows: () => outlookRows(found),
  };
};
