import { expect, test } from 'vitest';
import { doubtsOn, exposureOfAll } from '../src/analysis/data-checks/doubts';
import { Forecast } from '../src/analysis/outlook/outlook';
import { finish } from '../src/engine/timeline/replay';
import { EVENT_NEEDS, STATUSES } from '../src/market/schema/tables';
import { tablesArchive } from '../src/reports/workbooks/data-downloads';
import { ordinaryCompanies } from '../src/sample/company';
import { Random } from '../src/sample/random';
import { sampleMarket } from '../src/sample';
import { load } from './import/files';
import { reviewOf, runContextOf } from './markets';
import { Workbench } from '../src/workbench/core/workbench';
import { parseScenario } from '../src/workspace/scenario';

const market = sampleMarket();
const review = reviewOf(market, '2026-07');

test('the sample is the same every time', () => expect(sampleMarket().tables.levels).toEqual(market.tables.levels));

test('it raises no doubt', () =>
  expect(doubtsOn({ market, sheets: [], findings: [] }, exposureOfAll(market)).map(({ what }) => what)).toEqual([]));

test('and none is raised when its files are read back', async () => {
  const { findings } = await load({ 'sample.zip': await tablesArchive(market) });
  expect(findings.map(({ what }) => what)).toEqual([]);
});

test('it has every kind of event and status', () => {
  expect(new Set(market.tables.events.map(({ type }) => type))).toEqual(new Set(Object.keys(EVENT_NEEDS)));
  expect(new Set(market.tables.statuses.map(({ status }) => status))).toEqual(new Set(STATUSES));
});

test('every VN30 screen stops a stock, and every exception is used', () => {
  const stepsWith = (outcome) =>
    review
      .index('VN30')
      .steps.filter(({ checks }) => checks.some((check) => check.outcome === outcome))
      .map(({ id }) => id);
  expect(stepsWith('failed')).toEqual([
    'universe',
    'status',
    'listing-age',
    'free-float',
    'turnover',
    'matched-volume',
    'matched-value',
    'warning',
    'profit',
    'audit',
    'buffer',
    'reserves',
  ]);
  expect(stepsWith('excepted')).toEqual(['status', 'listing-age', 'free-float']);
});

test('stock, group and sector caps all bind, over several iterations', () => {
  const { caps, iterations } = review.index('VN30').steps.at(-1);
  expect(new Set(iterations.at(-1).tranches.flatMap((tranche) => tranche.caps.map((cap) => caps[cap].kind)))).toEqual(
    new Set(['stock', 'group', 'sector']),
  );
  expect(iterations.length).toBeGreaterThan(2);
});

test.each([
  ['hnx30-2012', '2026-04', ['listing-age', 'status', 'free-float', 'most-traded', 'largest', 'liquidity', 'fill']],
  [
    'ftse-vietnam-2011',
    '2026-09',
    ['business', 'size', 'free-float', 'tradability', 'foreign-room', 'investable-size'],
  ],
  ['vnx-women-ceo', '2026-09', ['ceo', 'quotation', 'velocity', 'buffer']],
])('it exercises %s', (id, month, steps) => {
  const [index] = reviewOf(market, month, id).indices;
  expect(index.previous.members.length).toBeGreaterThan(9);
  expect(
    index.steps.filter(({ checks }) => checks.some(({ outcome }) => outcome === 'failed')).map((step) => step.id),
  ).toEqual(expect.arrayContaining(steps));
});

test('its coming review has contenders', () => {
  const forecast = new Forecast({ runContext: runContextOf(market, 'hose'), month: '2027-01', index: 'VN30' });
  const open = finish(forecast.after(60)).stocks.filter(({ odds }) => odds > 0.1 && odds < 0.9);
  expect(open.length).toBeGreaterThan(2);
});

test('no ticker is a rude word, and a scenario that names an earlier one still runs', () => {
  expect(
    market.securities.map((own) => own.tickerOn('2026-09-30')).filter((ticker) => /SEX|ASS|^SUC|^DUM/.test(ticker)),
  ).toEqual([]);
  const scenario = parseScenario(
    {
      format: 1,
      facts: [{ ticker: 'SEXF', field: 'free_float', value: 0.33 }],
      decisions: [{ action: 'replace', index: 'VN30', ticker: 'SEXF', by: 'SEXI', reason: 'x' }],
    },
    'old.json',
  );
  const runContext = new Workbench({ market, sheets: [], files: [], findings: [] }).runContext({
    rulebook: 'hose',
    scenario,
  });
  expect(runContext.market.security('SEKF').fact('free_float', '2026-06-30')).toBe(0.33);
  expect(runContext.decisions).toMatchObject([{ ticker: 'SEKF', by: 'SEKI' }]);
});

test('a changed ticker is never that of another company, however crowded the exchange', () => {
  const board = { exchange: 'HOSE', count: 1500, largest: 1e14, leaders: '' };
  const tickers = ordinaryCompanies(board, new Set(), new Random(1)).map(({ ticker }) => ticker);
  expect(new Set(tickers).size).toBe(1500);
});
