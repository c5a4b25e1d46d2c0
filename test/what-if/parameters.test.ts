import { describe, expect, test } from 'vitest';
import { listParameters } from '../../src/workspace/named-parameters';
import { runReview } from '../../src/analysis/review/review';
import { Refusal } from '../../src/text/note';
import { say } from '../../src/text/say';
import { RULEBOOKS, rulebookOf } from '../../src/rulebooks';
import { hoseMarket, range, refusalOf, S } from '../markets';
import { FAMILIES, historyUnder, indexUnder, tickersIn, under } from './scenarios';

describe.each(RULEBOOKS)('$id', ({ id, family, parameters }) => {
  const { market, month, period } = FAMILIES.find((own) => rulebookOf(own.id).family === family);
  const listed = listParameters(parameters);
  const extremes = listed.flatMap(({ name, unit, value, min, max }) =>
    (unit === 'switch' ? [!value] : [min, max]).map((extreme) => ({ [name]: extreme })),
  );
  /** The extremes at which `work` finds something unsound, or throws anything but a refusal. */
  const faults = (work) =>
    extremes.flatMap((overrides) => {
      const runContext = under(market, { parameters: overrides }, id);
      try {
        return work(runContext) ? [] : JSON.stringify(overrides);
      } catch (error) {
        return error instanceof Refusal ? [] : `${JSON.stringify(overrides)} ${error.stack}`;
      }
    });

  test('each default lies in its own range', () =>
    expect(listed.filter(({ value, min, max }) => value < min || value > max)).toEqual([]));

  test('each extreme gives a refusal, or a review whose weights add up and whose rules can be said', () => {
    const sound = ({ members, steps }) =>
      (members.length === 0 || Math.abs(members.reduce((sum, { weight }) => sum + weight, 0) - 1) < 1e-9) &&
      steps.every(({ rule }) => !/NaN|undefined|Infinity/.test(say(rule)));
    expect(faults((runContext) => runReview(runContext, month).indices.every(sound))).toEqual([]);
  });

  test('each extreme gives a refusal, or a history that stays level at flat prices', () => {
    const level = ({ price }) => price.every((value) => Math.abs(value - 1000) < 1e-6);
    expect(faults((runContext) => [...historyUnder(runContext, period).indices.values()].every(level))).toEqual([]);
  });
});

describe('a changed parameter', () => {
  const market = hoseMarket({ 3: { matched_value: 25e9 } });
  const members = (parameters) => tickersIn(indexUnder(under(market, { parameters })));
  const refusal = (parameters) => refusalOf(() => under(market, { parameters }));

  test('moves its threshold', () =>
    expect([25e9, 25e9 + 1].map((value) => members({ 'vn30.minMatchedValue': value }).includes(S(3)))).toEqual([
      true,
      false,
    ]));

  test('switches its screen off', () => expect(members({ 'screens.matchedValue': false })).toEqual(range(1, 30)));

  test('applies to the other version of its rulebook, and not to another family', () => {
    const sized = (rulebook) => indexUnder(under(market, { rulebook, parameters: { 'vn30.size': 25 } })).members.length;
    expect([sized('hose-3.1'), sized('hnx30-2012')]).toEqual([25, 30]);
  });

  test.each([
    ['vn30.sectorCapp', 'vn30.sectorCap'],
    ['minMatchedValue', 'vn30.minMatchedValue'],
    ['vn30.stockCap', 'weighting.stockCap'],
    ['VN30.SIZE', 'vn30.size'],
    ['midcap.Size', 'midcap.size'],
    ['vnmidcap.bufferRank', 'midcap.bufferRank'],
  ])('named %s gets %s as the nearest', async (name, nearest) =>
    expect(await refusal({ [name]: 1 })).toBe(`There is no parameter ${name}. The nearest is ${nearest}.`),
  );

  test.each([
    ['vn30.sectorCap', 1.001, 'Give a ratio from 0.001 to 1'],
    ['vn30.sectorCap', 0.0009, 'Give a ratio from 0.001 to 1'],
    ['vn30.size', 0, 'Give a whole number from 1 to 1000'],
    ['vn30.size', 30.5, 'Give a whole number from 1 to 1000'],
    ['vn30.minMatchedValue', -1, 'Give a number from 0 to'],
    ['vn30.minMatchedValue', true, 'Give a number from 0 to'],
    ['screens.profit', 0, 'is a switch'],
  ])('%s = %s gets the range', async (name, value, advice) =>
    expect(await refusal({ [name]: value })).toContain(advice),
  );
});
