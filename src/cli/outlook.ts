import { doubtsOn } from '../analysis/data-checks/doubts';
import { Forecast } from '../analysis/outlook/outlook';
import { exposureOfReview } from '../analysis/review/exposure';
import { listParameters } from '../workspace/named-parameters';
import { finish } from '../engine/timeline/replay';
import { indexOf, kindOfReview } from '../engine/timeline/schedule';
import { tickersOf } from '../market/basics/collections';
import { describeBasis } from '../reports/words/describe';
import { noteStocks, noteText, outlookNote } from '../reports/outlook-note';
import { rulebookOf } from '../rulebooks';
import { note } from '../text/note';
import { t } from '../text/say';
import { checkCall, indexIn, print, runContextOf, type RuleOptions } from './call';
import { outlookRows } from './csv';
import { warnOfDoubts } from './doubts';
import { outlookJson } from './json';
import { showProgress, warn } from './terminal';

export async function outlook(
  paths: string[],
  options: RuleOptions & { index: string; review: string; runs: number; seed: number },
): Promise<void> {
  const { review: month, runs, seed } = options;
  checkCall(() => kindOfReview(rulebookOf(options.rulebook), month));
  const index = indexIn(options);
  const runContext = await runContextOf(paths, options);
  const { market, data, scenario } = runContext;
  const forecast = new Forecast({ runContext, month, index }, seed);
  const result = finish(forecast.after(runs), (done) =>
    showProgress(done < 1 ? note('cli.simulating', { done }) : undefined),
  );
  const exposure = exposureOfReview(market, forecast.preview, [forecast.previewed]);
  // The note has them all, and JSON none.
  if (options.json) {
    const unknown = result.blindSpots.map(({ missing, tickers }) =>
      note('outlook.blindSpot', { tickers, input: note(`input-name.${missing}`) }),
    );
    warn([...result.caveats, ...unknown, ...result.warnings]);
    warnOfDoubts(data, exposure, market);
  }

  const asText = (): string => {
    const { changes, watched } = noteStocks(result);
    const { edition } = rulebookOf(forecast.preview.version);
    return noteText(
      outlookNote({
        name: indexOf(runContext.rulebook, index).name,
        outlook: result,
        needs: finish(forecast.needsOf(tickersOf([...changes, ...watched]))),
        funds: [],
        basis: [
          t(runContext.rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition }),
          ...describeBasis(scenario, listParameters(runContext.rulebook.parameters)),
        ],
        doubts: doubtsOn(data, exposure, market),
      }),
    );
  };
  print(
    options,
    () => outlookJson(result, runs),
    asText,
    () => outlookRows(result),
  );
}
