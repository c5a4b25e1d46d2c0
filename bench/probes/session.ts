import { load } from '../../src/cli/data';
import { inputsAt } from '../../src/cli/inputs';
import { Market } from '../../src/market/market';
import { Job } from '../../src/worker/job';
import { outlookView } from '../../src/workbench/questions/outlook';
import { Session } from '../../src/workbench/session/session';
import { reviewView } from '../../src/workbench/questions/review';
import { parseScenario, SCENARIO_FORMAT } from '../../src/workspace/scenario';
import { AS_OF, HISTORY, median, PARAMETER, PATHS, REPLAYS, REVIEW, RULEBOOK, timed, VALUES } from '../work';

const { market, sheets, files } = await load(await inputsAt([process.argv[2]!]), {});

/** The same data as if just loaded: no statistic has been worked out on them. */
function freshSession(): Session {
  const series = new Map([...market.prices.series].map(([ticker, figures]) => [ticker, { ...figures }]));
  return new Session({ market: new Market(market.tables, { ...market.prices, series }), sheets, files, findings: [] });
}

const replays: number[] = [];
for (let run = 0; run < REPLAYS; run++) {
  const [session, job] = [freshSession(), new Job(() => undefined)];
  replays.push(await timed(() => session.replay({ rulebook: RULEBOOK, ...HISTORY, baskets: 'rules' }, job)));
}

const session = freshSession();
const reviews: number[] = [];
for (const value of VALUES) {
  const scenario = parseScenario({ format: SCENARIO_FORMAT, parameters: { [PARAMETER]: value } }, 'benchmark');
  const request = { rulebook: RULEBOOK, review: REVIEW, index: 'VN30', scenario };
  // The answer is cloned on its way from the worker to the page.
  reviews.push(await timed(() => structuredClone(reviewView(session, request))));
}

const outlookAfter = (runs: number): Promise<number> =>
  timed(() =>
    outlookView(
      session,
      { rulebook: RULEBOOK, review: REVIEW, index: 'VN30', asOf: AS_OF, runs },
      new Job(() => undefined),
    ),
  );
const firstOdds = await outlookAfter(PATHS.first);
const allOdds = firstOdds + (await outlookAfter(PATHS.all));

console.log(
  JSON.stringify({ firstReplay: replays[0], replay: median(replays), review: median(reviews), firstOdds, allOdds }),
);
