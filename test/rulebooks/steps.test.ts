import { describe, expect, test } from 'vitest';
import { everyReason } from '../../src/analysis/review/every-reason';
import { runReview } from '../../src/analysis/review/review';
import { parameter, toggle } from '../../src/engine/parameters';
import { requirementsOf, stepOf } from '../../src/engine/step-descriptor';
import { rulebookOf } from '../../src/rulebooks';
import { listParameters } from '../../src/workspace/named-parameters';
import { bothBaskets, FTSE, ftseMarket, VIETNAM } from '../ftse/market';
import { hoseMarket, runContextOf } from '../markets';
import { FAMILIES } from '../what-if/scenarios';

/** The timeline adds these to every rulebook's own. */
const TIMELINE_STEPS = ['members', 'replacement', 'vacancies', 'committee', 'committee-again'];

describe.each(FAMILIES)('the steps of $id', ({ id, market, month }) => {
  const rulebook = rulebookOf(id);
  const switches = [...new Set(rulebook.steps.flatMap((step) => step.switch ?? []))];
  // A screen may be off by default.
  const allOn = Object.fromEntries(switches.map((name) => [name, true]));
  const stepsRun = (overrides, on = market) =>
    runReview(runContextOf(on, id, { ...allOn, ...overrides }), month)
      .indices.flatMap(({ steps }) => steps)
      .filter((step) => !TIMELINE_STEPS.includes(step.id));
  const nameOf = (step) => `${step.id} (${step.clause})`;

  test('are all declared', () => {
    const declared = rulebook.steps.map(nameOf);
    const strays = stepsRun()
      .map(nameOf)
      .filter((name) => !declared.includes(name));
    expect(strays, 'add these to the rulebook’s steps.ts').toEqual([]);
  });

  test('that have a switch or inputs are all run', () => {
    const run = stepsRun().map((step) => step.id);
    const idle = rulebook.steps.filter((step) => (step.switch || step.inputs) && !run.includes(step.id));
    expect(idle.map(nameOf), 'these are declared, but the selection never takes them').toEqual([]);
  });

  test('have every switch of the group `screens` between them', () => {
    const screens = listParameters(rulebook.parameters).filter(({ group }) => group === 'screens');
    const unused = screens.map(({ name }) => name).filter((name) => !switches.includes(name));
    expect(unused, 'name each of these as the `switch` of a step').toEqual([]);
  });

  test.each(switches)('that name %s, and no others, are turned off by it', (name) => {
    const steps = stepsRun({ [name]: false });
    const isOff = ({ checks }) => checks.every(({ reason }) => reason?.code === 'reason.switchedOff');
    const off = steps.filter((step) => step.checks.length > 0 && isOff(step));
    const naming = rulebook.steps.filter((step) => step.switch === name);
    expect(new Set(off.map((step) => step.id))).toEqual(new Set(naming.map((step) => step.id)));
  });

  test('ask for each input that they miss in bare data', () => {
    const bare = ({ file, row, ticker, exchange, listed, shares, free_float, woman_ceo, avg_market_cap }) => ({
      file,
      row,
      ticker,
      exchange,
      listed,
      shares,
      free_float,
      woman_ceo,
      avg_market_cap,
    });
    const stripped = market.withTables({ securities: market.tables.securities.map(bare), statuses: [] });
    const missed = stepsRun({}, stripped).flatMap(({ checks }) => checks.flatMap(({ missing }) => missing ?? []));
    const asked = requirementsOf(rulebook).flatMap(({ inputs }) => inputs);
    expect(
      [...new Set(missed)].filter((input) => !asked.includes(input)),
      'add these to a step’s `inputs`',
    ).toEqual([]);
  });
});

describe('a step’s descriptor', () => {
  const profit = { id: 'profit', clause: '1', rule: 'hose.profit', switch: 'quality.profit', inputs: ['net_profit'] };
  const requirementsWith = (steps, on) =>
    requirementsOf({
      steps,
      parameters: { quality: { profit: toggle('1', on), floor: parameter({ clause: '1', unit: 'VND', value: 0 }) } },
    });

  test('finds its switch in any group', () => {
    expect(stepOf(profit, { quality: { profit: false } }).switch).toEqual({ name: 'quality.profit', on: false });
    expect(() => stepOf(profit, { quality: {} })).toThrow('quality.profit');
  });

  test('needs nothing where the rulebook switches it off', () => {
    expect(requirementsWith([profit], true)).toEqual([{ step: 'profit', clause: '1', inputs: ['net_profit'] }]);
    expect(requirementsWith([profit], false)).toEqual([]);
  });

  test('can share a line, which outlasts the other step', () => {
    const audit = { id: 'audit', clause: '2', inputs: ['audit_opinion'], listedAs: { id: 'profit', clause: '1' } };
    const line = { step: 'profit', clause: '1' };
    expect(requirementsWith([profit, audit], true)).toEqual([{ ...line, inputs: ['net_profit', 'audit_opinion'] }]);
    expect(requirementsWith([profit, audit], false)).toEqual([{ ...line, inputs: ['audit_opinion'] }]);
  });
});

describe('the search for further reasons', () => {
  /** The steps that keep a stock out, and the switches that each rerun had off. */
  function search(runContext, month, code, ticker) {
    const index = runReview(runContext, month).indices.find((candidate) => candidate.code === code);
    const tried = [];
    const rules = (overrides) => {
      tried.push(Object.keys(overrides));
      return runContext.rulebook.rules(overrides);
    };
    const watched = { ...runContext, rulebook: { ...runContext.rulebook, rules } };
    return { steps: everyReason(watched, month, index)(ticker).map(({ step }) => step), tried };
  }

  test('turns off the switch of each failed step in turn', () => {
    const market = hoseMarket({ 5: { matched_volume: 1, net_profit: -1 } });
    expect(search(runContextOf(market), '2025-07', 'VN30', 'S005')).toEqual({
      steps: ['matched-volume', 'profit'],
      tried: [['screens.matchedVolume'], ['screens.matchedVolume', 'screens.profit']],
    });
  });

  test('goes straight to a switch that is not named after its step', () => {
    const market = ftseMarket({ 5: { listed: '2025-08-01', shares: 2e9, foreign_held: 1 } }, bothBaskets());
    expect(search(runContextOf(market, FTSE), '2025-09', VIETNAM, 'S005')).toMatchObject({
      steps: ['listing-age', 'foreign-room'],
      tried: [['screens.tradingRecord'], ['screens.tradingRecord', 'screens.foreignRoom']],
    });
  });

  test('tries nothing at a step without a switch', () => {
    const market = ftseMarket({ 5: { icb: '8985' } }, bothBaskets());
    expect(search(runContextOf(market, FTSE), '2025-09', VIETNAM, 'S005')).toEqual({ steps: ['business'], tried: [] });
  });
});
