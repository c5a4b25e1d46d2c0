import { finish, replay } from '../../src/engine/timeline/replay';
import { runReview } from '../../src/analysis/review/review';
import { rulebookOf } from '../../src/rulebooks';
import { patched } from '../../src/workspace/patch';
import { parseScenario } from '../../src/workspace/scenario';
import { runContextFor } from '../../src/workspace/run-context';
import { bothBaskets, FTSE, ftseMarket, VIETNAM } from '../ftse/market';
import { hnxMarket } from '../hnx30/market';
import { basketRows, flatPrices, marketOf, range, soundStocks, weekdays } from '../markets';
import { inForce, VNX, vnxMarket } from '../vnx/market';

export const scenarioOf = (parts) => parseScenario({ format: 1, ...parts }, 'scenario.json');

export function under(market, parts = {}, id = 'hose-4.0') {
  const scenario = scenarioOf(parts);
  return runContextFor(patched(market, scenario), rulebookOf(id), scenario);
}

export const indexUnder = (runContext, month = '2025-07', index = 'VN30') =>
  runReview(runContext, month).indices.find(({ code }) => code === index);

export const historyUnder = (runContext, period) =>
  finish(replay(runContext, { ...period, baskets: 'rules', base: 1000 }));

export const tickersIn = ({ members }) => members.map(({ ticker }) => ticker).sort();

/**
 * For each family: a market at flat prices, an index that holds its largest `size` stocks, a review, a period around it,
 * and a day in that period before the review takes effect.
 */
export const FAMILIES = [
  {
    id: 'hose-4.0',
    index: 'VN30',
    size: 30,
    month: '2025-07',
    period: { from: '2025-06-02', to: '2025-08-29' },
    between: '2025-06-10',
    market: marketOf({
      securities: soundStocks(110),
      prices: flatPrices(range(1, 110), weekdays('2025-06-02', '2025-08-29')),
      baskets: [
        ...basketRows('VN30', '2025-05-05', range(1, 30), range(31, 35)),
        ...basketRows('VNMIDCAP', '2025-05-05', range(31, 100), range(101, 105)),
        ...basketRows('VNSMALLCAP', '2025-05-05', range(101, 110)),
      ],
    }),
  },
  {
    id: 'hnx30-2012',
    index: 'HNX30',
    size: 30,
    month: '2025-04',
    period: { from: '2025-03-03', to: '2025-06-30' },
    between: '2025-03-11',
    market: hnxMarket({}, { count: 60, baskets: basketRows('HNX30', '2025-03-03', range(1, 30), range(31, 40)) }),
  },
  {
    id: FTSE,
    index: VIETNAM,
    size: 20,
    month: '2025-09',
    period: { from: '2025-07-01', to: '2025-09-30' },
    between: '2025-07-08',
    market: ftseMarket(Object.fromEntries([21, 22, 23, 24, 25].map((rank) => [rank, { daily: 100 }])), bothBaskets()),
  },
  {
    id: VNX,
    index: 'VNXWM10',
    size: 10,
    month: '2025-09',
    period: { from: '2025-07-14', to: '2025-10-31' },
    between: '2025-07-22',
    market: vnxMarket({}, inForce('2025-07-07')),
  },
];
