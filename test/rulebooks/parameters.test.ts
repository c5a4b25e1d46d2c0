import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/engine/parameters';
import { changesSelection, listParameters } from '../../src/workspace/named-parameters';
import { checkOverrides } from '../../src/workspace/overrides';
import { rulebookOf, RULEBOOKS } from '../../src/rulebooks';
import { keysUnder } from '../../src/text/say';
import { define } from '../defined/definitions';
import { refusalOf } from '../markets';

const listed = (id) => listParameters(rulebookOf(id).parameters);
const switchedOff = (id) => listed(id).flatMap(({ name, value }) => (value === false ? name : []));

test('every parameter has a label, and every label a parameter', () => {
  const own = define({ screens: [{ measure: 'turnover', atLeast: 0 }], select: { size: 2, last: 3 } });
  const names = [...RULEBOOKS, own].flatMap(({ parameters }) =>
    listParameters(parameters).map(({ name }) => name.split(':')[0]),
  );
  expect(new Set(names)).toEqual(new Set(keysUnder('parameter').filter((key) => !key.endsWith('.reading'))));
});

test.each(['hose-4.0', 'hose-3.1', 'hnx30-2012', 'ftse-vietnam-2011', 'vnx-women-ceo'])(
  'each parameter of %s cites a clause, and has a value that a scenario could set too',
  (id) => {
    const own = Object.fromEntries(listed(id).map(({ name, value }) => [name, value]));
    expect(listed(id).filter(({ clause, unit }) => !clause || !unit)).toEqual([]);
    expect(() => checkOverrides(rulebookOf(id).parameters, own)).not.toThrow();
  },
);

test.each([
  ['hose-4.0', []],
  ['hose-3.1', ['screens.profit', 'screens.audit']],
  ['hnx30-2012', ['upkeep.suspendedAtZero', 'upkeep.fastEntry']],
  ['ftse-vietnam-2011', ['foreign.askEveryNewcomer', 'upkeep.suspendedAtZero']],
  ['vnx-women-ceo', ['eligibility.velocityOfFloat', 'weighting.capQuarterly', 'upkeep.fastEntry']],
])('under %s the switches that start off are %j', (id, names) => expect(switchedOff(id)).toEqual(names));

test('HOSE 3.1 has lower floors for VN30 and no sector cap', () => {
  expect(valuesOf(rulebookOf('hose-3.1').parameters).vn30).toMatchObject({
    minMatchedVolume: 100_000,
    minMatchedValue: 10e9,
    groupCap: 0.15,
    sectorCap: 1,
  });
});

describe('a scenario', () => {
  test.each([
    ['hose-4.0', 'vn30.reserves', 3, false],
    ['hose-4.0', 'midcap.reserves', 3, false],
    ['hose-4.0', 'vn30.groupCap', 0.2, false],
    ['hose-4.0', 'vn30.sectorCap', 0.2, false],
    ['hose-4.0', 'vn30.size', 20, true],
    ['ftse-vietnam-2011', 'float.bandThreshold', 0.1, false],
    ['ftse-vietnam-2011', 'float.floor', 0.1, true],
  ])('under %s that sets %s to %d can change who is chosen: %s', (id, name, value, expected) =>
    expect(changesSelection(listed(id), { [name]: value })).toBe(expected),
  );

  test.each([
    ['hose-4.0', 'vn30.size', 0],
    ['hnx30-2012', 'liquidity.thinMonths', 13],
    ['ftse-vietnam-2011', 'float.low', 0.2],
    ['vnx-women-ceo', 'weighting.band', 0],
  ])('under %s cannot set %s to %d', async (id, name, value) =>
    expect(await refusalOf(() => checkOverrides(rulebookOf(id).parameters, { [name]: value }))).toContain(name),
  );
});
