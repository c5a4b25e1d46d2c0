import { describe, expect, test } from 'vitest';
import { whatToAdd } from '../../src/analysis/data-checks/readiness';
import { requirementsOf } from '../../src/engine/step-descriptor';
import { FAMILY_HEADS, rulebookOf, RULEBOOKS } from '../../src/rulebooks';
import { say } from '../../src/text/say';
import { marketOf, refusalOf } from '../markets';

const [HOSE, HNX, FTSE, VNX] = ['hose-4.0', 'hnx30-2012', 'ftse-vietnam-2011', 'vnx-women-ceo'];
const indexOf = (id, code) => rulebookOf(id).indices.find((index) => index.code === code);

describe('the list of rulebooks', () => {
  test('has one head for each family, and HOSE’s follows the version in force', () =>
    expect(FAMILY_HEADS.map(({ id }) => id)).toEqual(['hose', 'hnx30', FTSE, VNX]));

  test('refuses an unknown name, with those that it knows', async () =>
    expect(await refusalOf(() => rulebookOf('msci'))).toMatch(
      /msci.*hose, hose-4.0, hose-3.1, hnx30, hnx30-2012, ftse/,
    ));

  test('names each version of HOSE by its number', () =>
    expect([HOSE, 'hose-3.1'].map((id) => say(rulebookOf(id).name))).toEqual(['HOSE 4.0', 'HOSE 3.1']));

  test('marks the two texts that have since been amended', () =>
    expect(RULEBOOKS.filter(({ amended }) => amended).map(({ id }) => id)).toEqual([HNX, FTSE]));

  test('knows which reviews each text governed', () => {
    expect(['hose-3.1', HOSE, HNX].map((id) => rulebookOf(id).governed)).toEqual([
      { to: '2025-01' },
      { from: '2025-04' },
      { from: '2012-07' },
    ]);
  });
});

describe('the indices', () => {
  test.each([
    [HOSE, 'VN30', '2009-01-02', 313.34],
    [HOSE, 'VNMIDCAP', '2014-01-24', 560.19],
    [HOSE, 'VNALLSHARE', '2014-01-24', 560.19],
    [HOSE, 'VNFIN', '2016-01-25', 533.49],
    [HNX, 'HNX30', '2012-01-03', 100],
    [FTSE, 'FTSE-VIETNAM', '2007-04-26', 1000],
    [FTSE, 'FTSE-VIETNAM-ALL-SHARE', '2007-04-26', 1000],
    [VNX, 'VNXWM10', '2008-12-31', 1000],
  ])('under %s, %s starts on %s at %d', (id, code, date, value) =>
    expect(indexOf(id, code).base).toEqual({ date, value }),
  );

  test.each([
    ['VN30', 657.97],
    ['VNMIDCAP', 689.67],
    ['VNSMALLCAP', 659.75],
    ['VN100', 604.21],
    ['VNALLSHARE', 607.18],
  ])('the total return of %s starts on 24 July 2015 at %d', (code, value) =>
    expect(indexOf(HOSE, code).totalReturnBase).toEqual({ date: '2015-07-24', value }),
  );

  test.each([
    [HOSE, 'VN30', ['VN100', 'VNALLSHARE']],
    [HOSE, 'VNMIDCAP', ['VN100', 'VNALLSHARE']],
    [HOSE, 'VN100', ['VNALLSHARE']],
    [HOSE, 'VNSMALLCAP', ['VNALLSHARE']],
    [HOSE, 'VNFIN', ['VNALLSHARE']],
    [FTSE, 'FTSE-VIETNAM', ['FTSE-VIETNAM-ALL-SHARE']],
    [VNX, 'VNXWM10', ['VNXWM']],
    [VNX, 'VNXWM', []],
  ])('under %s, %s is part of %j', (id, code, wholes) => expect(indexOf(id, code).partOf).toEqual(wholes));

  test('HOSE 4.5: VN30, VNMidcap and VNSmallcap are the tiers', () => {
    const tiers = rulebookOf(HOSE).indices.filter(({ tier }) => tier);
    expect(tiers.map(({ code }) => code)).toEqual(['VN30', 'VNMIDCAP', 'VNSMALLCAP']);
  });

  test('HOSE 4.3.5: each of the eleven GICS sectors has an index that is named after it', () => {
    const sectors = rulebookOf(HOSE).indices.filter(({ sector }) => sector);
    expect(new Set(sectors.map(({ sector }) => sector)).size).toBe(11);
    expect(say(indexOf(HOSE, 'VNREAL').name)).toMatch(/VNREAL.*Real Estate/);
  });
});

describe('what a committee is told', () => {
  test.each([
    [HOSE, { 1: 'review', 4: 'update', 7: 'review', 10: 'update' }],
    [HNX, { 1: 'update', 4: 'review', 7: 'update', 10: 'review' }],
    [FTSE, { 3: 'review', 6: 'review', 9: 'review', 12: 'review' }],
    [VNX, { 3: 'review', 6: 'update', 9: 'review', 12: 'update' }],
  ])('%s meets in four months of the year', (id, months) => expect(rulebookOf(id).schedule).toEqual(months));

  test.each([
    [HOSE, '11', 5],
    [HNX, 'VII', 7],
    [VNX, '4.1', 2],
  ])('under %s, section %s asks for %i days of notice', (id, clause, days) =>
    expect(rulebookOf(id).notice).toEqual({ clause, days }),
  );

  test.each([
    [HOSE, '3.5', /unusual/],
    [HOSE, '5.4.4', /share count/],
    [HOSE, '2.3', /do not cover/],
    [HNX, 'IV', /listed long enough/],
    [HNX, 'IV.4', /unusual/],
    [HNX, 'V.2.b.vi', /Fast entry/],
    [HNX, 'V.2.b.x', /suspended/],
    [HNX, 'V.2.d', /float/],
    [FTSE, '4.1.1', /reliable/],
    [FTSE, '6.4.1', /suspended/],
    [FTSE, '5.7.1.E', /float/],
    [FTSE, '7.1', /exceptional/],
    [VNX, '6.2', /suspended/],
    [VNX, '6.4', /Fast entry/],
    [VNX, '5.12', /exceptional/],
  ])('%s leaves %s to its discretion', (id, clause, subject) => {
    const { what } = rulebookOf(id).leftToCommittee.find((own) => own.clause.split(', ').includes(clause));
    expect(say(what)).toMatch(subject);
  });

  test.each([
    [HOSE, '8.1', '9'],
    [HNX, 'V.2.b.i', 'VI'],
    [FTSE, '6.2.1', '4.2, 4.3.3'],
    [VNX, '6.1', '5'],
  ])('the divisor log of %s cites %s for a removal and %s for a corporate action', (id, removal, corporateAction) =>
    expect(rulebookOf(id).clauses).toMatchObject({ removal, corporateAction }),
  );
});

describe('what the data must hold', () => {
  test.each([
    [HOSE, ['free_float', 'statuses', 'value', 'volume', 'net_profit', 'audit_opinion', 'baskets', 'sector', 'group']],
    [HNX, ['free_float', 'statuses', 'value', 'volume', 'baskets', 'industry']],
    [FTSE, ['icb', 'volume', 'free_float', 'foreign_limit', 'foreign_held', 'baskets']],
    [VNX, ['woman_ceo', 'volume', 'baskets', 'free_float', 'foreign_limit']],
  ])('%s asks a bare list of tickers for prices, shares and %j', (id, inputs) => {
    const [{ values }] = whatToAdd(marketOf({ securities: [{ ticker: 'AAA' }] }), rulebookOf(id));
    expect(new Set(values.inputs.map(({ code }) => code.split('.')[1]))).toEqual(
      new Set(['close', 'shares', ...inputs]),
    );
  });

  test('HOSE reads the traded value at two steps, and the sector at two', () => {
    const readers = (input) =>
      requirementsOf(rulebookOf(HOSE)).flatMap(({ clause, inputs }) => (inputs.includes(input) ? clause : []));
    expect([readers('value'), readers('sector')]).toEqual([
      ['3.4', '4.3.1.b'],
      ['4.3.5', '7.4'],
    ]);
  });

  test('HOSE 3.1 does without the profit and the audit opinion', () => {
    const steps = (id) => requirementsOf(rulebookOf(id)).map(({ step }) => step);
    expect(steps(HOSE).filter((step) => !steps('hose-3.1').includes(step))).toEqual(['profit', 'audit']);
  });
});
