// The page's questions agree with each other. e2e/one-answer.spec.ts holds them to the command line and the library.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rulebookOptions } from '../../src/analysis/review/rulebook-options';
import { directJob } from '../../src/workbench/core/job';
import { Workbench } from '../../src/workbench/core/workbench';
import { rulebookFrom } from '../../src/rulebooks/defined';
import { TEMPLATES } from '../../src/rulebooks/defined/templates';
import { sampleMarket } from '../../src/sample';
import { backtestView } from '../../src/workbench/questions/backtest';
import { performanceView } from '../../src/workbench/questions/history';
import { sweepView } from '../../src/workbench/questions/what-if';
import { parseDefinition } from '../../src/workspace/definition';
import { scenarioOf } from '../what-if/scenarios';

const definitions = Object.values(TEMPLATES).map((template) => rulebookFrom(parseDefinition(template, 'template')));
const workbench = new Workbench({ market: sampleMarket(), sheets: [], files: [], findings: [] }, definitions);
const job = directJob();
const VN30 = { rulebook: 'hose', index: 'VN30' };
const sized = (size) => scenarioOf({ parameters: { 'vn30.size': size } });

async function onHistory(request) {
  const { totalReturn, turnover } = (await performanceView(workbench, { ...request, others: [], zoom: {} }, job))
    .indices[0];
  return { totalReturn, turnover };
}

test('both sides of a comparison, and a sweep’s points, are what History and Review show', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 31, max: 40 }), fc.constantFrom(undefined, 'fresh'), async (size, start) => {
      const changed = { ...VN30, scenario: sized(size) };
      const baseline = await onHistory({ ...VN30, start });
      const option = await onHistory({ ...changed, start });
      const compared = await backtestView(workbench, { index: changed, benchmark: VN30, start, cost: 0, tax: 0 }, job);
      expect(compared).toMatchObject({ benchmark: baseline, index: option });

      const plan = { parameter: 'vn30.size', from: 30, to: size, count: 2 };
      const { points } = await sweepView(workbench, { ...VN30, review: '2026-07', start, ...plan }, job);
      expect(points.map(({ totalReturn }) => totalReturn)).toEqual([baseline.totalReturn, option.totalReturn]);
      expect(points.map(({ turnover }) => turnover)).toEqual(
        [VN30, changed].map((side) => workbench.indexReview({ ...side, review: '2026-07' }).turnover),
      );
    }),
    { seed: 22, numRuns: 4 },
  ));

test.each(definitions.map((rulebook) => [rulebook.indices[0].code, rulebook.id]))(
  'each review of %s has the members that its backtest takes on',
  async (index, rulebook) => {
    const { reviews, history } = rulebookOptions(workbench.runContext({ rulebook }), '2026-09-30');
    const { replay } = await workbench.history({ rulebook, index }, job);
    const replayed = reviews.filter(({ dates }) => dates.data > history.start && dates.effective <= history.to);
    expect(replayed.length).toBeGreaterThan(1);
    for (const { month, dates } of replayed) {
      const { basket } = replay.baskets.findLast((held) => held.basket.date <= dates.effective);
      const held = [...basket.members.keys()].map((security) => security.tickerOn(dates.effective));
      const { members } = workbench.indexReview({ rulebook, index, review: month });
      expect({ month, members: new Set(members.map(({ ticker }) => ticker)) }).toEqual({
        month,
        members: new Set(held),
      });
    }
  },
);

test('a change to VN30’s rules reaches neither a definition that is drawn from it nor its benchmark', async () => {
  const index = { rulebook: definitions[0].id, index: definitions[0].indices[0].code };
  const backtestUnder = (scenario) => backtestView(workbench, { index: { ...index, scenario }, cost: 0, tax: 0 }, job);
  const unchanged = await backtestUnder(undefined);
  expect(unchanged.benchmark.totalReturn).toBe((await onHistory(VN30)).totalReturn);
  expect(await backtestUnder({ ...sized(25), rulebook: 'hose' })).toMatchObject({
    index: { totalReturn: unchanged.index.totalReturn },
    benchmark: { totalReturn: unchanged.benchmark.totalReturn },
  });
});
