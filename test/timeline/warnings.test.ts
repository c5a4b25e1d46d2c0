import { describe, expect, test } from 'vitest';
import { warningsOn } from '../../src/engine/index-warnings';
import { reworded, warning } from '../../src/engine/warning';
import { rulebookOf } from '../../src/rulebooks';
import { note } from '../../src/text/note';
import { say } from '../../src/text/say';
import { basketRows, flatPrices, hoseMarket, range, replayOf, reviewOf, S, weekdays } from '../markets';

const withCode = (warnings, code) => warnings.filter((found) => found.code === code);

describe('a warning’s fields', () => {
  test('a gap names its input, stocks and clause, and no index where it touches several', () => {
    const { warnings } = reviewOf(hoseMarket({ 3: { free_float: undefined } }));
    expect(withCode(warnings, 'warning.no_data')).toMatchObject([
      { severity: 'warning', input: 'free_float', tickers: [S(3)], index: undefined, clause: expect.any(String) },
    ]);
  });

  test('a cap that cannot hold keeps its own code, though its sentence starts with the index', () => {
    const { warnings } = reviewOf(hoseMarket({}, {}, 8));
    const found = withCode(warnings, 'capping.equalWeights').find(({ index }) => index === 'VN30');
    expect(found).toMatchObject({ weightsOnly: true, values: { count: 8 } });
    expect(say(found)).toBe(`VN30: ${say({ code: found.code, values: found.values })}`);
  });

  test('what a history meets at a review keeps its code and index, and names the review', () => {
    const days = weekdays('2025-06-02', '2025-08-08');
    const tables = { prices: flatPrices(range(1, 20), days), baskets: basketRows('VN30', '2025-06-02', range(1, 20)) };
    const { warnings, indices } = replayOf(hoseMarket({}, tables, 20), { from: days[0], to: days.at(-1) });
    const [short] = withCode(warnings, 'warning.shortBasket');
    expect(short).toMatchObject({ index: 'VN30', review: '2025-07', severity: 'warning' });
    expect(say(short)).toMatch(/^First at the review of 2025-07\. VN30 has only 20 of its 30 members/);
    expect(withCode(indices.get('VN30').warnings, 'warning.shortStated')).toMatchObject([
      { index: 'VN30', days: ['2025-06-02'] },
    ]);
  });

  test('a sentence around a sentence is said whole', () => {
    const inner = warning(note('warning.emptyIndex', { index: 'X' }), { index: 'X' });
    const about = reworded(inner, (what) => note('warning.about', { subject: 'A', what }));
    const twice = reworded(about, (what) => note('warning.about', { subject: 'B', what }));
    expect(say(twice)).toBe('B: A: No stock comes through for X.');
    expect(twice).toMatchObject({ code: 'warning.emptyIndex', index: 'X' });
  });
});

describe('the warnings that can touch an index', () => {
  const family = rulebookOf('hose-4.0').indices;
  // The words name VN30 throughout, so that only the fields can tell them apart.
  const about = (scope) => warning(note('warning.emptyIndex', { index: 'VN30' }), scope);
  const reaches = (scope, code, members) => warningsOn(code, family, [about(scope)], members).length === 1;

  test.each([
    [undefined, 'VNMIDCAP', true],
    ['VN30', 'VN30', true],
    ['VN30', 'VNMIDCAP', true],
    ['VNMIDCAP', 'VN30', false],
    ['VNMIDCAP', 'VN100', true],
    ['VNSMALLCAP', 'VN100', false],
    ['VNSMALLCAP', 'VNFIN', true],
    ['VNFIN', 'VNALLSHARE', false],
    ['VNFIN', 'VNREAL', false],
  ])('one about the members of %s, on %s: %s', (index, code, expected) => {
    expect(reaches({ index }, code)).toBe(expected);
  });

  test('one about weights stays with its own index', () => {
    expect(reaches({ index: 'VN30', weightsOnly: true }, 'VN30')).toBe(true);
    expect(reaches({ index: 'VN30', weightsOnly: true }, 'VNMIDCAP')).toBe(false);
  });

  test('one about a stock’s weight needs the stock to be a member, and one about who is chosen does not', () => {
    expect(reaches({ tickers: ['AAA'], weightsOnly: true }, 'VN30', ['AAA', 'BBB'])).toBe(true);
    expect(reaches({ tickers: ['AAA'], weightsOnly: true }, 'VN30', ['BBB'])).toBe(false);
    expect(reaches({ tickers: ['AAA'], weightsOnly: true }, 'VN30')).toBe(true);
    expect(reaches({ tickers: ['AAA'] }, 'VN30', ['BBB'])).toBe(true);
  });
});
