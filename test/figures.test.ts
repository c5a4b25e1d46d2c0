import { expect, test } from 'vitest';
import { dividendGap } from '../src/analysis/performance/dividend-gap';
import { reviewHeadline } from '../src/reports/words/headlines';
import { FAMILY_HEADS } from '../src/rulebooks';
import { catalogue } from '../src/text/catalogue';
import { formatFigure, formatLimit } from '../src/text/format';
import { keysUnder, t } from '../src/text/say';
import { fromTyped } from '../src/text/typed';
import { listParameters } from '../src/workspace/named-parameters';
import { warningsOn } from '../src/engine/index-warnings';
import { warning } from '../src/engine/warning';
import { note } from '../src/text/note';
import { spoken } from '../src/text/language';

test.each([
  [{ value: 0.0004999, unit: 'ratio', against: 0.0005 }, '0.04999'],
  [{ value: -0.0000001, unit: 'ratio', against: 0 }, '−0.00001'],
  [{ value: 0.0005, unit: 'ratio', against: 0.0005 }, '0.050'],
  [{ value: 30e9 - 1, unit: 'VND', against: 30e9 }, '29.999999999'],
] as const)('a near miss shows the digits that decide: %j', (quantity, text) => {
  expect(formatFigure(quantity)).toBe(text);
});

test('a worked-out threshold shows the digits that part it from the value', () => {
  expect(formatLimit(12.3404e9, 'VND', { against: 12.3401e9 })).toBe('VND 12.3404 bn');
  expect(formatLimit(30e9, 'VND', { against: 30e9 - 1 })).toBe('VND 30 bn');
});

test('a figure out of range is not answered with a limit that only guards', () => {
  const range = { unit: 'VND', min: 0, max: 1e16 } as const;
  expect([fromTyped('-1', range), fromTyped('30000000000', range)]).toEqual([
    { fault: 'Give a number from 0 up.' },
    { fault: expect.stringMatching(/far too much.*VND.bn/) },
  ]);
});

test('a part of a rulebook with no number is cited in words', () => {
  expect(t('finding.cited', { finding: 'x', clause: 'Overview' })).toBe('x (the overview)');
});

test.each([
  [['A', 'B'], ['C'], 'A and B enter; C leaves. Turnover 4.60%.'],
  [['A', 'B', 'C', 'D', 'E'], [], 'A, B, C, D and E enter. Turnover 4.60%.'],
  [['A'], ['B', 'C', 'D', 'E', 'F', 'G'], 'A enters; 6 stocks leave. Turnover 4.60%.'],
  [[], [], 'No stock enters or leaves. Turnover 4.60%.'],
])('a review that adds %j and removes %j opens with its finding', (added, removed, text) => {
  expect(reviewHeadline({ added, removed, turnover: 0.046, previous: {} } as never)).toBe(text);
});

test('the gap between the two returns is shared out among those who paid', () => {
  // The index stands still but for 10 points that A and B pay 3 to 1. It then doubles, and pays 20 more from A.
  const paid = (date, ticker, dividend) => ({ date, stock: { ticker, dividend } });
  const history = {
    days: ['1', '2', '3'],
    price: Float64Array.of(110, 100, 200),
    totalReturn: Float64Array.of(110, 110, 242),
    log: [paid('1', 'Z', 9), paid('2', 'A', 3), paid('2', 'B', 1), paid('3', 'A', 5)],
  };
  const { price, total, dividends, payers } = dividendGap(history as never, 0, 2);
  expect([total - price, dividends]).toEqual([expect.closeTo(42 / 110, 12), 3]);
  expect(payers).toEqual([
    { ticker: 'A', part: expect.closeTo(37 / 110, 12) },
    { ticker: 'B', part: expect.closeTo(5 / 110, 12) },
  ]);
});

test.each(FAMILY_HEADS)(
  '$id answers every question of the comparison, from parameters that it has',
  ({ family, parameters }) => {
    const names = listParameters(parameters).map(({ name }) => `{${name.replace('.', '_')}}`);
    const slots = keysUnder('compared').flatMap(
      (question) => catalogue()[`brief.${family}.${question}`].match(/\{\w+\}/g) ?? [],
    );
    expect(slots.filter((slot) => !names.includes(slot))).toEqual([]);
  },
);

test.each([
  ['VN30', ['VN30']],
  ['VNMIDCAP', ['VN30', 'VNMIDCAP']],
  ['VN100', ['VN30', 'VNMIDCAP']],
  ['VNFIN', ['VN30', 'VNMIDCAP', 'VNSMALLCAP', 'VNFIN']],
])('the first page on %s has the warnings about %j', (code, kept) => {
  const about = ['VN30', 'VNMIDCAP', 'VNSMALLCAP', 'VNFIN', 'VNENE'].map((index) =>
    warning(note('warning.emptyIndex', { index }), { index }),
  );
  const found = warningsOn(code, FAMILY_HEADS[0].indices, [...about, warning(note('warning.noEvents'))]);
  expect(found.map(({ values }) => values?.index)).toEqual([...kept, undefined]);
});

test('a page writes a warning’s days out, and leaves a user’s cell and file name as they are', ({ onTestFinished }) => {
  const said = () => [
    t('doubt.likewise', { what: 'x', others: ['GEE 2025-04-28'] }),
    t('input.badCell', { file: 'p 2025-06-30.csv', row: 2, column: 'date', cell: '2025-06-31', cause: 'is wrong' }),
  ];
  const [, cell] = said();
  expect(said()[0]).toBe('x Likewise: GEE 2025-04-28.');
  spoken.daysInWords = true;
  onTestFinished(() => void (spoken.daysInWords = false));
  expect(said()).toEqual(['x Likewise: GEE 28 Apr 2025.', cell]);
});
