import { afterAll, beforeAll, expect, test } from 'vitest';
import { heldBy } from '../src/engine/weighting/capping';
import { verdictOn } from '../src/analysis/review/reasons';
import { formatDate, formatMonth, formatQuantity } from '../src/text/format';
import { catalogue, speak } from '../src/text/catalogue';
import { say, t } from '../src/text/say';
import { fromTyped, toTyped } from '../src/text/typed';
import { folderOf, workbench } from './command-line';
import { hoseMarket, reviewOf } from './markets';

beforeAll(() => speak('vi'));
afterAll(() => speak('en'));

// An English warning gives a day as the clean tables do, so only the form of a day may differ.
test('every message has the slots of its English', async () => {
  const slotsOf = (words) =>
    Object.fromEntries(
      Object.entries(words).map(([key, text]) => [
        key,
        new Set(
          text
            .replace(/:#[^}]*/g, ':#')
            .replace(/:(date|month)}/g, '}')
            .match(/\{[^}]+\}/g),
        ),
      ]),
    );
  await speak('en');
  const english = slotsOf(catalogue());
  await speak('vi');
  expect(slotsOf(catalogue())).toEqual(english);
});

test('numbers and dates take their Vietnamese form', () => {
  expect([
    formatQuantity({ value: 2500e9, unit: 'VND' }),
    formatQuantity({ value: 0.0525, unit: 'ratio' }),
    formatDate('2025-08-04'),
    formatMonth('2025-07'),
  ]).toEqual(['2.500 tỷ đồng', '5,25%', '04/08/2025', 'tháng 7/2025']);
});

test.each([
  ['13,5', { value: 0.135 }],
  ['1.250', { value: 12.5 }],
  ['−,5', { value: -0.005 }],
  ['13.5', { fault: 'Hãy viết số theo dạng 1.234,5.' }],
  ['0.050', { fault: 'Hãy viết số theo dạng 1.234,5.' }],
  ['-', { fault: 'Hãy viết số theo dạng 1.234,5.' }],
  ['-100', { value: -1 }],
  ['-100,1', { fault: 'Hãy nhập số từ −100% trở lên.' }],
])('the typed percentage %s is read in its Vietnamese form, or refused', (text, reading) => {
  expect(fromTyped(text, { unit: 'ratio', min: -1 })).toEqual(reading);
});

test('a figure is put in a field with all its decimals', () => {
  expect(toTyped(1_234_567_800_000, 'VND')).toBe('1.234,5678');
});

test('a reason is in the market’s own terms', () => {
  const { steps } = reviewOf(hoseMarket({ 5: { matched_value: 26e9 } })).index('VN30');
  expect(say(verdictOn(steps, 'S005', false))).toMatch(/khớp lệnh 26,0 tỷ đồng.*13%.*30 tỷ đồng \(4\.3\.1\.b\)/);
});

test('a warning gives its day, and a cap its sector, in Vietnamese', () => {
  expect(t('refusal.noBasket', { index: 'VN30', day: '2025-08-04' })).toContain('04/08/2025');
  expect(say(heldBy({ kind: 'sector', name: 'Financials', limit: 0.4 }))).toBe('giới hạn 40% của ngành Tài chính');
});

const folder = folderOf({ 'prices.csv': 'date,ticker,close\n2025-07-15,AAA,abc' });

test('the command line words its errors in Vietnamese when asked', () => {
  expect(workbench('read', folder, '--table', 'prices', '--lang', 'vi').stderr).toContain('dòng 2');
});
