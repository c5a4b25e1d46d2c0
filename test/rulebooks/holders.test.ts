import { describe, expect, test } from 'vitest';
import { floatFromHolders } from '../../src/engine/weighting/free-float';
import { marketOf, runContextOf } from '../markets';

const DAY = '2025-06-30';
const [HOSE, HNX, FTSE, VNX] = ['hose-4.0', 'hnx30-2012', 'ftse-vietnam-2011', 'vnx-women-ceo'];

/** Whether a rulebook takes a holder's stake out of the float, after its reports in turn. */
function restricts(id, ...reports) {
  const market = marketOf({
    securities: [
      { ticker: 'AAA', exchange: 'HOSE' },
      { ticker: 'BBB', exchange: 'HOSE' },
      { ticker: 'CCC', exchange: 'HNX' },
    ],
    holdings: reports.map((report) => ({ ticker: 'AAA', holder: 'H', ...report })),
  });
  const definition = runContextOf(market, id).rules.freeFloat(market);
  return !!floatFromHolders(market.security('AAA'), DAY, definition).stakes[0].restricted;
}

describe.each([
  {
    id: HOSE,
    always: ['government', 'insider', 'strategic', 'employee_plan'],
    never: ['fund', 'insurer', 'securities_firm', 'pension', 'nominee', 'treasury'],
    blocks: ['individual', 'founder', 'company', 'private_company', 'sovereign_fund'],
    from: 0.05,
  },
  {
    id: HNX,
    always: ['insider', 'strategic', 'employee_plan'],
    never: ['fund', 'individual', 'founder', 'company'],
    blocks: ['government'],
    from: 0.05,
  },
  {
    id: FTSE,
    always: ['government', 'insider', 'employee_plan', 'company', 'strategic'],
    never: ['fund', 'insurer', 'pension', 'nominee'],
    blocks: ['sovereign_fund', 'founder', 'private_company', 'individual'],
    from: 0.1,
  },
  {
    id: VNX,
    always: [],
    never: ['fund', 'securities_firm', 'pension', 'nominee'],
    blocks: ['government', 'company', 'individual', 'insider', 'treasury'],
    from: 0.05,
  },
])('under $id', ({ id, always, never, blocks, from }) => {
  const restrictedAt = (percent) =>
    [...always, ...blocks, ...never].filter((holder_type) => restricts(id, { holder_type, percent }));

  test('a stake just short of a block is restricted only for the kinds that always are', () =>
    expect(restrictedAt(from - 0.0001)).toEqual(always));

  test('a block is restricted, but for the kinds that never are', () =>
    expect([restrictedAt(from), restrictedAt(0.4)]).toEqual([
      [...always, ...blocks],
      [...always, ...blocks],
    ]));

  test('a fund’s stake is restricted up to the last day of its lock-in', () => {
    const locked = (locked_until) => restricts(id, { holder_type: 'fund', percent: 0.06, locked_until });
    expect([locked(DAY), locked('2025-06-29')]).toEqual([true, false]);
  });
});

test.each([
  [HOSE, 0.04],
  [FTSE, 0.07],
  [VNX, 0.05],
])('under %s a block that is sold down is free again below %d', (id, release) => {
  const soldTo = (percent) =>
    restricts(id, { holder_type: 'founder', percent: 0.2 }, { holder_type: 'founder', percent, date: '2025-01-02' });
  expect([soldTo(release), soldTo(release - 0.0001)]).toEqual([true, false]);
});

test.each([
  [HOSE, ['insider', 'strategic']],
  [HNX, ['insider']],
  [FTSE, ['insider', 'strategic', 'employee_plan']],
])('under %s the end of a lock-in leaves %j restricted', (id, expected) => {
  const kinds = ['insider', 'strategic', 'employee_plan'];
  expect(
    kinds.filter((holder_type) => restricts(id, { holder_type, percent: 0.02, locked_until: '2024-12-31' })),
  ).toEqual(expected);
});

test('HOSE 3.3.2: a small stake is a cross-holding only where a company listed on HOSE holds it', () => {
  const held = (holder, holder_type = 'company') => restricts(HOSE, { holder, holder_type, percent: 0.01 });
  expect([held('BBB'), held('bbb'), held('CCC'), held('ZZZ'), held('BBB', 'securities_firm')]).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('VNX 3.2: a locked stake under 5% stays free', () =>
  expect(restricts(VNX, { holder_type: 'founder', percent: 0.0499, locked_until: DAY })).toBe(false));
